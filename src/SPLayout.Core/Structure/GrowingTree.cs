namespace SPLayout.Structure;

/// <summary>
/// The structure of a graph that is series-parallel under hidden terminals, kept up as edges are added.
/// Each real node is a joint of one chain (a series part), and between neighbouring joints lies a bundle of parallel chains and edges.
/// Whether an edge fits is read from the chains of its ends. Splitting or joining chains relabels only the smaller side.
/// </summary>
internal sealed class GrowingTree
{
    // The two sides index arrays, so that each rule is written once for sources and sinks.
    private const int Before = 0, After = 1;

    private readonly WorkMonitor _monitor;
    private readonly List<Chain> _chains = [];

    // By node: the bundle on each side, the chain's tag, and a number that grows along the chain.
    private readonly Bundle[][] _beside;
    private readonly Tag[] _tags;
    private readonly int[] _places;

    /// <param name="tree">Of the graph with both hidden terminals, which are nodes <paramref name="nodeCount"/> and the next.</param>
    public GrowingTree(int nodeCount, SpTree tree, WorkMonitor monitor)
    {
        (_monitor, _beside, _tags, _places) = (monitor, [new Bundle[nodeCount], new Bundle[nodeCount]], new Tag[nodeCount], new int[nodeCount]);
        var bundles = new Bundle?[tree.Count];
        for (int part = 0; part < tree.Count; part++)
        {
            monitor.Tick();
            if (tree.Kinds[part] != StructureKind.Series)
            {
                continue;
            }

            int[] children = tree.Children[part].ToArray();
            Chain chain = NewChain(tree.Sinks[children[0]], tree.Sources[children[children.Length - 1]]);
            (part == 0 ? null : bundles[tree.Parents[part]])?.Toggle(chain, 1);
            for (int i = 0; i < children.Length; i++)
            {
                int joint = tree.Sources[children[i]];
                Bundle bundle = bundles[children[i]] = new Bundle(joint, tree.Sinks[children[i]]);
                if (i > 0)
                {
                    (_beside[Before][joint], _beside[After][joint], _tags[joint], _places[joint]) = (bundles[children[i - 1]]!, bundle, chain.Tag, i);
                }
            }
        }
    }

    /// <summary>Adds the edge if the graph stays series-parallel with it.</summary>
    public bool TryAdd(int tail, int head)
    {
        _monitor.Tick();
        bool fromSink = IsTerminal(tail, After), toSource = IsTerminal(head, Before);
        if (fromSink || toSource)
        {
            return (fromSink && TryRedirect(tail, head, After)) || (toSource && TryRedirect(head, tail, Before));
        }

        // Both ends keep their other edges, so the new one must lie parallel to a stretch of one chain.
        bool fits = ChainOf(tail) == ChainOf(head)
            ? _places[tail] < _places[head]
            : Pole(ChainOf(head), Before) == tail || Pole(ChainOf(tail), After) == head;
        if (fits)
        {
            Span(tail, head);
        }

        return fits;
    }

    // A sink's chain runs to the hidden sink, and the new edge leads it to another node instead. That node must be
    // on a chain that leaves the same fork, and not within the sink's own. For a source, all is the other way round.
    private bool TryRedirect(int terminal, int node, int side)
    {
        Chain moved = ChainOf(terminal);
        int back = 1 - side, fork = Pole(moved, back);
        if (Pole(ChainOf(node), back) != fork || IsWithin(node, moved, side))
        {
            return false;
        }

        Bundle? left = IsHidden(fork) ? null : _beside[side][fork];
        left?.Toggle(moved, -1);
        bool meetsTerminal = IsTerminal(node, back);
        _beside[side][terminal].Ends[side] = node;
        if (meetsTerminal)
        {
            _beside[back][node] = _beside[side][terminal];
            Extend(ChainOf(node), moved, back);
        }
        else
        {
            (side == After ? Span(fork, node) : Span(node, fork)).Toggle(moved, 1);
        }

        if (left?.ChainCount == 1)
        {
            Chain only = _chains[left.ChainIds];
            _beside[side][fork] = _beside[back][only.Ends[back]];
            Extend(ChainOf(fork), only, side);
        }

        return true;
    }

    private bool IsWithin(int node, Chain outer, int side)
    {
        Chain chain = ChainOf(node);
        bool canNest = _beside[1 - side][outer.Ends[1 - side]].ChainCount > 0;
        while (canNest && !IsHidden(Pole(chain, side)))
        {
            _monitor.Tick();
            chain = ChainOf(Pole(chain, side));
        }

        return chain == outer;
    }

