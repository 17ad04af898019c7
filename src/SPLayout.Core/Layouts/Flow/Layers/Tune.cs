namespace SPLayout.Layouts.Flow.Layers;

internal static class Tune
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is string text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;
}
