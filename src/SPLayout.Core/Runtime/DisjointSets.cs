namespace SPLayout.Runtime;

/// <summary>Union-find. A set is named by its least member, so results follow input order.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parent = Arrays.Identity(count);

    public int Find(int member)
    {
        while (_parent[member] != member)
        {
            member = _parent[member] = _parent[_parent[member]];
        }

        return member;
    }

    /// <summary>By member: the number of its set. Sets are counted from 0, in the order of their least members.</summary>
    public int[] Numbers(out int setCount)
    {
        int[] numbers = new int[_parent.Length];
        setCount = 0;
        for (int member = 0; member < numbers.Length; member++)
        {
            int least = Find(member);
            numbers[member] = least == member ? setCount++ : numbers[least];
        }

        return numbers;
    }

    /// <summary>False if the two were in one set already.</summary>
    public bool Union(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        _parent[Math.Max(first, second)] = Math.Min(first, second);
        return first != second;
    }
}
