namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>
/// Makes a drawing in general position legal. Two edges can meet only where their middle segments cross in a plane of
/// their common node. Swapping their ports there parts them and shortens the middle segments, so the swaps come to an end.
/// </summary>
internal static class Untangler
{
    public static void Run(Scaffold scaffold, WorkMonitor monitor)
    {
        Wiring wiring = scaffold.Wiring;
        var pending = new Stack<int>(Enumerable.Range(0, wiring.NodeAt.Length));
        while (pending.Count > 0)
        {
            monitor.Tick();
            int end = pending.Pop();
            foreach (int other in wiring.EndsAt[wiring.NodeAt[end]])
            {
                if (Cross(scaffold, end, other))
                {
                    Route route = scaffold.RouteFrom(end);
                    scaffold.SetRouteFrom(end, scaffold.RouteFrom(other));
                    scaffold.SetRouteFrom(other, route);
                    Array.ForEach([end, end ^ 1, other, other ^ 1], pending.Push);
                }
            }
        }
    }

    private static bool Cross(Scaffold scaffold, int end, int other)
    {
        Route route = scaffold.RouteFrom(end), otherRoute = scaffold.RouteFrom(other);
        int[] nodeAt = scaffold.Wiring.NodeAt;
        Cell from = scaffold.At[nodeAt[end]], to = scaffold.At[nodeAt[end ^ 1]], otherTo = scaffold.At[nodeAt[other ^ 1]];
        return route.First == otherRoute.Middle && route.Middle == otherRoute.First
            && IsBetween(to[route.First], from[route.First], otherTo[route.First])
            && IsBetween(otherTo[route.Middle], from[route.Middle], to[route.Middle]);
    }

    private static bool IsBetween(int value, int first, int second) => (first < value) == (value < second);
}
