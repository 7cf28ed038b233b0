using Microsoft.CodeAnalysis;

namespace Epi.Host.Help;

/// <summary>What <c>#help</c> shows: the contents, a topic, or one function or type.</summary>
internal sealed class HelpPages(int width)
{
    private const int MostMatches = 8;
    private const char Glue = '\u00A0';

    private readonly List<TextLine> lines = [];

    /// <summary>The page for a word, or null if nothing is known by it.</summary>
    public static List<TextLine>? Of(string word, int width)
    {
        var page = new HelpPages(width);
        if (word == "")
            page.Contents();
        else if (Reference.SameWord(word, "keys"))
            page.Pairs(PromptText.Keys);
        else if (Reference.SameWord(word, "commands"))
            page.Pairs(PromptText.Commands);
        else if (Reference.SameWord(word, "basics"))
            page.Pairs(PromptText.Basics);
        else if (Reference.SameWord(word, "glossary"))
            page.Pairs([.. Glossary.Terms.Select(term => (term.Name, term.Meaning))]);
        else
            page.Subject(word);
        return page.lines.Count == 0 ? null : page.lines;
    }

    /// <summary>Every word that has a page.</summary>
    public static IEnumerable<string> Subjects =>
        Reference
            .Topics.Select(topic => topic.Key)
            .Concat(["basics", "commands", "keys", "glossary"])
            .Concat(
                Reference
                    .Entries.Where(entry => entry.Topic is not null || entry.Symbol is ITypeSymbol)
                    .Select(entry => entry.Name)
            )
            .Distinct();

    private void Contents()
    {
        Line("Topics, as in #help occurrence", Emphasis.Strong);
        var column = Reference.Topics.Max(topic => topic.Key.Length);
        Pairs([
            ("basics", "The little C# that you need"),
            ("keys", "Editing, completion and history"),
            ("glossary", "Each measure. Help knows its synonyms and its Greek name"),
            .. Reference.Topics.Select(topic =>
                (topic.Key, Sample([.. topic.Select(entry => entry.Name).Distinct()], width - column - 4))
            ),
        ]);
        Line("");
        Line("Commands", Emphasis.Strong);
        Pairs(PromptText.Commands);
    }

    // As many names as fit on a line.
    private static string Sample(string[] names, int room) =>
        Enumerable
            .Range(1, names.Length)
            .Reverse()
            .Select(count => string.Join(", ", names[..count]) + (count < names.Length ? ", …" : ""))
            .FirstOrDefault(text => text.Length <= room)
        ?? "…";

