using SPLayout.Formats.Terminal;
using SPLayout.Runtime;
using SPLayout.Structure;

namespace SPLayout.Tests.Collections;

public class CollectionTests
{
    [Fact]
    public void Height_and_peak_trees_of_any_size_agree_with_a_plain_array()
    {
        var random = new Random(1);
        for (int size = 1; size <= 40; size++)
        {
            var tree = new HeightTree(size);
            var peaks = new PeakTree(size);
            int[] heights = new int[size];
            for (int step = 0; step < 60; step++)
            {
                int from = random.Next(size), to = random.Next(from, size), height = random.Next(10 * step);
                Assert.Equal(heights[from], tree.At(from));
                Assert.Equal(heights[from..(to + 1)].Max(), peaks.Highest(from, to));
                tree.Raise(from, to, height);
                peaks.Raise(from, to, height);
                for (int place = from; place <= to; place++)
                {
                    heights[place] = Math.Max(heights[place], height);
                }
            }
        }
    }

    [Fact]
    public void Sets_are_numbered_in_the_order_of_their_least_members()
    {
        var sets = new DisjointSets(6);
        sets.Union(5, 3);
        sets.Union(4, 0);
        sets.Union(3, 1);
        Assert.Equal([0, 1, 2, 1, 0, 1], sets.Numbers(out int count));
        Assert.Equal(3, count);
    }

    [Fact]
    public void A_search_starts_from_the_source_and_ranks_only_the_closing_edge_backward()
    {
        // 3 > 1 > 2 > 0 > 1
        int[] tails = [0, 1, 2, 3], heads = [1, 2, 0, 1];
        Assert.Equal([3, 1, 2, 0], Digraphs.DepthFirstRanks(4, new Buckets(4, tails), heads));
    }
}
