using Epi.Host.Display;
using Epi.Host.Drawing;
using Epi.Host.Storage;
using Epi.Script;
using LanguageExt;

namespace Epi.Host.Saving;

/// <summary><c>Save</c>: a value in the format that the file's name asks for.</summary>
internal static class Saver
{
    private static Block Credit =>
        new Note(NoteKind.Remark, $"Made with Epi {typeof(Saver).Assembly.GetName().Version?.ToString(3)}.");

    public static Validation<Problem, string> Save(object? wrapped, string? path, Inputs inputs) =>
        (Present(wrapped), Check.Text(path)).Then(
            (value, name) =>
                value is LineList list
                    ? ListFile.Save(list, name, inputs)
                    : Text(value, name).Then(text => OutputFile.Write(name, text, inputs))
        );

    /// <summary>Writes a report as a page, which starts with the error that ended the script, if one did.</summary>
    public static Validation<Problem, string> Save(Report report, string path, string title, Inputs inputs, string? error)
    {
        var results = report.Finish();
        if (error is not null)
            results.Insert(
                0,
                [new Note(NoteKind.Problem, $"The script stopped early, so this report is not complete. {error}", "stopped")]
            );
        return OutputFile.Write(path, Html.Page(title, results, [Credit, inputs.Table]), inputs);
    }

    private static Validation<Problem, object> Present(object? wrapped) =>
        Values.Unwrap(wrapped) switch
        {
            null => Problems.Missing("The value to save"),
            Failure failure => Checked.Fail<object>(failure.Problems),

            var value => Checked.Ok(value),
        };

    private static Validation<Problem, string> Text(object value, string name) =>
        (Path.GetExtension(name).ToUpperInvariant(), value) switch
        {
            (".SVG", Picture picture) => Svg.Of(picture.Graphic) + "\n",
            (".SVG", _) => Problems.Unsupported(
                "Only a picture can be saved as .svg.",
                "Call Plot() first, or save it as .csv, .md, .json or .html."
            ),
            (".HTML" or ".HTM", _) => Html.Page(Path.GetFileNameWithoutExtension(name), Described(value), [Credit]),
            (".MD", _) => Markdown.Of(Described(value).SelectMany(blocks => blocks)),
            (".CSV", Picture picture) => Csv.Of(picture.Graphic.Data()),
            (_, Picture) => Problems.Unsupported(
                $"A picture cannot be saved as {Words.Quote(name)}.",
                "End the name in .svg, which browsers and word processors open, or in .html or .md."
            ),
            (".CSV", _) => Csv.Of(Sheet.Of(Sheet.Items(value))),
            (".JSON", _) => JsonText.Of(value) + "\n",
            _ => Problems.Unsupported(
                $"The name {Words.Quote(name)} does not say which format to write.",
                "End it in .csv, .md, .json or .html."
            ),
        };

    // A list of estimates, or of your own records, is one table. Larger results stand one after another.
    private static Block[][] Described(object value)
    {
        static bool IsLarge(object? item) =>
            item is Printable result && result.Blocks().First() is not Paragraph { AsTable: not null };
        var items = Sheet.Items(value);
        if (value is Printable || items.Any(IsLarge))
            return [.. items.SelectMany(item => new Shown(item).Blocks())];
        Block[] table = [Sheet.Of(items)];
        return [table];
    }
}
