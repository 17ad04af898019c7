namespace SPLayout.Layouts;

/// <summary>A symmetry, named by the flow whatever the orientation.</summary>
public enum SymmetryKind
{
    /// <summary>Swaps the sides. In space, a half-turn about the flow axis.</summary>
    Mirror,

    /// <summary>Swaps the ends.</summary>
    Flip,

    /// <summary>Swaps both.</summary>
    Rotation,
}