    // The bundle between two nodes of one chain, one of which may be its pole. The joints between them become a chain of their own.
    private Bundle Span(int tail, int head)
    {
        Chain chain = !IsHidden(head) && Pole(ChainOf(head), Before) == tail ? ChainOf(head) : ChainOf(tail);
        int[] ends = [tail, head];
        bool IsPole(int side) => Pole(chain, side) == ends[side];
        Bundle Inward(int side) => IsPole(side) ? _beside[side][chain.Ends[side]] : _beside[1 - side][ends[side]];
        (Bundle first, Bundle last) = (Inward(Before), Inward(After));
        if (first == last)
        {
            return first;
        }

        var bundle = new Bundle(tail, head);
        Chain inner = NewChain(first.Ends[After], last.Ends[Before]);
        bundle.Toggle(inner, 1);
        for (int side = Before; side <= After; side++)
        {
            if (IsPole(side))
            {
                chain.Ends[side] = ends[1 - side];
                _beside[side][ends[1 - side]] = bundle;
            }
            else
            {
                _beside[1 - side][ends[side]] = bundle;
            }
        }

        Chain smaller = IsShorter(chain, inner) ? SwapTags(chain, inner) : inner;
        foreach (int joint in Joints(smaller, After))
        {
            _tags[joint] = smaller.Tag;
        }

        return bundle;
    }

    // Makes the other chain's joints part of the first chain, on the given side. The bundles must link the two already.
    private void Extend(Chain chain, Chain other, int side)
    {
        bool swap = IsShorter(chain, other);
        (Chain relabelled, Chain kept, int away) = swap ? (SwapTags(chain, other), other, 1 - side) : (other, chain, side);
        int place = _places[kept.Ends[away]];
        foreach (int joint in Joints(relabelled, away))
        {
            (_tags[joint], _places[joint]) = (chain.Tag, place += away == After ? 1 : -1);
        }

        chain.Ends[side] = other.Ends[side];
    }

    private static Chain SwapTags(Chain first, Chain second)
    {
        (first.Tag, second.Tag) = (second.Tag, first.Tag);
        (first.Tag.Chain, second.Tag.Chain) = (first, second);
        return first;
    }

    private bool IsShorter(Chain first, Chain second)
    {
        using IEnumerator<int> joints = Joints(first, After).GetEnumerator();
        return Joints(second, After).Any(_ => !joints.MoveNext());
    }

    private IEnumerable<int> Joints(Chain chain, int towards)
    {
        for (int joint = chain.Ends[1 - towards]; ; joint = _beside[towards][joint].Ends[towards])
        {
            _monitor.Tick();
            yield return joint;
            if (joint == chain.Ends[towards])
            {
                yield break;
            }
        }
    }

    private Chain NewChain(int first, int last)
    {
        _chains.Add(new Chain(_chains.Count, first, last));
        return _chains[_chains.Count - 1];
    }

    private Chain ChainOf(int node) => _tags[node].Chain;

    private int Pole(Chain chain, int side) => _beside[side][chain.Ends[side]].Ends[side];

    private bool IsHidden(int node) => node >= _tags.Length;

    private bool IsTerminal(int node, int side) => _beside[side][node] is { ChainCount: 0 } bundle && IsHidden(bundle.Ends[side]);

    private sealed class Bundle(int tail, int head)
    {
        public int[] Ends { get; } = [tail, head];

        public int ChainCount { get; private set; }

        /// <summary>The exclusive-or of its chains' ids: the id itself when one is left.</summary>
        public int ChainIds { get; private set; }

        public void Toggle(Chain chain, int change) => (ChainCount, ChainIds) = (ChainCount + change, ChainIds ^ chain.Id);
    }

    private sealed class Chain
    {
        public Chain(int id, int first, int last) => (Id, Ends, Tag) = (id, [first, last], new Tag { Chain = this });

        public int Id { get; }

        /// <summary>The first and last joints. The nodes beyond them are the chain's poles.</summary>
        public int[] Ends { get; }

        public Tag Tag { get; set; }
    }

    /// <summary>Stands between the joints and their chain, so that all of them can change chains at once.</summary>
    private sealed class Tag
    {
        public required Chain Chain { get; set; }
    }
}
