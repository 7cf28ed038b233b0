namespace Epi;

/// <summary>Reads a variable as numbers, for the chosen rows. NaN stands for a missing value.</summary>
internal static class NumberCells
{
    /// <summary>Each row's number in a named column, such as a time or a score.</summary>
    public static Traced<double[]> Numbers(this Selection rows, string? name) =>
        new NamedColumn(name).Evaluate(rows).Then(column => rows.Checked(new NamedColumn(name), column, [])).To(ByRow);

    /// <summary>Each row's number, with yes as 1 and no as 0.</summary>
    public static Traced<double[]> Numbers(this Selection rows, Variable variable) => rows.AsNumbers(variable).To(ByRow);

    /// <summary>A variable whose every chosen value is a number or is missing, with yes as 1 and no as 0.</summary>
    public static Traced<ColumnData> AsNumbers(this Selection rows, Variable variable, params double[] cuts) =>
        variable.Evaluate(rows).Then(column => rows.AsNumbers(variable, column, cuts));

    public static Traced<ColumnData> AsNumbers(this Selection rows, Variable variable, ColumnData column, params double[] cuts) =>
        column.Values is { AllNumbers: false, Kind: ColumnKind.YesNo } answers
            ? new ColumnData(new WorkedNumbers(answers.ForEach(value => AsNumber(answers.Answer(value)))), column.Codes)
            : rows.Checked(variable, column, cuts);

    /// <summary>Each row's count.</summary>
    public static Traced<double[]> CountsOf(this Selection rows, Variable variable) =>
        variable
            .Evaluate(rows)
            .Then(column =>
                column.Values is { AllNumbers: false, Kind: ColumnKind.YesNo } && variable is not NamedColumn
                    ? rows.Numbers(variable)
                    : rows.CountsOf(variable, column)
            );

    /// <summary>Each row's length of time.</summary>
    public static Traced<double[]> Times(this Selection rows, string? name)
    {
        var (variable, column) = (new NamedColumn(name), rows.Column(name));
        return variable
            .Evaluate(rows)
            .Then(_ => rows.Checked(variable, column))
            .Then<ColumnData, double[]>(_ =>
            {
                var numbers = column.Values.Numbers;
                if (Strays.Find(rows, variable, column, value => numbers[value] < 0) is { } negative)
                {
                    return Problems.Backward(
                        $"A time in {Words.Quote(name)} is {negative}, and cannot be below 0.",
                        $"Correct each; Where({variable.Code} < 0).Head() lists them, and Where({variable.Code} >= 0) drops them."
                    );
                }
                if (Strays.Find(rows, variable, column, value => numbers[value] > TimeAmount.Longest) is { } large)
                    return Problems.TooLarge($"A time in {Words.Quote(name)}", large.ToString(), "10^60");
                return ByRow(column);
            });
    }

    /// <summary>
    /// Each row's cases, where cases meet person-time: a yes or no, or a count. Numbers that look like codes for a status are a
    /// problem, or with <paramref name="warnOnly"/> a warning.
    /// </summary>
    public static Traced<double[]> Cases(this Selection rows, Condition cases, bool warnOnly = false) =>
        cases
            .Evaluate(rows)
            .Then(column =>
            {
                var values = column.Values;
                if (column.IsCounts)
                    return rows.CountsOf(cases, column);
                if (!values.IsMeasured)
                    return Answers.Of(rows, cases, column).To(Answers.AsNumbers);
                if (!values.Numbers.All(x => x is 0 or 1 or 2 or 3 or 9 or 99 or 999 or double.NaN))
                    return rows.CountsOf(cases, column);

                var doubt = Problems.UnclearValues(
                    $"{rows.Place(cases)} holds only {values.Examples()}, which could be counts of cases or codes for a status.",
                    $"For counts, give {cases.Code}.Counts(). For codes, say which is a case, as in "
                        + $"{cases.Code}.Is({Literals.Number(values.Numbers.Where(x => x > 0).Min())})."
                );

                // Counts that are never anything but 1 or 2, in this many rows, are codes for no and yes.
                if (!warnOnly || (rows.RowCount > 20 && values.Numbers.All(x => x is 1 or 2 or double.NaN)))
                    return doubt;
                return rows.CountsOf(cases, column).Warned(Warnings.TakenForCounts(doubt));
            });

    /// <summary>The problem, if a chosen row has a number such as 1.234 whose mark could not be settled.</summary>
    public static Problem? OpenNumbers(this Selection rows, Variable variable, ColumnData column)
    {
        if (
            column.Values is not WrittenValues written
            || Strays.Find(rows, variable, column, written.AsNumbers.IsOpen) is not { } open
        )
            return null;
        return Problems.UnclearValues(
            $"{rows.Place(variable)} has {open}, and nothing tells whether that mark is before decimals or between thousands.",
            "Say which mark is the decimal one, as in Read(…, decimalMark: \",\") or decimalMark: \".\"."
        );
    }

    private static double[] ByRow(ColumnData column) => column.ForEachRow(column.Values.Numbers);

    private static double AsNumber(bool? answer) => answer is { } yes ? (yes ? 1 : 0) : double.NaN;

    private static Traced<ColumnData> Checked(this Selection rows, Variable variable, ColumnData column, double[]? cuts = null)
    {
        var values = column.Values;
        if (!values.AllNumbers)
        {
            if (rows.OpenNumbers(variable, column) is { } open)
                return open;
            if (Strays.Find(rows, variable, column, value => double.IsNaN(values.Numbers[value])) is { } words)
                return Problems.UnclearValues(
                    $"{rows.Place(variable)} should hold numbers, but has {words}.",
                    Remedy(variable, values, words)
                );
        }
        return Traces
            .Of(column)
            .As(_ => cuts is null ? new AsNumber(rows, variable, column) : new AsMeasurement(rows, variable, column, cuts));
    }

    private static string Remedy(Variable variable, ColumnValues values, Strays words)
    {
        if (values.LooksLikeDates)
            return "These are dates. Compare them with one, as in AtLeast(\"2024-06-30\"), or count from one with Since. Describe() gives the first and the last.";
        if (NumberIn.Advice(variable, values) is { } advice)
            return advice;
        return values.Numbers.Any(double.IsFinite)
            ? words.Remedy
            : $"These are categories. Count them with Frequencies({variable.Code}), or give each a number with Recode.";
    }

    private static Traced<double[]> CountsOf(this Selection rows, Variable variable, ColumnData column) =>
        rows.Checked(variable, column)
            .Then<ColumnData, double[]>(_ =>
            {
                var (numbers, name) = (column.Values.Numbers, $"A count in {Words.Quote(variable.Label)}");
                if (Strays.Find(rows, variable, column, value => numbers[value] < 0) is { } negative)
                    return Problems.Negative(name, negative.ToString());
                if (Strays.Find(rows, variable, column, value => numbers[value] > Check.LargestCount) is { } large)
                    return Problems.TooLarge(name, large.ToString(), "10^12");
                if (Strays.Find(rows, variable, column, value => numbers[value] % 1 > 0) is { } fraction)
                {
                    return Problems.UnclearValues(
                        $"{rows.Place(variable)} should hold counts, but has {fraction}.",
                        "If these are sampling weights, give them to Survey(weight), and do not round them. Counts are whole numbers."
                    );
                }
                return ByRow(column);
            });
}
