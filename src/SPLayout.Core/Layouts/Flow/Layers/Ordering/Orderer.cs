namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// Searches for an order of a grid's blocks with few crossings. Effort is counted in steps and chance comes from a fixed seed,
/// so the result never depends on the clock.
/// </summary>
internal sealed class Orderer
{
    private const int Sweeps = 6, StaleRounds = 2, WidestReach = 400, NarrowReach = 60;
    private const double HottestOdds = 0.25, ColdestOdds = 0.005;
    private readonly Grid _grid;
    private readonly Arrangement _arrangement;
    private readonly Sweeper _sweeper;
    private readonly Sifter _sifter;
    private readonly double[] _wanted;
    private readonly int[] _start;
    private readonly Random _random = new(1);
    private long _roundWork;

    public Orderer(Grid grid, StartKeys start)
    {
        (_grid, _arrangement, _wanted) = (grid, new Arrangement(grid), start.ForBlocks(grid));
        (_sweeper, _roundWork) = (new Sweeper(grid), 40 * grid.Cells);
        _sifter = new Sifter(grid, _arrangement, new KeptOrder(grid), grid.Blocks.Length > 2 * WidestReach ? NarrowReach : WidestReach);
        _arrangement.Load(Best = _start = StartKeys.ToOrder(grid, _wanted));
        Crossings = _arrangement.Crossings(enough: 1) == 0 ? 0 : long.MaxValue;
    }

    public int[] Best { get; private set; }

    /// <summary>The crossings of <see cref="Best"/>; the greatest value until they have been counted.</summary>
    public long Crossings { get; private set; }

    /// <summary>For a graph too large to search: sweeps, then what sifting the budget allows, with nothing counted.</summary>
    public void Hurry(long budget)
    {
        if (Crossings > 0)
        {
            _arrangement.Load(_sweeper.Sweep(Best, 2 * Sweeps, startDown: true));
            for (long limit = _arrangement.Work + budget; _sifter.Settle(null, limit) < 0;)
            {
                Respread();
            }

            Best = WithTwinsInOrder();
        }
    }

    /// <summary>Leaves the wanted order only where that removes a crossing.</summary>
    public void Mend(long budget)
    {
        for (long limit = _arrangement.Work + budget; Crossings > 0 && _sifter.Settle(_wanted, limit) < 0;)
        {
            Best = [.. _arrangement.Order];
        }
    }

    /// <summary>Descends from the wanted order, then from random ones while the budget lasts. The wanted order stays unless one is better.</summary>
    public void Explore(long budget)
    {
        bool fresh = Crossings == long.MaxValue;
        Crossings = fresh ? _arrangement.Crossings() : Crossings;
        for (long limit = _arrangement.Work + budget; Crossings > 0 && (fresh || _arrangement.Work < limit); fresh = false)
        {
            int[] order = fresh ? Best : StartKeys.ToOrder(_grid, StartKeys.FromSearch(_grid.Graph, _random).ForBlocks(_grid));
            _arrangement.Load(_sweeper.Sweep(order, Sweeps, fresh || _random.Next(2) == 0));
            limit -= 400 * _grid.Cells;
            Descend(limit + budget);
        }
    }

    /// <summary>Heats the best order and cools it again, over as many rounds as the budget buys.</summary>
    public void Anneal(long budget)
    {
        const int LongestRun = 60;
        for (long limit = _arrangement.Work + budget; Crossings > 0 && (limit - _arrangement.Work) / _roundWork is long left && left > 4;)
        {
            long rounds = left < 2 * LongestRun ? left - 3 : LongestRun;
            _arrangement.Load(Best);
            for (int round = 0; round < rounds; round++)
            {
                double warmth = 1 - (double)round / rounds;
                _sifter.Shake(ColdestOdds + (HottestOdds - ColdestOdds) * warmth * warmth, _random);
                Respread();
            }

            Descend(limit + budget);
        }
    }

    /// <summary>The best order, with every block that chance left astray moved back beside its neighbours, or into the wanted order.</summary>
    public int[] Tidied()
    {
        if (Best == _start)
        {
            return Best;
        }

        _arrangement.Load(Best);
        for (int round = 0; round < 2; round++)
        {
            Respread(0.5);
            _sifter.Settle(_grid.Graph.IsSorted ? _wanted : null);
        }

        return WithTwinsInOrder();
    }

    // Nodes on the same nets can trade places at no cost.
    private int[] WithTwinsInOrder()
    {
        int[] order = [.. _arrangement.Order];
        bool IsPlain(int block) => _grid.Blocks[block] is { Kind: BlockKind.Vertex } node && _grid.Graph.Nesting.IsNode(node.Owner);
        foreach (IGrouping<(int, int, string), int> twins in _arrangement.Order.Where(IsPlain).GroupBy(block => (_grid.Blocks[block].Container, _grid.Blocks[block].First, string.Join(",", _grid.BlockNets[block].ToArray()))))
        {
            foreach ((int place, int block) in twins.Select(block => _arrangement.Places[block]).Zip(twins.OrderBy(block => _wanted[block]), (place, block) => (place, block)))
            {
                order[place] = block;
            }
        }

        return order;
    }

    private void Descend(long limit)
    {
        for (int stale = 0; stale < StaleRounds && _arrangement.Work < limit; Respread())
        {
            long before = _arrangement.Work;
            stale = _sifter.Shake(0, _random, limit) < 0 ? 0 : stale + 1;
            _roundWork = Math.Max(_roundWork, _arrangement.Work - before + 40 * _grid.Cells);
        }

        if (_arrangement.Crossings(Crossings) is long crossings && crossings < Crossings)
        {
            (Best, Crossings) = ([.. _arrangement.Order], crossings);
        }
    }

    // Sifting moves a trunk through one interleaving of the layers; another opens other moves. Groups fix much of it, so they keep theirs.
    private void Respread(double? lean = null)
    {
        if (_grid.LeftBorders.Length == 0)
        {
            _arrangement.Load(StartKeys.ToOrder(_grid, _sweeper.Spread(_arrangement.Order, lean ?? 0.05 + 0.9 * _random.NextDouble())));
        }
    }
}
