using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Layouts.Flow;

/// <summary>Chooses where edges meet their nodes.</summary>
public interface IPortAssigner
{
    /// <summary>
    /// The port of one end of an edge, as an offset in the picture from the node's centre, or null to leave it to the layout.
    /// It is not asked about an end that has a fixed port or lies on a group.
    /// </summary>
    /// <param name="box">The node's box, centred on the origin.</param>
    Point? AssignPort(Edge edge, bool atSource, Box box);
}

/// <summary>Routes the edges that keep a graph from being series-parallel.</summary>
public interface IEdgeRouter
{
    /// <summary>The whole route from source to target, or null to keep the one that the edge has. The route is not checked for overlaps.</summary>
    /// <param name="layout">The finished layout, with the built-in routes.</param>
    IReadOnlyList<Point>? Route(RoutedEdge edge, Layout layout);
}
