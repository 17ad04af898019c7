namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// Looks for a draft within the maximum width. Passing lines and frames add to a row, by how much is known only once it is
/// ordered, so each way of wrapping shrinks its rows until all fits. The best that fits wins, or else the narrowest.
/// </summary>
/// <param name="draw">Gives some drafts for a ranking and a wanted order.</param>
internal sealed class WidthFitter(FlowGraph graph, double limit, int patience, Func<int[], StartKeys, IEnumerable<Draft>> draw)
{
    private const int MostRounds = 12;
    private const double LeastNarrowing = 0.97, LeastShrinking = 0.94, MostShrinking = 0.75, ColumnsWorth = 1.12;

    public Draft Fit(int[] ranks, StartKeys start, Draft? unwrapped)
    {
        Draft best = Shrink(rowLimit => RowWrapper.Wrap(graph, ranks, start, rowLimit));
        if (graph.Nesting.GroupCount == 0)
        {
            // Columns look tidier than filled rows, which must be clearly better to win.
            Draft filled = Shrink(rowLimit => RowFiller.Fill(graph, ranks, start, rowLimit));
            best = best.Columns.Width <= limit && best.Badness() <= ColumnsWorth * filled.Badness() ? best : Best([best, filled]);
        }

        return unwrapped is null ? best : Best([unwrapped, best]);
    }

    private Draft Best(IEnumerable<Draft> drafts) => drafts.OrderBy(draft => Math.Max(limit, draft.Columns.Width)).ThenBy(draft => draft.Badness()).First();

    private Draft Shrink(Func<double, (int[] Ranks, StartKeys Start)> wrap)
    {
        double rowLimit = limit + graph.Context.NodeGap;
        (int[] previous, StartKeys start) = wrap(rowLimit);
        Draft best = Best(draw(previous, start));
        for (int round = 1, failures = 0; round < MostRounds && failures < patience && best.Columns.Width > limit; round++)
        {
            rowLimit *= Math.Max(MostShrinking, Math.Min(LeastShrinking, limit / best.Columns.Width));
            (int[] ranks, start) = wrap(rowLimit);
            if (!ranks.SequenceEqual(previous))
            {
                Draft draft = Best(draw(previous = ranks, start));
                (best, failures) = draft.Columns.Width <= Math.Max(limit, LeastNarrowing * best.Columns.Width) ? (draft, 0) : (best, failures + 1);
            }
        }

        return best;
    }
}
