using SPLayout.Runtime;
using SPLayout.Structure;

namespace SPLayout.Symmetry;

/// <summary>What a copy of a part swaps.</summary>
[Flags]
internal enum Reflection : byte
{
    None = 0,
    Sides = 1,
    Ends = 2,
}

/// <summary>
/// An order of the branches of every parallel part, in which the whole and each part show as many symmetries as they can.
/// A part is an original, arranged by its own symmetries, or a copy or reflection of an earlier one. Isomorphic branches keep
/// their input order. Any geometry that treats left as it does right, and start as it does end, then shows the symmetries.
/// Takes linear time.
/// </summary>
internal sealed class Arrangement
{
    private readonly PartLabels _labels;

    // The children of all parts, laid out as in the tree.
    private readonly int[] _children;

    // By part. An original's entry in _shown is what its parent demands, until its own turn comes.
    private readonly int[] _originals;
    private readonly Reflection[] _reflections;
    private readonly KindSet[] _shown;

    /// <param name="demanded">A kind that the graph has and that must be shown, or none.</param>
    /// <param name="allowed">The kinds that any part may show.</param>
    public Arrangement(LabelledTree labelled, KindSet demanded, WorkMonitor monitor, KindSet allowed = KindSet.All)
    {
        monitor.Stage("Arranging branches", 0.4);
        (Tree, _labels) = (labelled.Tree, labelled.Labels);
        (_children, _originals) = ((int[])Tree.Children.Items.Clone(), Arrays.Identity(Tree.Count));
        (_reflections, _shown) = (new Reflection[Tree.Count], new KindSet[Tree.Count]);
        _shown[0] = demanded;

        using var space = Workspace.Rent();
        var queues = new BranchQueues(_labels, space);
        for (int part = 0; part < Tree.Count; part++)
        {
            monitor.Tick();
            if (_originals[part] != part)
            {
                Copy(part, queues);
                continue;
            }

            // An edge has every symmetry, so what counts for it is what is demanded.
            _shown[part] = part > 0 && Tree.Kinds[part] == StructureKind.Edge ? _shown[part] : (labelled.Available(part) & allowed).Best(_shown[part]);
            if (Tree.Kinds[part] == StructureKind.Series)
            {
                PairEnds(part);
            }
            else if (Tree.Kinds[part] == StructureKind.Parallel)
            {
                PairSides(part, queues);
            }
        }
    }

    public SpTree Tree { get; }

    /// <summary>What the whole graph shows.</summary>
    public KindSet Shown => _shown[0];

    /// <summary>In flow order for a series part, and from left to right for a parallel one.</summary>
    public Slice Children(int part) => new(_children, Tree.Children.Start[part], Tree.Children[part].Count);

    /// <summary>The part that this one is a copy or a reflection of; itself, if it is an original.</summary>
    public int Original(int part) => _originals[part];

    /// <summary>How the part differs from its original.</summary>
    public Reflection ReflectionOf(int part) => _reflections[part];

    /// <summary>What the part shows, as its original does. For an edge, what its parent demands.</summary>
    public KindSet ShownBy(int part) => _shown[_originals[part]];

    private void PairEnds(int part)
    {
        Slice children = Children(part);
        KindSet shown = _shown[part];
        for (int i = 0, opposite = children.Count - 1; opposite >= 0; i++, opposite--)
        {
            _shown[children[i]] = i == opposite ? shown : shown & KindSet.Mirror;
            if (i > opposite && shown.SwapsEnds())
            {
                _originals[children[i]] = children[opposite];
                _reflections[children[i]] = shown == KindSet.Rotation ? Reflection.Sides | Reflection.Ends : Reflection.Ends;
            }
        }
    }

    private void PairSides(int part, BranchQueues queues)
    {
        KindSet shown = _shown[part];
        int first = Tree.Children.Start[part], last = Tree.Children.Start[part + 1] - 1;
        queues.Fill(Tree.Children[part]);
        int pairs = PlanSides(_labels.Of[part], shown == KindSet.Rotation, first, last, queues);
        for (int slot = first; slot <= last; slot++)
        {
            int label = _children[slot], child = _children[slot] = queues.Take(label);
            if (slot > last - pairs)
            {
                _originals[child] = _originals[_children[first + last - slot]];
                _reflections[child] = shown == KindSet.Rotation ? Reflection.Sides | Reflection.Ends : Reflection.Sides;
            }
            else
            {
                _originals[child] = queues.First(label);
                _shown[_originals[child]] |= slot < first + pairs ? shown & KindSet.Flip : shown;
            }
        }
    }

    // Writes the label that each slot wants: pairs from the outside in, then the branches left over. Returns the count of pairs.
    private int PlanSides(int label, bool rotates, int first, int last, BranchQueues queues)
    {
        Slice classes = _labels.Members(label), sizes = _labels.Multiplicities(label);
        int left = first;
        for (int i = 0; i < classes.Count; i++)
        {
            int partner = rotates ? _labels.Reversal(classes[i]) : classes[i];
            int count = partner == classes[i] ? sizes[i] / 2 : queues.First(classes[i]) < queues.First(partner) ? sizes[i] : 0;
            for (; count > 0; count--)
            {
                (_children[left++], _children[last--]) = (classes[i], partner);
            }
        }

        int pairs = left - first;
        for (int i = 0; i < classes.Count; i++)
        {
            if (sizes[i] % 2 == 1 && (!rotates || _labels.Reversal(classes[i]) == classes[i]))
            {
                _children[left++] = classes[i];
            }
        }

        return pairs;
    }

    private void Copy(int part, BranchQueues queues)
    {
        Slice models = Children(_originals[part]);
        Reflection reflection = _reflections[part];
        bool parallel = Tree.Kinds[part] == StructureKind.Parallel;
        bool backward = (reflection & (parallel ? Reflection.Sides : Reflection.Ends)) != 0;
        if (parallel)
        {
            queues.Fill(Tree.Children[part]);
        }

        for (int i = 0, slot = Tree.Children.Start[part]; i < models.Count; i++, slot++)
        {
            int model = models[backward ? models.Count - 1 - i : i], label = _labels.Of[model];
            if (parallel)
            {
                _children[slot] = queues.Take((reflection & Reflection.Ends) != 0 ? _labels.Reversal(label) : label);
            }

            (_originals[_children[slot]], _reflections[_children[slot]]) = (_originals[model], _reflections[model] ^ reflection);
        }
    }

    /// <summary>The branches of one parallel part, queued by label in input order.</summary>
    private readonly struct BranchQueues(PartLabels labels, Workspace space)
    {
        private readonly int[] _first = space.Ints(labels.Count), _head = space.Ints(labels.Count), _next = space.Ints(labels.Of.Length);

        public void Fill(Slice branches)
        {
            for (int i = branches.Count - 1; i >= 0; i--)
            {
                int label = labels.Of[branches[i]];
                _next[branches[i]] = _head[label];
                _first[label] = _head[label] = branches[i];
            }
        }

        /// <summary>The earliest branch with this label, taken or not.</summary>
        public int First(int label) => _first[label];

        public int Take(int label)
        {
            int branch = _head[label];
            _head[label] = _next[branch];
            return branch;
        }
    }
}
