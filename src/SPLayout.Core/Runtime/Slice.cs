namespace SPLayout.Runtime;

/// <summary>A stretch of an int array that <c>foreach</c> walks without allocating; .NET Standard 2.0 has no Span.</summary>
internal readonly struct Slice(int[] items, int start, int count)
{
    public int Count => count;

    public int this[int index] => items[start + index];

    public Enumerator GetEnumerator() => new(items, start - 1, start + count);

    public int[] ToArray()
    {
        int[] copy = new int[count];
        Array.Copy(items, start, copy, 0, count);
        return copy;
    }

    public struct Enumerator(int[] items, int at, int end)
    {
        public readonly int Current => items[at];

        public bool MoveNext() => ++at < end;
    }
}
