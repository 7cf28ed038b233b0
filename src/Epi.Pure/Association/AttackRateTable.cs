namespace Epi;

/// <summary>One exposure's row of an attack-rate table.</summary>
public sealed partial record AttackRate : Printable, IHasParts
{
    internal AttackRate(CohortTable table, Request request) => (Table, Line) = (table, Comparisons.Row(table, request));

    /// <summary>The exposure's label.</summary>
    public string Exposure => Table.Context.ExposureName ?? "";

    /// <summary>The counts, ready for any other measure.</summary>
    public CohortTable Table { get; }

    /// <summary>The attack rate among the exposed, if anyone was.</summary>
    public Option<double> ExposedRisk => Table.ExposedTotal == 0 ? default(Option<double>) : Table.Cells.A / Table.Cells.First;

    /// <summary>The attack rate among the unexposed, if anyone was.</summary>
    public Option<double> UnexposedRisk =>
        Table.UnexposedTotal == 0 ? default(Option<double>) : Table.Cells.C / Table.Cells.Second;

    /// <summary>The risk ratio. Where a zero cell breaks Wald's method it is by the score method, and says so.</summary>
    public Validation<Problem, Estimate> RiskRatio => Line.Result;

    /// <summary>The mid-P test, which suits the small counts of most outbreaks.</summary>
    public Validation<Problem, TestResult> Test => NullTests.Of(Checked.Ok(Table), Epi.Test.MidP);

    internal EstimateRow Line { get; }

    internal string Label => Table.Context.Exposure ?? "";

    /// <summary>Its counts are those of the exposed.</summary>
    internal override IEnumerable<EstimateRow> Keyed =>
        [
            Line.Called(Label, new KeyValue("exposure", Exposure)) with
            {
                Sizes = new(Table.ExposedCases, Table.ExposedTotal),
                P = Test.IsSuccess ? Test.Unwrap().P : null,
            },
        ];

    internal Cell[] Cells
    {
        get
        {
            var row = Keyed.Single();
            var ratio = row.Estimate is { } e ? EstimateLayout.Written(e.Value, e.Lower, e.Upper, x => Digits.Ratio(x)) : null;
            return
            [
                Label,
                Fraction(Table.ExposedCases, Table.ExposedTotal),
                Percent(ExposedRisk),
                Fraction(Table.UnexposedCases, Table.UnexposedTotal),
                Percent(UnexposedRisk),
                ratio?.Value is { } value ? value with { Words = value.Text + (row.IsStandIn ? "*" : "") } : Cell.Blank,
                ratio?.Limits ?? Cell.Blank,
                Test.IsSuccess ? RowColumn.P.Of(row) : Cell.Blank,
            ];
        }
    }

    Part[] IHasParts.Parts => [Line.Part];

    internal override IEnumerable<Block> Blocks() =>
        [.. Table.Blocks(), .. Line.Estimate?.Blocks().Take(1) ?? [Line.Problem!.Note]];

    private static Cell Percent(Option<double> risk) => risk.Match(Cell.Percent, () => Cell.Blank);

    private static Cell Fraction(long cases, long total) => new($"{cases}/{total}", cases, total);
}

/// <summary>
/// The outbreak table: for each exposure, the attack rates with and without it and their ratio, strongest first.
/// </summary>
public sealed partial record AttackRateTable : Finding, IHasParts, IHasSentences
{
    private readonly Request request;

    private AttackRateTable(AttackRate[] rows, Request request, Context context) =>
        (Rows, this.request, Context) = (rows, request, context);

    /// <summary>The exposures, by falling risk ratio and then by falling lower limit.</summary>
    public IReadOnlyList<AttackRate> Rows { get; }

