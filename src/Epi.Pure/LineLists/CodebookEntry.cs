using System.Text.RegularExpressions;

namespace Epi;

/// <summary>What a codebook says of one column. A limit is a number or a date, as it was written.</summary>
internal sealed partial record CodebookEntry(
    string Name,
    string? Label,
    (string Code, string Label)[] Codes,
    string? Least,
    string? Most
)
{
    private static readonly (string, string)[] YesNo = [("1", "Yes"), ("0", "No")];

    /// <summary>The entries of Epi's own layout, or of REDCap's data dictionary.</summary>
    public static Validation<Problem, CodebookEntry[]> AllIn(LineList book)
    {
        int Find(params string[] names) => names.SelectMany(book.Step.Names.PositionsOf).FirstOrDefault(-1);
        int[] at =
        [
            Find("Variable / Field Name", "field_name", "name"),
            Find("Field Label", "label"),
            Find("Choices, Calculations, OR Slider Labels", "select_choices_or_calculations", "values"),
            Find("Text Validation Min", "min"),
            Find("Text Validation Max", "max"),
            Find("Field Type"),
        ];
        if (at[0] < 0)
            return Problems.UnknownColumn(
                $"{book.Source} has no column \"name\", so it is no codebook.",
                "Give it a row for each column, with name and any of label, values, min and max; or use REDCap's data dictionary."
            );
        return Selection
            .Unweighted(book, Array.FindAll(at, position => position >= 0))
            .Then(rows =>
            {
                string? Cell(int part, int row)
                {
                    if (
                        at[part] < 0
                        || rows.Column(at[part]) is not { Values: var values, Codes: var codes }
                        || (part > 1 && values.IsMissing(codes[row]))
                    )
                        return null;
                    return (part is 3 or 4 ? values.Plain(codes[row]) : values.Shown(codes[row])) is [_, ..] text ? text : null;
                }

                return rows
                    .InOrder.Where(row => Cell(0, row) is not null)
                    .Select(row =>
                        Of(
                            new(Cell(0, row)!, Plain(Cell(1, row)), [], Cell(3, row), Cell(4, row)),
                            Cell(2, row),
                            Cell(5, row)?.ToLowerInvariant(),
                            $"row {book.Step.Cite(row)} of {book.Source}"
                        )
                    )
                    .Every();
            })
            .To(entries => entries.SelectMany(each => each).ToArray());
    }

    // A question with boxes is exported as a column for each. A formula and the ends of a slider are no codes.
    private static Validation<Problem, CodebookEntry[]> Of(CodebookEntry bare, string? choices, string? type, string where)
    {
        var hasCodes = choices is not null && type is null or "radio" or "dropdown" or "checkbox";
        var pairs = Array.ConvertAll(
            hasCodes ? choices?.Split('|', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [] : [],
            choice => Choice().Match(choice)
        );
        if (type is null && bare is { Least: null, Most: null } && pairs is [var only] && only.Value.Contains('['))
            return new[] { bare };
        (string Code, string Label)[] codes = Array.ConvertAll(pairs, pair =>
            (pair.Groups[1].Value, Plain(pair.Groups[2].Value) ?? pair.Groups[1].Value)
        );
        if (codes.CountBy(each => each.Code).FirstOrDefault(same => same.Value > 1).Key is { } twice)
            return Problems.UnclearValues(
                $"In {where}, the code {Words.Quote(twice)} is listed twice.",
                "Write the values as in 1, Yes | 2, No."
            );
        CodebookEntry Box((string Code, string Label) choice) =>
            new(
                $"{bare.Name}___{string.Concat(choice.Code.ToLowerInvariant().Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'))}",
                bare.Label is null ? choice.Label : $"{bare.Label.TrimEnd(':')}: {choice.Label}",
                YesNo,
                null,
                null
            );
        return type switch
        {
            "checkbox" => Array.ConvertAll(codes, Box),
            "yesno" => [bare with { Codes = YesNo }],
            "truefalse" => [bare with { Codes = [("1", "True"), ("0", "False")] }],
            _ => new[] { bare with { Codes = codes } },
        };
    }

    // REDCap's labels may be HTML.
    private static string? Plain(string? label) =>
        string.Join(
            ' ',
            System
                .Net.WebUtility.HtmlDecode(Tag().Replace(label ?? "", " "))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        )
            is [_, ..] text
            ? text
            : null;

    [GeneratedRegex(@"^(.*?)\s*(?:[,=]\s*(.*))?$", RegexOptions.Singleline)]
    private static partial Regex Choice();

    [GeneratedRegex(@"</?[a-zA-Z][^<>]*>")]
    private static partial Regex Tag();
}
