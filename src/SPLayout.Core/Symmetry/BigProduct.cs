using System.Numerics;

namespace SPLayout.Symmetry;

/// <summary>Multiplies out a number that may have millions of digits, in steps short enough to be stopped.</summary>
internal static class BigProduct
{
    private const int MostBitsAtOnce = 1 << 18;

    /// <summary>Needs at least one factor, and all positive. Empties the queue.</summary>
    public static BigInteger Of(Queue<BigInteger> factors, WorkMonitor monitor)
    {
        // In rounds, so that the operands are of like size: one running product takes quadratic time.
        while (factors.Count > 1)
        {
            factors.Enqueue(Multiply(factors.Dequeue(), factors.Dequeue(), monitor));
        }

        return factors.Dequeue();
    }

    // The framework's multiplication cannot be stopped, so long operands are first halved, by Karatsuba's rule.
    private static BigInteger Multiply(BigInteger first, BigInteger second, WorkMonitor monitor)
    {
        int bits = (int)BigInteger.Log(BigInteger.Max(first, second) + 1, 2);
        monitor.Tick(1 + bits);
        if (bits <= MostBitsAtOnce)
        {
            return first * second;
        }

        int half = bits / 2;
        BigInteger firstHigh = first >> half, firstLow = first - (firstHigh << half);
        BigInteger secondHigh = second >> half, secondLow = second - (secondHigh << half);
        BigInteger high = Multiply(firstHigh, secondHigh, monitor), low = Multiply(firstLow, secondLow, monitor);
        BigInteger middle = Multiply(firstHigh + firstLow, secondHigh + secondLow, monitor) - high - low;
        return (((high << half) + middle) << half) + low;
    }
}
