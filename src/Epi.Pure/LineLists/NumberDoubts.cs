namespace Epi;

/// <summary>Warns of numbers that can be used, and yet can hardly be meant.</summary>
internal static class NumberDoubts
{
    private const string MissingCode = "doubtful-missing";
    private const double LongestLife = 120;

    private static readonly string[] WeightWords = ["WEIGHT", "WGT", "WT", "GEWICHT", "PESO", "POIDS", "POND", "ΒΑΡ"];

    /// <summary>Warns of codes for a missing value that were counted as measurements, and of the reverse.</summary>
    /// <param name="rows">The rows that count.</param>
    /// <param name="variable">What the column is called.</param>
    /// <param name="column">Its numbers.</param>
    /// <param name="cuts">Those that it is held against. One that parts the codes from the rest shows that the user knows.</param>
    public static void WarnOfCodes(this Selection rows, Variable variable, ColumnData column, params double[] cuts)
    {
        if (column.Values is not WrittenValues values || column.IsCounts)
            return;
        rows.WarnOfLostValues(variable, column, values);
        if (CodesIn(rows, column) is not var (codes, others))
            return;
        var (from, to) = codes[0] < others[0] ? (codes[^1], others[0]) : (others[^1], codes[0]);
        if (!cuts.Any(cut => cut >= from && cut <= to))
            rows.WarnOfUnknowns(variable, column, codes, others, "it stands");
    }

    /// <summary>Warns if <c>Is</c> has taken for no a code that stands beside the two answers of a question.</summary>
    public static void WarnOfCodesAsNo(this Selection rows, Variable variable, ColumnData column, bool[] isYes)
    {
        const int MostValues = 12;
        var values = column.Values;
        if (values.Count > MostValues || CodesIn(rows, column) is not (var codes, [_, _] others))
            return;
        if (!values.Present.Any(value => isYes[value] && codes.Contains(values.Numbers[value])))
            rows.WarnOfUnknowns(variable, column, codes, others, "a no");
    }

    /// <summary>Warns if one person's time at risk is longer than a life, as it is in the wrong unit.</summary>
    public static void WarnOfLongTimes(this Selection rows, string? name, double[] exits, double[]? entries, TimeAmount unit)
    {
        var longest = LongestLife / unit.ValueIn(new(Calendar.Year));
        if (RowList.Of(rows, row => exits[row] - (entries?[row] ?? 0) > longest) is not { } where)
            return;
        rows.Warn(
            new Warning(
                "doubtful-times",
                $"{rows.Place(new NamedColumn(name))} was read in units of {unit}, which gives one person over {LongestLife} years at "
                    + $"risk in {where}. Give the unit that the column is in, such as Days(1). For a rate per 1000, use "
                    + "Per(Years(1000)) on the result."
            )
        );
    }

    /// <summary>Warns of a unit such as Years(1000), which is more often meant for the rate, unless the column is named for it.</summary>
    public static void WarnOfRoundUnit(this Selection rows, NamedColumn time, TimeAmount unit)
    {
        if (
            unit.Value < 100
            || !double.IsInteger(Math.Log10(unit.Value))
            || IsNamed(time, "00", "HUNDRED", "THOUSAND", "MILLION")
        )
            return;
        rows.Warn(
            new Warning(
                "doubtful-times",
                $"{rows.Place(time)} was read in units of {unit}, so each 1 in it is that long. If you meant a rate per "
                    + $"{Digits.Short(unit.Value)}, give the column's own unit, such as Years(1), and use Per(Years({Digits.Short(unit.Value)})) on the result."
            )
        );
    }

    /// <summary>Warns of weights that are all whole numbers, as the codes of clusters are, unless they are named as weights.</summary>
    public static void WarnOfCodesAsWeights(this Selection rows, Variable weight, double[] weights)
    {
        if (weight is not NamedColumn column || IsNamed(column, WeightWords) || Notation.Folded(column.Name) is "W" or "PW")
            return;
        var known = weights.Where(x => !double.IsNaN(x));
        if (!known.All(double.IsInteger) || known.Distinct().Take(3).Count() < 3)
            return;
        rows.Warn(
            new Warning(
                "doubtful-weights",
                $"{rows.Place(weight)} holds only whole numbers, and was taken for the weights. If it names clusters, use "
                    + $"ClusteredBy({Literal.Of(column.Name).Code}) in the place of Survey. If they are weights, give {weight.Code}.Named(\"weight\")."
            )
        );
    }

    private static bool IsNamed(NamedColumn column, params string[] parts) =>
        parts.Any(part => Notation.Folded(column.Name).Contains(part, StringComparison.Ordinal));

    private static (double[] Codes, double[] Others)? CodesIn(Selection rows, ColumnData column)
    {
        // All rows, so that a small subgroup is judged as the whole list is.
        long[] Counts()
        {
            var counts = new long[column.Values.Count];
            for (var row = 0; row < rows.RowCount; row++)
                counts[column.Codes[row]] += rows.Weight(row);
            return counts;
        }
        return column.Values is WrittenValues { HasLabels: false } values ? MissingDoubts.Find(values.Numbers, Counts) : null;
    }

    private static void WarnOfUnknowns(
        this Selection rows,
        Variable variable,
        ColumnData column,
        double[] codes,
        double[] others,
        string taken
    )
    {
        if (Strays.Find(rows, variable, column, value => codes.Contains(column.Values.Numbers[value])) is not { } found)
            return;
        var changes = string.Join(", ", codes.Select(code => $"({Digits.Exact(code)}, null)"));
        rows.Warn(
            new Warning(
                MissingCode,
                $"{rows.Place(variable)} has {found}, apart from its other values of {Digits.Short(others[0])} to "
                    + $"{Digits.Short(others[^1])}. Each was taken as {taken}. If that is a code for unknown, use {variable.Code}.Recode({changes})."
            )
        );
    }

    // A code given for every column also blanks the 9-year-olds.
    private static void WarnOfLostValues(this Selection rows, Variable variable, ColumnData column, WrittenValues values)
    {
        var everywhere = values
            .Source.Conventions.Missing.Where(code => code.Column is null)
            .Select(code => Notation.Number(code.Code));
        double[] codes =
        [
            .. everywhere.Where(x => values.Numbers.Any(other => other < x) && values.Numbers.Any(other => other > x)),
        ];
        if (
            codes is []
            || RowList.Of(rows, row => codes.Contains(Notation.Number(values.Text(column.Codes[row])))) is not { } where
        )
            return;
        rows.Warn(
            new Warning(
                MissingCode,
                $"{rows.Place(variable)} was made missing in {where} by a code that lies among its true values. To give a code for "
                    + $"one column only, write missing: [Column(name).Is({Digits.Exact(codes[0])})]."
            )
        );
    }

    public static void WarnOfLabeledCodes(this Selection rows, Variable variable, ColumnData column)
    {
        var (values, held) = (column.Values, rows.Held(column));
        int[] labeled = [.. values.Present.Where(value => held[value] > 0 && values.Label(value) is not null)];
        if (labeled is [])
            return;
        var codes = Words.Some([.. labeled.Select(value => $"{values.Text(value)} for {Words.Quote(values.Label(value))}")], 5);
        rows.Warn(
            new Warning(
                "doubtful-codes",
                $"{rows.Place(variable)} has labeled codes that were counted as measurements: {codes}. To make one missing, use "
                    + $"{variable.Code}.Recode(({values.Text(labeled[0])}, null))."
            )
        );
    }
}