    private void Subject(string word)
    {
        // "table.RiskRatio()" asks about RiskRatio.
        var name = word.Split('(')[0].Split('.')[^1];
        var named = Reference.Named(name);
        if (named.Any(entry => entry.Topic is not null || entry.Symbol is ITypeSymbol))
            named = [.. named.Where(entry => entry.Topic is not null || entry.Symbol is ITypeSymbol)];
        if (named.Any(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            named = [.. named.Where(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))];

        // A synonym stands for its functions: "OR" is the odds ratio, and only "Or" the method that joins conditions.
        var terms = Glossary.Named(word);
        if (terms.Length > 0 && !named.Any(entry => entry.Topic is not null || entry.Name == name))
            named = [.. terms.SelectMany(term => term.Functions).SelectMany(Functions)];

        // "cohort" is the topic, and "Cohort" the function.
        var topic = Reference.Topics.FirstOrDefault(topic => Reference.SameWord(topic.Key, word));
        if (topic is not null && !named.Any(entry => entry.Name == name))
        {
            Listing([.. Reference.Named(word).Where(entry => entry.Topic is not null).Union(topic)]);
            return;
        }

        foreach (var term in terms)
            Define(term);
        foreach (var entry in named)
            Describe(entry);
        Choices(named);
        if (topic is not null)
            Line($"See also #help {topic.Key}.", Emphasis.Faint);
        if (named.Length > 0 || word.Length < 4)
            return;

        Entry[] mentions =
        [
            .. Glossary
                .Mentioning(word)
                .SelectMany(term => term.Functions)
                .SelectMany(Functions)
                .Concat(
                    Reference.Entries.Where(entry =>
                        entry.Topic is not null
                        && $"{entry.Name} {entry.Doc.Summary}".Contains(word, StringComparison.OrdinalIgnoreCase)
                    )
                )
                .DistinctBy(entry => entry.Name)
                .Take(MostMatches),
        ];
        if (mentions.Length > 0)
            Listing(mentions);
    }

    private static IEnumerable<Entry> Functions(string name) =>
        Reference.Entries.Where(entry => entry.Topic is not null && entry.Name == name);

    private void Define(Term term)
    {
        Line($"{term.Name}: {char.ToLowerInvariant(term.Meaning[0])}{term.Meaning[1..]}.");
        if (term.Synonyms is not [])
            Line($"Also called: {string.Join(", ", term.Synonyms)}.", indent: 2);
        Line($"In Greek: {string.Join(", ", term.Greek)}.", indent: 2);
    }

    private void Listing(Entry[] entries)
    {
        foreach (var entry in entries)
        {
            var dot = Signatures.Receiver(entry.Symbol) is null ? "" : ".";
            Line(dot + (entry.Symbol is IMethodSymbol method ? Signatures.Brief(method) : entry.Name), Emphasis.Strong, hang: 4);
            Line(entry.Doc.Summary, indent: 2);
        }

        Line($"For one in full, with an example: #help {entries[0].Name}", Emphasis.Faint);
    }

    private void Describe(Entry entry)
    {
        if (lines.Count > 0)
            Line("");

        // Lines break between parameters, not inside one.
        var signature = Signatures.Of(entry.Symbol).Replace(' ', Glue).Replace($",{Glue}", ", ", StringComparison.Ordinal);
        Line(signature.Replace($"{Glue}→", " →", StringComparison.Ordinal), Emphasis.Strong, hang: 4);
        Line(entry.Doc.Summary, indent: 2);

        // In one piece, whatever its length, so that it can be copied.
        if (entry.Doc.Example is { } example)
            lines.Add(new($"  Try: {example}"));
        if (entry.Symbol is not ITypeSymbol type)
            return;

        var lineage = new List<string>();
        for (var ancestor = type; ancestor is not null; ancestor = ancestor.BaseType)
            lineage.Add(ancestor.Name);
        Pairs([
            .. Reference
                .Entries.Where(member =>
                    member.Symbol is not (ITypeSymbol or { IsOverride: true, Name: nameof(ToString) })
                    && (Signatures.Receiver(member.Symbol) ?? member.Symbol.ContainingType) is { } owner
                    && lineage.Contains(owner.Name)
                )
                .DistinctBy(member => member.Name)
                .Select(member => ($".{member.Name}{(member.Symbol is IMethodSymbol ? "()" : "")}", member.Doc.Summary)),
        ]);
    }

    // The methods, tests and so on that the summaries name.
    private void Choices(Entry[] entries)
    {
        var choices = new List<(string, string)>();
        var described = entries.Where(entry => entry.Symbol is ITypeSymbol).Select(entry => entry.Name).ToArray();
        foreach (var entry in entries)
        {
            var words = entry.Doc.Summary.Replace("-", "", StringComparison.Ordinal).Split([' ', ',', '.', ':', ';', '(', ')']);
            var named = ((entry.Symbol as IMethodSymbol)?.Parameters ?? [])
                .Select(parameter => parameter.Type)
                .Where(type => type.TypeKind == TypeKind.Enum && !described.Contains(type.Name))
                .SelectMany(type => type.GetMembers().OfType<IFieldSymbol>())
                .Where(choice => words.Contains(choice.Name));
            choices.AddRange(named.Select(choice => (Signatures.Of(choice), XmlDocs.Of(choice)?.Summary ?? "")));
        }

        if (choices.Count > 0)
            Line("");
        Pairs([.. choices.Distinct()]);
    }

    private void Pairs(IReadOnlyList<(string Name, string Text)> pairs)
    {
        var column = pairs.Select(pair => Cells.Width(pair.Name)).DefaultIfEmpty().Max();
        foreach (var (name, text) in pairs)
        {
            if (column > width / 2)
            {
                Line(name, indent: 2);
                Line(text, indent: 6);
            }
            else
            {
                lines.AddRange(
                    Cells
                        .Wrap(text, width - column - 4)
                        .Select((line, i) => new TextLine($"  {Cells.Pad(i == 0 ? name : "", column, toRight: false)}  {line}"))
                );
            }
        }
    }

    private void Line(string text, Emphasis emphasis = Emphasis.None, int indent = 0, int hang = 0) =>
        lines.AddRange(
            Cells
                .Wrap(text, Cells.Width(text) + indent <= width ? width : width - indent - hang)
                .Select(
                    (line, i) => new TextLine(new string(' ', indent + (i == 0 ? 0 : hang)) + line.Replace(Glue, ' '), emphasis)
                )
        );
}
