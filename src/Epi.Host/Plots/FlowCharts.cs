namespace Epi.Host.Plots;

/// <summary>How a line list came to be, as the flow diagram that STROBE asks of a paper.</summary>
internal static class FlowCharts
{
    public static Graphic Of(Flow flow)
    {
        var (first, last) = (flow.Steps[0].Rows, flow.Steps[^1].Rows);
        return new FlowChart(
            "Flow of participants",
            Captions.Of(flow.Context, $"Of {Words.Counted(first, "row")}, {last} {(last == 1 ? "is" : "are")} left."),
            [.. flow.Steps.Select(step => new Stage([step.Name, $"n = {step.Rows}"], Leaving(step)))]
        )
        {
            Data = () =>
                PlotData.Of(
                    ["Step", "Excluded", "Missing", "Rows"],
                    flow.Steps.Select(Cell[] (step) => [step.Name, step.Excluded, step.Missing, step.Rows])
                ),
        };
    }

    private static string[] Leaving(FlowStep step)
    {
        if (step.Excluded + step.Missing == 0)
            return [];
        const string Unknown = "missing a value";
        var total = $"Excluded (n = {step.Excluded + step.Missing})";
        if (step.Excluded == 0 || step.Missing == 0)
            return [total, step.Missing == 0 ? step.Reason : Unknown];
        return [total, $"{step.Reason} (n = {step.Excluded})", $"{Unknown} (n = {step.Missing})"];
    }
}
