namespace Epi;

// The rules about an unknown that is taken for no.
internal static partial class Rules
{
    private static Rule[] OfUnknowns => [For<AsMatch>(WordsAsNo), For<AsAnswer>(UnopenedForm), For<AsMatch>(UnopenedForm)];

    // Among codes that are numbers, any letters are in doubt. Among words, only those that are known to mean unknown.
    private static Warning? WordsAsNo(AsMatch use)
    {
        const int MostValues = 200;
        var values = use.Values;
        if (
            values.Count > MostValues
            || use.Rows.Provenance.Settled.Contains(Code.DoubtfulMissing)
            || values is WrittenValues { Rules.Exact: true }
        )
            return null;
        bool IsUnknown(int value) => MissingDoubts.IsWordForUnknown(values.Shown(value));
        bool IsNumber(int value) => !double.IsNaN(values.Numbers[value]);
        var (yes, no) = (values.Present.Where(value => use.IsYes[value]), values.Present.Where(value => !use.IsYes[value]));
        var areCodes = yes.All(IsNumber) && no.Any(IsNumber) && values is not WrittenValues { HasLabels: true };
        // To refuse a question is to leave it unanswered. To refuse a pill is not to take it.
        bool IsRefusal(int value) =>
            Notation.Folded(values.Shown(value)) is "REFUSED" or "DECLINED" && no.Any(other => values.Answer(other) == false);
        bool IsStray(int value) =>
            !use.IsYes[value]
            && (
                IsUnknown(value)
                || IsRefusal(value)
                || (areCodes && values.Answer(value) is null && !values.Shown(value).Any(char.IsDigit))
            );
        return !yes.Any(IsUnknown) && use.Find(IsStray) is { } found
            ? Warnings.UnknownAsNo(
                use.At,
                $"{found}",
                [.. no.Where(IsStray).Select(value => Literal.Of(values.Shown(value)).Code).Distinct().Take(5)]
            )
            : null;
    }

    // REDCap writes 0 for each box of a form that nobody opened. A form's columns end with its status, which is then 0 too.
    private static Warning? UnopenedForm(ColumnUse use)
    {
        var (rows, names) = (use.Rows, use.Rows.List.Columns);
        static bool IsBox(string name) =>
            name.Contains("___", StringComparison.Ordinal) || name.Contains("(choice=", StringComparison.Ordinal);
        bool IsStatus(int position) =>
            names[position].EndsWith("_complete", StringComparison.Ordinal) || names[position] == "Complete?";
        if (use.Variable.Underlying is not NamedColumn own || rows.List.Find(own.Name).Unwrap() is var at && !IsBox(names[at]))
            return null;
        var positions = rows.List.Step.Names.Positions;
        var (start, status) = (Array.FindLastIndex(positions, at, IsStatus) + 1, Array.FindIndex(positions, at, IsStatus));
        if (status < 0)
            return null;

        // The first form starts with the record's own identifier.
        var form = ColumnsAt(
            rows,
            [
                .. positions[Math.Max(1, start)..(status + 1)]
                    .Where(position => !names[position].StartsWith("redcap_", StringComparison.Ordinal)),
            ]
        );
        bool IsUntouched(int position, ColumnData column, int row) =>
            IsBlank(column, row)
            || (
                (position == status || IsBox(names[position]))
                && (
                    column.Values.Answer(column.Codes[row]) == false
                    || column.Values.Shown(column.Codes[row]) is "Incomplete"
                    || column.Values.Text(column.Codes[row]) is "0"
                )
            );
        return
            form.Count > 0
            && RowList.Of(rows, row => !IsBlank(use.Column, row) && form.All(each => IsUntouched(each.Key, each.Value, row)))
                is { } where
            ? Warnings.UnopenedForm(
                use.At,
                where,
                new NamedColumn(names[status]).Code,
                form[status].Values.AllNumbers ? "0" : "\"Incomplete\""
            )
            : null;
    }
}
