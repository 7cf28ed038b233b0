namespace Epi;

/// <summary>Anything that Epi prints as text and tables. <c>ToString()</c> gives what the prompt shows.</summary>
public abstract record Printable
{
    private protected Printable()
    {
    }

    /// <summary>The result as aligned plain text, within 80 columns, the same in every culture.</summary>
    public sealed override string ToString() => TextLayout.Plain(Blocks());

    /// <summary>The one description of this result, from which every medium draws it.</summary>
    internal abstract IEnumerable<Block> Blocks();
}

/// <summary>A piece of a result's description. Its strings are plain text, never markup.</summary>
internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text, bool Strong = false) : Block;

internal enum NoteKind
{
    Remark,
    Warning,
    Problem,
}

internal sealed record Note(NoteKind Kind, string Text, string? Code = null) : Block;

/// <summary>A table. Its first column names the rows.</summary>
internal sealed record Grid(IReadOnlyList<GridColumn> Columns, IReadOnlyList<string[]> Rows) : Block;

/// <summary>A column of numbers, set to the right, or of words. Neighbors with the same group share a title above.</summary>
internal sealed record GridColumn(string Title, bool Numeric = true, string Group = "")
{
    public static GridColumn Words(string title = "") => new(title, Numeric: false);
}
