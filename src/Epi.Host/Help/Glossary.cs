namespace Epi.Host.Help;

/// <summary>A row of the glossary.</summary>
internal sealed record Term(string Name, string Meaning, string[] Synonyms, string[] Greek, string[] Functions)
{
    public IEnumerable<string> Names => [Name, .. Synonyms, .. Greek];
}

/// <summary>The manual's glossary, read from the page itself so that the two cannot differ.</summary>
internal static class Glossary
{
    public static Term[] Terms => field ??= Read();

    /// <summary>The terms that have this as one of their names.</summary>
    public static Term[] Named(string word) =>
        Array.FindAll(Terms, term => term.Names.Any(name => Reference.SameWord(Bare(name), Bare(word))));

    /// <summary>The terms with this word in a name, as "incidence" is in those of both risk and rate.</summary>
    public static Term[] Mentioning(string word) =>
        Array.FindAll(Terms, term =>
            term.Names.SelectMany(name => name.Split(' ', '-')).Any(part => Reference.SameWord(Bare(part), Bare(word)))
        );

    /// <summary>The longest name of a term that this text has among its words, or null.</summary>
    public static string? Within(string text)
    {
        static string Spaced(string words) => $" {string.Join(' ', words.Split(' ', '-').Select(Bare))} ";

        // An abbreviation counts only in capitals, since "or" is a word too.
        return Terms
            .SelectMany(term => term.Names)
            .Where(name => Spaced(text).Contains(Spaced(name), StringComparison.Ordinal))
            .Where(name => name.Any(char.IsLower) || text.Contains(name, StringComparison.Ordinal))
            .MaxBy(name => name.Length);
    }

    // Greek in capitals drops its accents, and so do many who type in a hurry.
    private static string Bare(string text) => string.Concat(Notation.Folded(text.Replace('×', 'x')).Where(char.IsLetterOrDigit));

    private static Term[] Read()
    {
        static string[] Each(string cell) =>
            cell.Replace("`", "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        using var page = new StreamReader(typeof(Glossary).Assembly.GetManifestResourceStream("glossary")!);
        return
        [
            .. from line in page.ReadToEnd().Split('\n')
            let cells = line.Split('|', StringSplitOptions.TrimEntries)
            where cells is ["", _, _, _, _, ['`', ..], ""]
            select new Term(cells[1], cells[2], Each(cells[3]), Each(cells[4]), Each(cells[5])),
        ];
    }
}
