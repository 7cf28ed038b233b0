namespace Epi;

/// <summary>A line list whose tables will be made once for each stratum.</summary>
public sealed record GroupedLineList : Printable
{
    private GroupedLineList(LineList list, Variable[] by) => (List, Variables) = (list, by);

    /// <summary>What the strata are made by.</summary>
    public string By => Words.List(Variables.Select(variable => variable.Label));

    internal LineList List { get; }

    internal Variable[] Variables { get; }

    internal static Validation<Problem, GroupedLineList> Of(Validation<Problem, LineList> list, IEnumerable<Variable>? columns) =>
        (list, Variable.Several(columns)).Then((l, by) => l.ColumnsOf(by).To(_ => new GroupedLineList(l, by)));

    internal override IEnumerable<Block> Blocks() =>
        [
            new Paragraph(
                $"{List.Source} in strata of {By}. Go on with Cohort, CaseControl, Rates, Prevalence, Mean, TableOne or Tally."
            ),
        ];
}
