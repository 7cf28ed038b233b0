using Microsoft.CodeAnalysis;

namespace Epi.Host.Help;

/// <summary>The lines of a page of help, and the ways to add to them.</summary>
internal sealed class HelpSheet(int width)
{
    private const char Glue = '\u00A0';

    public List<TextLine> Lines { get; } = [];

    /// <summary>How many rows of a screen it takes. An example is one line, however long.</summary>
    public int Rows => Lines.Sum(line => Math.Max(1, (Cells.Width(line.Text) + width - 1) / width));

    public void Line(string text, Emphasis emphasis = Emphasis.None, int indent = 0, int hang = 0)
    {
        var room = Cells.Width(text) + indent <= width ? width : width - indent - hang;
        foreach (var (i, line) in Cells.Wrap(text, room).Index())
            Lines.Add(new(new string(' ', indent + (i == 0 ? 0 : hang)) + line.Replace(Glue, ' '), emphasis));
    }

    /// <summary>A blank line, unless the page is empty.</summary>
    public void Gap()
    {
        if (Lines.Count > 0)
            Line("");
    }

    public void Pairs(IReadOnlyList<(string Name, string Text)> pairs)
    {
        var column = pairs.Select(pair => Cells.Width(pair.Name)).DefaultIfEmpty().Max();
        foreach (var (name, text) in pairs)
        {
            if (column > width / 2)
            {
                Line(name, indent: 2);
                Line(text, indent: 6);
                continue;
            }

            foreach (var (i, line) in Cells.Wrap(text, width - column - 4).Index())
                Lines.Add(new($"  {Cells.Pad(i == 0 ? name : "", column, toRight: false)}  {line}"));
        }
    }

    public void Define(Term term)
    {
        Gap();
        Line($"{term.Name}: {char.ToLowerInvariant(term.Meaning[0])}{term.Meaning[1..]}.", hang: 2);
        if (term.Synonyms is not [])
            Line($"Also called: {string.Join(", ", term.Synonyms)}.", indent: 2);
        Line($"In Greek: {string.Join(", ", term.Greek)}.", indent: 2);
    }

    /// <summary>In one piece, whatever its length, so that it can be copied.</summary>
    public void Example(Entry entry)
    {
        if (entry.Doc.Example is { } example)
            Lines.Add(new($"  Try: {Examples.WithNames(example, entry.Name)}"));
    }

    /// <summary>The signature, whose lines break between parameters and not inside one, and the summary.</summary>
    public void Describe(Entry entry)
    {
        Gap();
        var signature = Signatures.Of(entry.Symbol).Replace(' ', Glue).Replace($",{Glue}", ", ", StringComparison.Ordinal);
        Line(signature.Replace($"{Glue}→", " →", StringComparison.Ordinal), Emphasis.Strong, hang: 4);
        Line(entry.Doc.Summary, indent: 2);
    }

    /// <summary>What a type has: its own members, and the functions that follow it after a dot.</summary>
    public void Members(ITypeSymbol type)
    {
        var lineage = new List<string>();
        for (var ancestor = type; ancestor is not null; ancestor = ancestor.BaseType)
            lineage.Add(ancestor.Name);
        var members = Reference.Entries.Where(member =>
            member.Symbol is not (ITypeSymbol or { IsOverride: true, Name: nameof(ToString) })
            && (Signatures.Receiver(member.Symbol) ?? member.Symbol.ContainingType) is { } owner
            && lineage.Contains(owner.Name)
        );
        Pairs([
            .. members
                .DistinctBy(member => member.Name)
                .Select(member => ($".{member.Name}{(member.Symbol is IMethodSymbol ? "()" : "")}", member.Doc.Summary)),
        ]);
    }

    /// <summary>The methods, tests and so on that these summaries name.</summary>
    public void Choices(IEnumerable<Entry> entries)
    {
        var choices = new List<(string, string)>();
        foreach (var entry in entries)
        {
            var words = entry.Doc.Summary.Replace("-", "", StringComparison.Ordinal).Split([' ', ',', '.', ':', ';', '(', ')']);
            var named = ((entry.Symbol as IMethodSymbol)?.Parameters ?? [])
                .Where(parameter => parameter.Type.TypeKind == TypeKind.Enum)
                .SelectMany(parameter => parameter.Type.GetMembers().OfType<IFieldSymbol>())
                .Where(choice => words.Contains(choice.Name));
            choices.AddRange(named.Select(choice => (Signatures.Of(choice), XmlDocs.Of(choice)?.Summary ?? "")));
        }

        if (choices.Count > 0)
            Gap();
        Pairs([.. choices.Distinct()]);
    }

    /// <summary>Makes an addition, or takes it back and gives false if the page would then be longer than this.</summary>
    public bool IfItFits(int rows, Action add)
    {
        var before = Lines.Count;
        add();
        if (Rows <= rows)
            return true;
        Lines.RemoveRange(before, Lines.Count - before);
        return false;
    }
}
