using Microsoft.CodeAnalysis;

namespace Epi.Host.Help;

/// <summary>What <c>#help</c> shows: the contents, a topic, or one term, function or type.</summary>
internal sealed class HelpPages(int width, int screenRows)
{
    public const int UsualRows = 24;

    private const int MostMatches = 8;
    private const string InFull = " all";

    private readonly HelpSheet sheet = new(width);

    /// <summary>Every word that has a page.</summary>
    public static IEnumerable<string> Subjects =>
        Reference
            .Topics.Select(topic => topic.Key)
            .Concat(["basics", "commands", "keys", "glossary"])
            .Concat(Reference.Entries.Where(IsMain).Select(entry => entry.Name))
            .Distinct();

    // Less the question, the line on how to see more, and the next prompt.
    private int MostRows => screenRows - 3;

    /// <summary>The page for a word, or null if nothing is known by it.</summary>
    public static List<TextLine>? Of(string word, int width, int screenRows = UsualRows)
    {
        var page = new HelpPages(width, screenRows);
        if (word == "")
            page.Contents();
        else if (Reference.SameWord(word, "keys"))
            page.sheet.Pairs(PromptText.Keys);
        else if (Reference.SameWord(word, "commands"))
            page.sheet.Pairs(PromptText.Commands);
        else if (Reference.SameWord(word, "basics"))
            page.sheet.Pairs(PromptText.Basics);
        else if (Reference.SameWord(word, "glossary"))
            page.sheet.Pairs([.. Glossary.Terms.Select(term => (term.Name, term.Meaning))]);
        else if (word.EndsWith(InFull, StringComparison.OrdinalIgnoreCase))
            page.Subject(word[..^InFull.Length].Trim(), inFull: true);
        else
            page.Subject(word, inFull: false);
        return page.sheet.Lines is [] ? null : page.sheet.Lines;
    }

    private static bool IsMain(Entry entry) => entry.Topic is not null || entry.Symbol is ITypeSymbol;

    private static Entry[] Functions(string name) =>
        [.. Reference.Named(name).Where(entry => entry.Topic is not null && entry.Name == name)];

    private static string Call(Entry entry) =>
        (Signatures.Receiver(entry.Symbol) is null ? "" : ".")
        + (entry.Symbol is IMethodSymbol method ? Signatures.Brief(method) : entry.Name);

    // Those that pass, if any does.
    private static Entry[] Prefer(Entry[] entries, Func<Entry, bool> test) =>
        entries.Any(test) ? [.. entries.Where(test)] : entries;

    // As many names as fit on a line.
    private static string Sample(string[] names, int room) =>
        Enumerable
            .Range(1, names.Length)
            .Reverse()
            .Select(count => string.Join(", ", names[..count]) + (count < names.Length ? ", …" : ""))
            .FirstOrDefault(text => text.Length <= room)
        ?? "…";

    private void Contents()
    {
        sheet.Line("Topics, as in #help occurrence", Emphasis.Strong);
        var column = Reference.Topics.Max(topic => topic.Key.Length);
        sheet.Pairs([
            ("basics", "The little C# that you need"),
            ("keys", "Editing, completion and history"),
            ("glossary", "Each measure. Help knows its synonyms and its Greek name"),
            .. Reference.Topics.Select(topic =>
                (topic.Key, Sample([.. topic.Select(entry => entry.Name).Distinct()], width - column - 4))
            ),
        ]);
        sheet.Gap();
        sheet.Line("Commands", Emphasis.Strong);
        sheet.Pairs(PromptText.Commands);
    }

