using System.Net;

namespace Epi.Host.Saving;

/// <summary>Blocks as one page that needs no other file. All text is encoded, and the page forbids scripts besides.</summary>
internal sealed class Html
{
    private readonly StringBuilder body = new();
    private string figureName = "figure";
    private double room = double.PositiveInfinity;
    private int figures;
    private int level;

    public static string Page(string title, IEnumerable<Block[]> results, Block[] footer)
    {
        var html = new Html();
        foreach (var blocks in results)
            html.Add("section", blocks);
        html.Add("footer", footer);
        using var style = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream("page.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Text(title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            <h1>{Text(title)}</h1>
            {html.body}</body>
            </html>

            """;
    }

    /// <summary>One result, for a page that holds others already and so needs its pictures' ids to be new.</summary>
    public static string Fragment(Block[] blocks) => Fitted(blocks, double.PositiveInfinity);

    /// <summary>The same, with its pictures drawn to fit so many pixels.</summary>
    public static string Fitted(Block[] blocks, double room)
    {
        var html = new Html { figureName = $"figure-{Guid.NewGuid():N}-", room = room };
        html.Add("section", blocks);
        return html.body.ToString();
    }

    private static string Text(string text) => WebUtility.HtmlEncode(Cells.Safe(text));

    private static string Head(int rank, string text, string look = "") => $"<h{rank}{look}>{Text(text)}</h{rank}>";

    private void Add(string tag, Block[] blocks) =>
        body.Append('<')
            .Append(tag)
            .Append(">\n")
            .AppendJoin('\n', blocks.In(Medium.Screen).Select(Of))
            .Append("\n</")
            .Append(tag)
            .Append(">\n");

    private string Of(Block block) =>
        block switch
        {
            Section section => Head((level = section.Level) + 1, section.Text, " class=\"section\""),
            Heading heading => Head(level + 2, heading.Text),
            Paragraph paragraph => $"<p{(paragraph.Strong ? " class=\"result\"" : "")}>{Text(paragraph.Text)}</p>",
            Note { Kind: NoteKind.Remark } note => $"<p class=\"remark\">{Text(note.Text)}</p>",
            Note note => $"<p class=\"{(note.Kind == NoteKind.Problem ? "problem" : "warning")}\">{Text(note.Whole)}</p>",
            Grid grid => Table(grid),
            Worked step => $"<div class=\"step\"><p>{step.Number}. {Text(step.Title)}</p>"
                + (step.Remark is null ? "" : $"<p class=\"remark\">{Text(step.Remark)}</p>")
                + $"{string.Concat(step.Lines.Select(Equation))}</div>",
            Graphic graphic => Figure(Svg.Of(graphic, figureName + Digits.Count(++figures), room)),
            Verbatim text => Lines(text),
            _ => Lines(new([.. TextLayout.Lines([block], TextLayout.UsualWidth).Select(line => line.Text)])),
        };

    // Its width in the letters of the text around it, so that a page can keep the labels as large as that text.
    private static string Figure(string svg)
    {
        const double PixelsToALetter = 14.5;
        var width = (double)XElement.Parse(svg).Attribute("width")!;
        return $"<figure style=\"--width: {Digits.Fixed(width / PixelsToALetter, 1)}em\">{svg}</figure>";
    }

    private static string Lines(Verbatim text)
    {
        var lines = text.Text.Select(WebUtility.HtmlEncode);
        return text.IsAligned ? $"<pre>\n{string.Join('\n', lines)}</pre>" : $"<p>{string.Join("<br>\n", lines)}</p>";
    }

    private static string Equation(string[] sides) =>
        $"<div class=\"equation\"><span>{Symbols(sides[0])}</span><div>"
        + string.Join(' ', sides.Skip(1).Select(side => $"<span>= {Symbols(side)}</span>"))
        + "</div></div>";

    private static string Symbols(string formula) =>
        Text(formula)
            .Replace("_L", "<sub>L</sub>", StringComparison.Ordinal)
            .Replace("_U", "<sub>U</sub>", StringComparison.Ordinal);

    private static string Table(Grid grid)
    {
        var columns = grid.Columns;
        string Cell(string tag, int i, string text) =>
            $"<{tag}{(columns[i].Numeric ? " class=\"number\"" : "")}>{Text(text)}</{tag}>";
        var groups = GridColumn
            .Runs(columns)
            .Select(run => $"<th colspan=\"{run.Span}\"{(run.Group == "" ? "" : " class=\"group\"")}>{Text(run.Group)}</th>");
        return "<div class=\"table\"><table>\n<thead>"
            + (columns.All(column => column.Group == "") ? "" : $"<tr>{string.Concat(groups)}</tr>")
            + $"<tr>{string.Concat(columns.Select((column, i) => Cell("th", i, column.Title)))}</tr></thead>\n<tbody>\n"
            + string.Concat(
                grid.Rows.Select(row => $"<tr>{string.Concat(row.Select((cell, i) => Cell("td", i, cell.Text)))}</tr>\n")
            )
            + "</tbody></table></div>";
    }
}
