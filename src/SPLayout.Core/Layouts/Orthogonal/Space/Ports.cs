namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>The six directions, numbered +x, −x, +y, −y, +z, −z.</summary>
internal static class Ports
{
    public const int Count = 6, All = (1 << Count) - 1;

    public static int Along(int axis, bool rising) => 2 * axis + (rising ? 0 : 1);

    public static int AxisOf(int port) => port / 2;

    public static bool Rises(int port) => port % 2 == 0;

    public static int Opposite(int port) => port ^ 1;
}
