using Epi.Host.Help;

namespace Epi.Host.Lessons;

/// <summary>A lesson's own words and code. They are shown as any result is, so a report has them too.</summary>
internal static partial class Page
{
    /// <summary>Shows something after a blank line.</summary>
    public static void Show(object value)
    {
        Surroundings.Current.FrontEnd.SetNextApart(true);
        Surroundings.Current.FrontEnd.Show(value);
    }

    public static void Say(string text)
    {
        foreach (var paragraph in BlankLine().Split(text.ReplaceLineEndings("\n").Trim()))
            Show(Passage.Of(paragraph));
    }

    /// <summary>Shows code as if it were typed, with its output to come straight under it, as it does under silent code.</summary>
    public static void Code(string code, object? shownBefore)
    {
        var frontEnd = Surroundings.Current.FrontEnd;
        frontEnd.SetNextApart(shownBefore is not Listing);
        frontEnd.Show(new Listing(code, PromptText.First));
        frontEnd.SetNextApart(false);
    }

    /// <summary>Shows again what a lesson showed before, laid out as it was then.</summary>
    public static void Repeat(IReadOnlyList<object?> shown)
    {
        foreach (var (i, value) in shown.Index())
        {
            if (value is Listing listing)
                Code(listing.Code, shown.ElementAtOrDefault(i - 1));
            else if (value is Passage)
                Show(value);
            else
                Surroundings.Current.FrontEnd.Show(value);
        }
    }

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLine();
}

/// <summary>Code, with its lines set in behind a prompt or a margin.</summary>
internal sealed record Listing : Printable
{
    private readonly string lead;

    public Listing(string code, string lead) => (Code, this.lead) = (code.ReplaceLineEndings("\n"), lead);

    public string Code { get; }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Verbatim(
                [.. Code.Split('\n').Select((line, i) => (i == 0 ? lead : new(' ', lead.Length)) + Cells.Safe(line))],
                IsCode: true
            ),
        ];
}

/// <summary>A heading or a paragraph of a lesson.</summary>
internal sealed partial record Passage : Printable
{
    private readonly Block[] blocks;

    private Passage(string text, IEnumerable<Block> blocks) => (Text, this.blocks) = (text, [.. blocks]);

    public string Text { get; }

    public static Passage Titled(string title) => new(title, [new Heading(title)]);

    /// <summary>Its lines are run together, but for the items of a list, which start with "- " or "(1) ".</summary>
    public static Passage Of(string text)
    {
        var lines = Item()
            .Split(text)
            .Select(item => string.Join(' ', item.Split('\n', StringSplitOptions.TrimEntries)))
            .ToArray();
        return new(string.Join('\n', lines), lines.Select(line => new Paragraph(Operator().Replace(line, "\u00A0$1\u00A0"))));
    }

    internal override IEnumerable<Block> Blocks() => blocks;

    // A formula is not broken at these.
    [GeneratedRegex(" ([−+×±]) ")]
    private static partial Regex Operator();

    [GeneratedRegex(@"\n *(?=- |\(\d\) )")]
    private static partial Regex Item();
}