    private void Subject(string word, bool inFull)
    {
        // "table.RiskRatio()" asks about RiskRatio.
        var name = word.Split('(')[0].Split('.')[^1];
        var named = Prefer(Prefer(Reference.Named(name), IsMain), entry =>
            entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

        // A term stands for its functions: "OR" is the odds ratio, and only "Or" the method that joins conditions.
        var terms = Glossary.Named(word);
        var isExact = named.Any(entry => entry.Name == name);
        if (terms is not [] && !isExact)
            named = [.. terms.SelectMany(term => term.Functions).Distinct().SelectMany(Functions)];

        // "cohort" is the topic, and "Cohort" the function.
        var topic = Reference.Topics.FirstOrDefault(topic => Reference.SameWord(topic.Key, word));
        if (topic is not null && !isExact && (terms is [] || topic.Key == word))
            Topic(topic.Key, [.. Reference.Named(word).Where(entry => entry.Topic is not null).Union(topic)], inFull);
        else if (named is [])
            Mentions(word);
        else if (inFull || named.All(entry => entry.Symbol is ITypeSymbol))
            Everything(terms, named);
        else
            OneScreen(word, terms, [.. named.Where(entry => entry.Symbol is not ITypeSymbol)]);
    }

    // A topic that is too long for the screen has its calls without their summaries. "cohort" is a design too.
    private void Topic(string name, Entry[] entries, bool inFull)
    {
        foreach (var design in Glossary.Named($"{name} study"))
        {
            sheet.Define(design);
            sheet.Example(entries[0]);
            sheet.Gap();
        }

        if (sheet.IfItFits(inFull ? int.MaxValue : MostRows + 1, () => Listing(entries)))
            return;
        string[] calls = [.. entries.Select(Call).Distinct()];
        if (!sheet.IfItFits(MostRows, () => Array.ForEach(calls, call => sheet.Line(call, Emphasis.Strong, hang: 4))))
            sheet.Line(string.Join(", ", calls.Select(call => call.Split('(')[0]).Distinct()), Emphasis.Strong);
        sheet.Line($"More: #help {name}{InFull}, or #help {entries[0].Name}", Emphasis.Faint);
    }

    private void OneScreen(string word, Term[] terms, Entry[] entries)
    {
        foreach (var term in terms)
        {
            sheet.Define(term);
            sheet.Example(entries.FirstOrDefault(entry => term.Functions.Contains(entry.Name)) ?? entries[0]);
        }

        if (terms is [])
        {
            sheet.Describe(entries[0]);
            sheet.Example(entries[0]);
        }

        foreach (var entry in entries.DistinctBy(entry => entry.Name).Skip(terms is [] ? 1 : 0))
            sheet.IfItFits(MostRows, () => sheet.Describe(entry));
        sheet.IfItFits(MostRows, () => sheet.Choices(entries.Take(1)));
        sheet.Line(
            $"More: #help {word}{InFull}{(entries[0].Topic is { } topic && topic != word ? $", or #help {topic}" : "")}",
            Emphasis.Faint
        );
    }

    private void Everything(Term[] terms, Entry[] entries)
    {
        foreach (var term in terms)
            sheet.Define(term);
        foreach (var entry in entries)
        {
            sheet.Describe(entry);
            sheet.Example(entry);
            if (entry.Symbol is ITypeSymbol type)
                sheet.Members(type);
        }

        sheet.Choices(entries);
    }

    private void Mentions(string word)
    {
        if (word.Length < 4)
            return;
        var inGlossary = Glossary.Mentioning(word).SelectMany(term => term.Functions).SelectMany(Functions);
        var inSummary = Reference.Entries.Where(entry =>
            entry.Topic is not null && $"{entry.Name} {entry.Doc.Summary}".Contains(word, StringComparison.OrdinalIgnoreCase)
        );
        Entry[] mentions = [.. inGlossary.Concat(inSummary).DistinctBy(entry => entry.Name).Take(MostMatches)];
        if (mentions is not [])
            Listing(mentions, MostRows);
    }

    private void Listing(Entry[] entries, int rows = int.MaxValue)
    {
        foreach (var entry in entries)
        {
            sheet.IfItFits(rows, () =>
            {
                sheet.Line(Call(entry), Emphasis.Strong, hang: 4);
                sheet.Line(entry.Doc.Summary, indent: 2);
            });
        }

        sheet.Line($"For one in full, with an example: #help {entries[0].Name}", Emphasis.Faint);
    }
}
