using System.Globalization;

namespace SPLayout.Graphs;

/// <summary>Finds or adds the groups that a path of names, outermost first, leads to. One name under two parents is two groups.</summary>
internal sealed class GroupPaths
{
    private readonly GraphDraft _draft;
    private readonly Dictionary<string, int> _children;

    /// <summary>A path may start at any group that the draft already has, by its id.</summary>
    public GroupPaths(GraphDraft draft)
    {
        (_draft, _children) = (draft, new Dictionary<string, int>(draft.IdComparer));
        for (int group = draft.GroupCount - 1; group >= 0; group--)
        {
            _children[Key(draft.GroupAt(group).Parent, draft.GroupAt(group).Label)] = group;
        }

        for (int group = 0; group < draft.GroupCount; group++)
        {
            _children[Key(draft.GroupAt(group).Parent, draft.GroupAt(group).Id)] = _children[Key(-1, draft.GroupAt(group).Id)] = group;
        }
    }

    /// <summary>The innermost group, or −1 for an empty path.</summary>
    public int Resolve(IReadOnlyList<string> path)
    {
        int parent = -1;
        foreach (string name in path)
        {
            string key = Key(parent, name);
            if (!_children.TryGetValue(key, out int group))
            {
                _children.Add(key, group = _draft.Group(FreeId(parent, name)));
                (_draft.GroupAt(group).Label, _draft.GroupAt(group).Parent) = (name, parent);
            }

            parent = group;
        }

        return parent;
    }

    private static string Key(int parent, string name) => parent.ToString(CultureInfo.InvariantCulture) + ":" + name;

    private string FreeId(int parent, string name)
    {
        string stem = parent >= 0 && _draft.FindGroup(name) >= 0 ? _draft.GroupAt(parent).Id + "/" + name : name, id = stem;
        for (int copy = 2; _draft.FindGroup(id) >= 0; copy++)
        {
            id = GraphDraft.WithSuffix(stem, copy);
        }

        return id;
    }
}
