using System.Runtime.CompilerServices;

namespace SPLayout.Runtime;

internal static class Hot
{
    /// <summary>
    /// AggressiveOptimization, which .NET Standard 2.0 has no name for and .NET Framework ignores. A shell often draws one graph and
    /// exits, sooner than tiered compilation would get round to an inner loop.
    /// </summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;
}
