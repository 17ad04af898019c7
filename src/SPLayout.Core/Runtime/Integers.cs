namespace SPLayout.Runtime;

internal static class Integers
{
    /// <summary>The greatest common divisor of a step's three parts, and 1 for no step: what brings a direction to lowest terms.</summary>
    public static long CommonDivisor(long x, long y, long z) => Math.Max(1, Divisor(Divisor(x, y), z));

    private static long Divisor(long first, long second)
    {
        while (second != 0)
        {
            (first, second) = (second, first % second);
        }

        return Math.Abs(first);
    }
}
