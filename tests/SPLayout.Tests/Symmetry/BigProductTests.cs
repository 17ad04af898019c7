using System.Numerics;
using SPLayout.Symmetry;

namespace SPLayout.Tests.Symmetry;

public class BigProductTests
{
    private static readonly BigInteger Long = BigInteger.Pow(3, 400_000);

    [Fact]
    public void Long_factors_give_the_exact_product() => Assert.All(
        [BigInteger.One, 7, Long - 1, BigInteger.One << 700_000],
        other => Assert.True(Long * other == BigProduct.Of(new([Long, other]), new WorkMonitor())));

    [Fact]
    public void One_long_multiplication_can_be_stopped_midway()
    {
        using var stop = new CancellationTokenSource();
        var monitor = new WorkMonitor((_, _) => stop.Cancel(), cancellation: stop.Token);
        Assert.Throws<OperationCanceledException>(() => BigProduct.Of(new([Long, Long]), monitor));
    }
}
