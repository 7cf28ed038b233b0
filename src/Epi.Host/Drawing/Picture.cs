namespace Epi.Script;

/// <summary>A plot. Shown, it is drawn in text; saved as .svg or in a report, it is drawn in full.</summary>
public sealed record Picture : Printable
{
    internal Picture(Graphic graphic) => Graphic = graphic;

    /// <summary>What it is a picture of.</summary>
    public string Title => Graphic.Title;

    /// <summary>How to read it.</summary>
    public string Caption => Graphic.Caption;

    internal Graphic Graphic { get; }

    internal override IEnumerable<Block> Blocks() => [Graphic];

    internal override Printable WithTitle(string title) => new Picture(Graphic.Titled(title, null, null));
}
