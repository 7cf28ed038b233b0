namespace Epi.Host.Display;

/// <summary>What <c>Title</c> and <c>Heading</c> give.</summary>
internal sealed record Headline(string Text, int Level) : Printable
{
    internal override IEnumerable<Block> Blocks() => [new Section(Text, Level)];

    internal override Printable WithTitle(string title) => this with { Text = title };
}
