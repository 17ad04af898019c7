namespace SPLayout.Runtime;

internal static class Arrays
{
    public static T[] Filled<T>(int length, T value)
    {
        var array = new T[length];
        for (int i = 0; i < length; i++)
        {
            array[i] = value;
        }

        return array;
    }

    /// <summary>The place of each index in an order of them all.</summary>
    public static int[] Inverse(int[] order)
    {
        int[] places = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        return places;
    }

    /// <summary>0, 1, …, length − 1.</summary>
    public static int[] Identity(int length)
    {
        int[] array = new int[length];
        for (int i = 0; i < length; i++)
        {
            array[i] = i;
        }

        return array;
    }
}
