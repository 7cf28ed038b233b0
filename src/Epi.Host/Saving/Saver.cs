using Epi.Host.Saving.Office;
using Epi.Script;
using LanguageExt;

namespace Epi.Host.Saving;

/// <summary><c>Save</c>: a value in the format that the file's name asks for.</summary>
internal static class Saver
{
    private static Block Credit => new Remark($"Made with Epi {typeof(Saver).Assembly.GetName().Version?.ToString(3)}.");

    public static Validation<Problem, string> Save(object? wrapped, string? path, Inputs inputs) =>
        (Present(wrapped), Check.Text(path)).Then(
            (value, name) =>
                value is LineList list
                    ? ListFile.Save(list, name, inputs)
                    : Contents(value, name).Then(write => OutputFile.Write(name, write, inputs))
        );

    /// <summary>Writes a report as a page or a Word document, which starts with the error that ended the script, if one did.</summary>
    public static Validation<Problem, string> Save(List<Block[]> shown, string path, string name, Inputs inputs, string? error)
    {
        var (title, results) = Titled(shown);
        if (error is not null)
            results.Insert(
                0,
                [
                    new Note(
                        NoteKind.Problem,
                        $"The script stopped early, so this report is not complete. {error}",
                        Epi.Code.Stopped.Name
                    ),
                ]
            );
        Block[] foot = [Credit, inputs.Table];
        return Path.GetExtension(path).Equals(".docx", StringComparison.OrdinalIgnoreCase)
            ? OutputFile.Write(
                path,
                file => WordDocument.Write(file, title ?? name, [.. results, [new Section("Sources", 1), .. foot]]),
                inputs
            )
            : OutputFile.Write(path, Html.Page(title ?? name, results, foot), inputs);
    }

    // The first Title, which goes to the top wherever it was shown, and all the rest.
    private static (string? Title, List<Block[]> Results) Titled(IEnumerable<Block[]> all)
    {
        List<Block[]> results = [.. all];
        var first = results.Find(blocks => blocks is [Section { Level: 0 }]);
        results.Remove(first ?? []);
        return ((first?[0] as Section)?.Text, results);
    }

    private static Validation<Problem, object> Present(object? wrapped) =>
        Values.Unwrap(wrapped) switch
        {
            null => Problems.Missing("The value to save"),
            Failure failure => Checked.Fail<object>(failure.Problems),

            // A query is run once, since it may be slow or give something else the next time.
            IEnumerable items and not (Printable or string or IDictionary) => Checked.Ok<object>(items.Cast<object?>().ToArray()),
            var value => Checked.Ok(value),
        };

    private static Validation<Problem, Action<Stream>> Contents(object value, string name)
    {
        switch (Path.GetExtension(name).ToUpperInvariant())
        {
            case ".DOCX":
                var (title, results) = Titled(AsDocument(value));
                return Checked.Ok<Action<Stream>>(file => WordDocument.Write(file, title, results));
            case ".XLSX":
                return Sheets(value).Then(Workbook.Of);
            default:
                return Text(value, name).To<string, Action<Stream>>(text => file => file.Write(Encoding.UTF8.GetBytes(text)));
        }
    }

    private static Validation<Problem, string> Text(object value, string name) =>
        (Path.GetExtension(name).ToUpperInvariant(), value) switch
        {
            (".SVG", Picture picture) => Svg.Of(picture.Graphic) + "\n",
            (".SVG", _) => Problems.Unsupported(
                "Only a picture can be saved as .svg.",
                "Call Plot() first, or save it as .docx, .xlsx, .csv, .md, .json or .html."
            ),
            (".HTML" or ".HTM", _) => Page(value, Path.GetFileNameWithoutExtension(name)),
            (".MD", _) => Markdown.Of(AsDocument(value).SelectMany(blocks => blocks)),
            (".CSV", Picture picture) => Csv.Of(picture.Graphic.Data()),
            (_, Picture) => Problems.Unsupported(
                $"A picture cannot be saved as {Words.Quote(name)}.",
                "End the name in .svg, which browsers and word processors open; in .docx, .html or .md; or, for its numbers, in .csv or .xlsx."
            ),
            (".CSV", _) => Csv.Of(Sheet.Of(Sheet.Items(value))),
            (".JSON", _) => JsonText.Of(value) + "\n",
            _ => Problems.Unsupported(
                $"The name {Words.Quote(name)} does not say which format to write.",
                "End it in .docx, .xlsx, .csv, .md, .json or .html."
            ),
        };

    private static string Page(object value, string name)
    {
        var (title, results) = Titled(AsDocument(value));
        return Html.Page(title ?? name, results, [Credit]);
    }

    private static IEnumerable<Block[]> AsDocument(object value) => Described(value).Select(blocks => blocks.In(Medium.Paper));

    private static Block[][] Described(object value)
    {
        if (Apart(value) is not { } parts)
            return
            [
                [Sheet.Of(Sheet.Items(value))],
            ];
        var results = new List<Block[]>();
        foreach (var (name, part) in parts)
        {
            if (name is not null)
                results.Add([new Section(name, 1)]);
            results.AddRange(part is null or Printable or Failure or string ? [.. new Shown(part).Blocks()] : Described(part));
        }

        return [.. results];
    }

    private static Validation<Problem, Worksheet[]> Sheets(object value)
    {
        if (Apart(value) is not { } parts)
            return new[] { Worksheets.Of("Results", Sheet.Of(Sheet.Items(value))) };
        static Validation<Problem, Worksheet[]> Of(object? part) =>
            part switch
            {
                LineList list => ListCells.Of(list).Then(Worksheets.Of).To(sheet => new[] { sheet }),
                Printable result => Worksheets.Of(result.Described()).ToArray(),
                _ => Sheets(part ?? ""),
            };

        // Headings and sentences share a first sheet.
        static string? Prose((string? Name, object? Value) part) =>
            part.Name is null ? (part.Value as Headline)?.Text ?? part.Value as string : null;
        Cell[][] lines = [.. parts.Select(Prose).OfType<string>().Select(Cell[] (line) => [line])];
        Worksheet[] text = lines is [] ? [] : [new("Text", ["Text"], lines, [])];
        return parts
            .Where(part => Prose(part) is null)
            .Select(part => Of(part.Value).To(sheets => sheets.Select(sheet => sheet with { Name = part.Name ?? sheet.Name })))
            .Every()
            .To(all => text.Concat(all.SelectMany(sheets => sheets)).ToArray());
    }

    // A list of estimates, or of your own records, is one table, and has no parts. Larger results stand one after another,
    // under their names if they are the entries of a dictionary or the members of an object.
    private static (string? Name, object? Value)[]? Apart(object value)
    {
        static bool IsLarge(object? item) =>
            item is LineList
            || (item is Printable result && result.Described().Take(1).In(Medium.File) is not [Grid { IsStatement: true }]);
        if (value is Printable)
            return [(null, value)];
        (string? Name, object? Value)[] parts = value switch
        {
            IDictionary map => [.. map.Keys.Cast<object>().Select(key => ((string?)$"{key}", Values.Unwrap(map[key])))],
            _ when ValueLines.IsAnonymous(value) =>
            [
                .. Values.Members(value).Select(member => ((string?)member.Name, Values.Unwrap(member.Value))),
            ],
            _ => [.. Sheet.Items(value).Select(item => ((string?)null, item))],
        };
        return parts.Any(part => IsLarge(part.Value)) ? parts : null;
    }
}
