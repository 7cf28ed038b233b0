namespace Epi;

/// <summary>The values of a variable that an analysis cannot use, as found among the chosen rows.</summary>
internal sealed class Strays
{
    private const int MostQuoted = 5;
    private const int MostLookedAt = 1000;

    private readonly Variable variable;
    private readonly List<string> values = [];
    private readonly List<string> quotes = [];
    private long rowCount;
    private string? usualCode;

    private Strays(Variable variable) => this.variable = variable;

    /// <summary>How to see the rows, and how to make the values missing.</summary>
    public string Remedy =>
        $"Correct each such cell; Where({variable.Code}.AsWritten().Is({string.Join(", ", values)})).Head() lists them. {IfMissing}";

    public string IfMissing =>
        $"If one stands for a missing value, use {variable.Code}.Recode(({Likeliest}, null)), or Read(…, missing: [{Likeliest}]).";

    // A 90 is more likely a code than the 0.5 that came before it.
    private string Likeliest => usualCode ?? values[0];

    /// <summary>Null if no chosen row holds such a value.</summary>
    public static Strays? Find(Selection rows, Variable variable, ColumnData column, Func<int, bool> isStray)
    {
        var stray = column.Values.ForEach(value => isStray(value) && !column.Values.IsMissing(value));
        if (!stray.Contains(true))
            return null;
        var found = new Strays(variable);
        int? position = variable.Underlying is NamedColumn named ? rows.List.Find(named.Name).Unwrap() : null;
        for (var row = 0; row < rows.RowCount; row++)
        {
            if (!stray[column.Codes[row]] || !rows.Counts(row))
                continue;
            found.rowCount++;
            if (
                found.usualCode is null
                && found.rowCount <= MostLookedAt
                && MissingDoubts.IsUsualCode(column.Values.Numbers[column.Codes[row]])
            )
                found.usualCode = Literal.Of(column.Values.Shown(column.Codes[row])).Code;
            if (found.values.Count < MostQuoted)
                found.Add(column.Values.Shown(column.Codes[row]), rows.List.Step.Cite(row, position));
        }
        return found.rowCount == 0 ? null : found;
    }

    /// <summary>The first few, each with its row: "yse" in row 4.</summary>
    public override string ToString() =>
        Words.List(quotes) + (rowCount > quotes.Count ? $" ({Words.Counted(rowCount, "such row")} in all)" : "");

    private void Add(string text, string row)
    {
        var code = Literal.Of(text).Code;
        if (values.Contains(code))
            return;
        values.Add(code);
        quotes.Add($"{Words.Quote(text)} in row {row}");
    }
}
