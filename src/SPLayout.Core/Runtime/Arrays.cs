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