    /// <summary>What to know before relying on it, such as columns with a slip in them that were passed over.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    internal static Validation<Problem, AttackRateTable> Of(
        Validation<Problem, LineList> list,
        Condition? outcome,
        IEnumerable<Condition>? exposures,
        Method method,
        double level
    )
    {
        var (ill, named) = (Condition.OrUnnamed(outcome), exposures?.Select(Condition.OrUnnamed).ToArray() ?? []);
        var chosen = list.Then(l =>
            named is []
                ? l.ColumnsOf(ill).Then(own => YesNoColumns(l, ill, own))
                : Selection.For(l, [ill, .. named]).To(rows => new Choice(rows, named, []))
        );
        return (chosen, Comparisons.Ask<CohortTable>(Measure.RiskRatio, method, level)).Then(
            (choice, request) => Of(choice, ill, request)
        );
    }

    internal override IEnumerable<EstimateRow> Keyed => Rows.SelectMany(row => row.Keyed);

    private protected override IEnumerable<Warning> PartWarnings =>
        Named(row => row.Estimate?.Warnings.Any(warning => warning.Kind == Code.Sparse) == true) is [_, ..] sparse
            ? [Epi.Warnings.SparseRows(sparse)]
            : [];

    Part[] IHasParts.Parts => [.. Rows.Select(row => row.Line.Part)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Rows.Select(row => row.RiskRatio), "exposure", highest: true);

    private protected override IEnumerable<Block> Body()
    {
        yield return new Heading($"Attack rates{Context.Subject}");
        yield return new Grid(
            [
                GridColumn.Words("Exposure"),
                new("Cases", Group: "Exposed") { Pair = ("", "out of") },
                new("Risk", Group: "Exposed"),
                new("Cases", Group: "Unexposed") { Pair = ("", "out of") },
                new("Risk", Group: "Unexposed"),
                new("Ratio"),
                new(EstimateLayout.IntervalTitle(request.Level.Value)),
                new("p"),
            ],
            [.. Rows.Select(row => row.Cells)]
        );
        yield return new Remark($"Risk ratios with {request.Method.Name()} intervals; two-sided mid-P tests.");
        if (Named(row => row.IsStandIn) is [_, ..] marked)
            yield return new Remark($"* Score interval, since a zero cell breaks Wald's: {Words.List(marked)}.");
        foreach (var row in Rows.Where(row => row.Line.Estimate is null))
            yield return row.Line.Problem!.After($"{row.Label}:").Advising("").Note;
    }

    private protected override IEnumerable<Block> Closing()
    {
        var leftOut = Rows.Where(row => row.Table.Context.LeftOut > 0)
            .Select(row => $"{Digits.Count(row.Table.Context.LeftOut ?? 0)} for {row.Label}")
            .ToArray();
        return leftOut is []
            ? (Provenance.None with { LeftOut = 0 }).LeftOutNote
            : [new Remark($"Rows left out for a missing value: {Words.List(leftOut)}.")];
    }

    private string[] Named(Func<EstimateRow, bool> which) => [.. Rows.Where(row => which(row.Line)).Select(row => row.Label)];

    private static Validation<Problem, AttackRateTable> Of(Choice choice, Condition outcome, Request request)
    {
        var rows = choice.Rows;
        var ill = outcome.Answer(rows);
        Validation<Problem, AttackRate> Row(Condition exposure) => rows.Read(ill, exposure.Answer(rows), (own, cases, exposed) =>
            {
                var counts = GroupCounts.Of(
                    own,
                    exposed,
                    cases,
                    own.ContextOf(exposure, outcome),
                    rows.List.ColumnsOf(exposure, outcome).Unwrap()
                );
                return Checked.Ok(
                    new AttackRate(new CohortTable(TableRows.Cells(counts, 0)) { Context = counts.Context }, request)
                );
            });
        return choice
            .Exposures.Select(Row)
            .Every()
            .To(all => new AttackRateTable(
                [
                    .. all.OrderByDescending(row => row.Line.Estimate?.Value ?? -1)
                        .ThenByDescending(row => row.Line.Estimate?.Lower),
                ],
                request,
                rows.And(ill.Provenance)
                    .And(new() { Receipts = [.. all.SelectMany(row => row.Table.Context.Provenance.Receipts)] })
                    .Warned([.. choice.Skipped, .. Cautions(all)])
                    .ContextOf(outcome: outcome)
            ));
    }

    // A blank outcome is missing for every food alike, so of many such warnings the table shows one.
    private static IEnumerable<Warning> Cautions(AttackRate[] rows) =>
        rows.OrderByDescending(row => row.Table.Context.LeftOut)
            .SelectMany(row => row.Table.Warnings)
            .DistinctBy(
                object (warning) =>
                    warning.Kind == Code.ManyMissing || warning.Kind == Code.OverlappingRows ? warning.Kind : warning
            );

    private static Validation<Problem, Choice> YesNoColumns(LineList list, Condition ill, int[] outcome) =>
        Selection
            .Of(list, list.Step.Names.Positions)
            .Then<Selection, Choice>(rows =>
            {
                int[] others =
                [
                    .. list
                        .Step.Names.Positions.Except(outcome)
                        .Where(position => list.Columns[position] != "" && position != list.WeightPosition),
                ];
                bool IsYesNo(int position) => rows.Column(position).Values is { AllAnswers: true, Kind: not ColumnKind.Empty };
                string[] names = [.. others.Where(IsYesNo).Select(position => list.Columns[position])];
                if (names is [])
                {
                    return Problems.UnclearValues(
                        $"{list.Source} has no yes/no column to take as an exposure.",
                        "Name the exposures, as in AttackRates(\"ill\", Column(\"age\").AtLeast(40))."
                    );
                }
                var rest = others
                    .Where(position => !IsYesNo(position))
                    .ToLookup(position => IsMostlyYesNo(rows, rows.Column(position)));
                Warning[] skipped =
                [
                    .. rest[true].Select(position => Epi.Warnings.Skipped(list.Columns[position])),
                    .. TwoValued(rows, ill.Answer(rows).Result, rest[false]),
                ];
                Condition[] exposures = [.. names.Select(name => new NamedColumn(name))];
                return Selection.For(list, [ill, .. exposures]).To(read => new Choice(read, exposures, skipped));
            });

    // Such a column may be a food in words or codes of its own, or one with only ticks. Sex is never meant as one, nor what only the cases were asked.
    private static Warning[] TwoValued(Selection rows, Validation<Problem, Truth[]> ill, IEnumerable<int> positions)
    {
        bool IsAskedOfTheWell(ColumnData column) =>
            ill.Exists(answers =>
                answers.Where((answer, row) => answer == Truth.No && !column.Values.IsMissing(column.Codes[row])).Any()
            );
        string[] AnswersIn(int position) =>
            rows.Column(position).Values is { Count: <= 12, LooksLikeDates: false } values
                ?
                [
                    .. values
                        .Present.Where(value =>
                            !MissingDoubts.IsWordForUnknown(values.Shown(value))
                            && !MissingDoubts.IsUsualCode(values.Numbers[value])
                        )
                        .Select(values.Shown)
                        .DistinctBy(text => Notation.Key(text)),
                ]
                : [];
        bool IsOne(int position) =>
            !new NamedColumn(rows.List.Columns[position]).IsNamedWith("SEX", "GENDER", "GESCHLECHT", "ΦΥΛΟ")
            && AnswersIn(position) is var answers
            && (
                (answers.Length == 2 && IsAskedOfTheWell(rows.Column(position)))
                || (
                    answers is [{ Length: 1 }]
                    && rows.Held(rows.Column(position))[rows.Column(position).Values.Present.First()] < rows.Total
                )
            );
        return positions.Where(IsOne).ToArray() is [var first, ..] all
            ?
            [
                Epi.Warnings.TwoValued(
                    Array.ConvertAll(all, position => rows.List.Columns[position]),
                    $"{new NamedColumn(rows.List.Columns[first]).Code}.Is({Literal.Of(AnswersIn(first)[0]).Code})"
                ),
            ]
            : [];
    }

    // Then the other values may be slips.
    private static bool IsMostlyYesNo(Selection rows, ColumnData column)
    {
        var (values, held) = (column.Values, rows.Held(column));
        return values.Present.Select(values.Answer).OfType<bool>().Distinct().Count() == 2
            && values.Present.Sum(value => values.Answer(value) is null ? -held[value] : held[value]) > 0;
    }

    private sealed record Choice(Selection Rows, Condition[] Exposures, Warning[] Skipped);
}
