namespace SPLayout.Graphs;

public enum NodeShape
{
    Rounded,
    Box,
    Ellipse,
    Diamond,
    Cylinder,
    Hexagon,
}

/// <summary>Where a node's label stands in the picture, whatever the orientation.</summary>
public enum NodeLabelPosition
{
    Inside,
    Left,
    Right,
    Top,
    Bottom,
}

public enum EdgeLabelPosition
{
    Center,
    Source,
    Target,
}

/// <summary>The side of its edge on which a label stands. In a horizontal flow, Left is above and Right is below.</summary>
public enum EdgeLabelSide
{
    Right,
    Left,
    On,
}

public enum LineStyle
{
    Solid,
    Dashed,
    Dotted,

    /// <summary>The edge shapes the layout and is not drawn.</summary>
    Invisible,
}

/// <summary>The ends of an edge that carry an arrowhead.</summary>
public enum ArrowEnds
{
    Target,
    Source,
    Both,
    None,
}

public enum PortMode
{
    /// <summary>Edges share the middle of the node's side.</summary>
    Center,

    /// <summary>Each edge has its own place on the side.</summary>
    Distributed,
}

public enum ForkStyle
{
    /// <summary>Edges leave along the flow and fork beyond the node.</summary>
    OutsideNode,

    /// <summary>Edges leave by the node's sides where that saves a bend.</summary>
    AtNode,
}
