namespace Epi;

/// <summary>Warns of numbers that can be used, and yet can hardly be meant.</summary>
internal static class NumberDoubts
{
    private const string MissingCode = "doubtful-missing";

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

        // R stores a factor of 0, 1 and 2 as the codes 1, 2 and 3.
        bool IsAnotherNumber(int value) =>
            Notation.Number(values.Label(value)!) is var x and not double.NaN && x != values.Numbers[value];
        var hidesNumbers = labeled.Any(IsAnotherNumber);
        if (labeled is [] || !(hidesNumbers || values.Kind == ColumnKind.Number))
            return;
        var codes = Words.Some([.. labeled.Select(value => $"{values.Text(value)} for {Words.Quote(values.Label(value))}")], 5);
        var remedy = hidesNumbers
            ? $"To use the labels' numbers, write {variable.Code}.AsWritten()."
            : $"To make one missing, use {variable.Code}.Recode(({values.Text(labeled[0])}, null)).";
        rows.Warn(
            new Warning(
                "doubtful-codes",
                $"{rows.Place(variable)} has labeled codes that were counted as measurements: {codes}. {remedy}"
            )
        );
    }
}
