using System.Collections;

namespace SPLayout.Runtime;

/// <summary>Read-only lists whose items are made when asked for. They are ILists, which PowerShell 5.1 needs for indexing.</summary>
internal sealed class ComputedList<T>(int count, Func<int, T> item) : IList<T>, IReadOnlyList<T>
{
    public int Count => count;

    public bool IsReadOnly => true;

    public T this[int index]
    {
        get => (uint)index < (uint)count ? item(index) : throw new ArgumentOutOfRangeException(nameof(index));
        set => throw new NotSupportedException();
    }

    /// <summary>Wrapped in a public type, so that PowerShell sees its members.</summary>
    public IReadOnlyList<T> AsReadOnly() => new System.Collections.ObjectModel.ReadOnlyCollection<T>(this);

    public IEnumerator<T> GetEnumerator()
    {
        for (int i = 0; i < count; i++)
        {
            yield return item(i);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public int IndexOf(T value)
    {
        for (int i = 0; i < count; i++)
        {
            if (EqualityComparer<T>.Default.Equals(item(i), value))
            {
                return i;
            }
        }

        return -1;
    }

    public bool Contains(T value) => IndexOf(value) >= 0;

    public void CopyTo(T[] array, int arrayIndex)
    {
        for (int i = 0; i < count; i++)
        {
            array[arrayIndex + i] = item(i);
        }
    }

    void ICollection<T>.Add(T value) => throw new NotSupportedException();

    void ICollection<T>.Clear() => throw new NotSupportedException();

    bool ICollection<T>.Remove(T value) => throw new NotSupportedException();

    void IList<T>.Insert(int index, T value) => throw new NotSupportedException();

    void IList<T>.RemoveAt(int index) => throw new NotSupportedException();
}
