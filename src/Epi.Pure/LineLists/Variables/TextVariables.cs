using System.Text.RegularExpressions;

namespace Epi;

/// <summary>A column made of some of each cell's text, which is then read by the conventions of its file.</summary>
internal abstract record Excerpt(Variable Inner) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner];

    protected static ColumnData Of(ColumnData column, string[] texts, TextRules rules)
    {
        var builder = new ColumnBuilder();
        foreach (var code in column.ForEachRow(Array.ConvertAll(texts, builder.CodeOf)))
            builder.Add(code);
        return builder.Build(((column.Values as WrittenValues)?.Source ?? NoOtherColumns.Typed).Conventions, rules);
    }
}

internal sealed record PartOf(Variable Inner, string? Separator, int Place) : Excerpt(Inner)
{
    internal override string Label => $"part {Digits.Count(Place)} of {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.Part({Literal.Of(Separator).Code}, {Digits.Count(Place)})";

    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        if (string.IsNullOrEmpty(Separator))
            return Problems.Missing($"The separator in {Inner.Code}.Part(…)");
        if (Place < 1)
            return Problems.OutOfRange("n", Place, "1 or more", "Count the pieces from 1.");
        return Inner.Evaluate(rows).Then(column => Pieces(rows, column));
    }

    private Traced<ColumnData> Pieces(Selection rows, ColumnData column)
    {
        // Several spaces in a row part no more than one does.
        var (values, options) = (
            column.Values,
            Separator == " " ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None
        );
        var pieces = values.ForEach(value =>
            values.IsMissing(value) ? null : values.Shown(value).Split(Separator, options).ElementAtOrDefault(Place - 1)
        );
        if (Array.TrueForAll(pieces, piece => piece is null) && values.Present.Any())
        {
            return Problems.UnclearValues(
                $"{rows.Place(Inner)} has no cell of {Digits.Count(Place)} pieces parted by {Words.Quote(Separator)}.",
                $"Check the separator. It holds {values.Examples()}."
            );
        }

        var exact = values is WrittenValues { Rules.Exact: true };
        return Of(column, Array.ConvertAll(pieces, piece => piece ?? ""), new() { Exact = exact, OnlyBlankIsMissing = exact });
    }
}

/// <summary>The one number in each cell, without the flag, sign or unit beside it.</summary>
internal sealed partial record NumberIn(Variable Inner) : Excerpt(Inner)
{
    private const int MostTried = 200;

    internal override string Label => Inner.Label;

    internal override string Code => $"{Inner.Code}.AsNumber()";

    internal override Binding Binding => Inner.Binding;

    /// <summary>What to write, for a column that should hold numbers and has lengths of time or numbers with flags.</summary>
    public static string? Advice(Variable variable, ColumnValues values)
    {
        if (Duration.AreIn(values))
            return $"These are times or lengths of time. {variable.Code}.AsNumber() gives them in hours.";

        // Neither <0.5 nor 85+ is that number, and "2 weeks" beside "3 days" is in another unit.
        var words = values.Present.Where(value => double.IsNaN(values.Numbers[value])).Take(MostTried);
        return words.All(value => Numeral.IsFlagged(values.Shown(value)))
            ? $"If the letters are flags, take the numbers alone with {variable.Code}.AsNumber()."
            : null;
    }

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Inner.Evaluate(rows).Then(column => Duration.AreIn(column.Values) ? InHours(rows, column) : Numbers(rows, column));

    // A digit that follows a letter, as in kg/m2, is the number only if there is no other.
    private static (string Number, string Other) Split(string text)
    {
        if (!double.IsNaN(Numeral.Of(text).Value))
            return (text, "");
        var all = Spelled().Matches(text).ToArray<Match>();
        var apart = Array.FindAll(all, match => match.Index == 0 || !char.IsLetter(text[match.Index - 1]));
        return (apart is [] ? all : apart) is [var only] && !double.IsNaN(Numeral.Of(only.Value).Value)
            ? (only.Value, text.Remove(only.Index, only.Length).Trim())
            : ("", text);
    }

    private Traced<ColumnData> InHours(Selection rows, ColumnData column)
    {
        var values = column.Values;
        var hours = values.ForEach(value => values.IsMissing(value) ? double.NaN : Duration.Hours(values.Shown(value)));
        var none = Strays.Find(rows, Inner, column, value => double.IsNaN(hours[value]));
        return Traces
            .Of(new ColumnData(new WorkedNumbers(hours), column.Codes))
            .Warned(Warnings.InHours(rows.Place(Inner), none?.ToString()));
    }

    private Traced<ColumnData> Numbers(Selection rows, ColumnData column)
    {
        var values = column.Values;
        var cells = values.ForEach(value => values.IsMissing(value) ? (Number: "", Other: "") : Split(values.Shown(value)));
        var codes = (values as WrittenValues)?.Rules.OwnCodes ?? MissingCodes.None;
        var numbers = Of(column, Array.ConvertAll(cells, cell => cell.Number), new() { OwnCodes = codes });
        if (rows.OpenNumbers(Inner, numbers) is { } open)
            return open;

        var held = rows.Held(column);
        int[] trimmed = [.. values.Present.Where(value => held[value] > 0 && cells[value] is { Number: not "", Other: not "" })];
        var none = Strays.Find(rows, Inner, column, value => cells[value].Number == "");
        string[] texts = [.. trimmed.Select(value => cells[value].Other).Distinct()];
        return Traces
            .Of(new ColumnData(new WorkedNumbers([.. numbers.Values.Numbers]), numbers.Codes))
            .Warned(Warnings.PassedOver(rows.Place(Inner), trimmed.Sum(value => held[value]), texts, none?.ToString()));
    }

    // A dash after a letter or a digit joins two things, and is no minus sign.
    [GeneratedRegex(
        @"(?:(?<![\p{L}0-9])[-−])?(?:[0-9]{1,3}(?:[ \u00A0\u202F'][0-9]{3}(?![0-9]))+|[0-9]+|(?<![\p{L}0-9])(?=\.[0-9]))"
            + "(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]+)?"
    )]
    private static partial Regex Spelled();
}
