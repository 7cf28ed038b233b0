using System.ComponentModel;
using Epi.Host.Lessons;

namespace Epi;

/// <summary>A lesson's text: any string, or $"…" with results in its braces, which are written as rounded numbers.</summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Prose
{
    private readonly StringBuilder text;

    /// <summary>For the compiler.</summary>
    public Prose(int literalLength, int formattedCount) => text = new(literalLength + formattedCount);

    /// <summary>Takes plain text.</summary>
    public static implicit operator Prose(string text)
    {
        var prose = new Prose(0, 0);
        prose.AppendLiteral(text);
        return prose;
    }

    /// <summary>For the compiler.</summary>
    public void AppendLiteral(string value) => text.Append(value);

    /// <summary>For the compiler.</summary>
    public void AppendFormatted(object? value, string? format = null) =>
        text.Append(
            (Values.Unwrap(value), format) switch
            {
                (string or char or Enum or TimeAmount or RateAmount, null) => Values.Unwrap(value),
                (_, null) => Figures.Text(Figures.Of(value)),
                (_, "%") => Figures.Percent(Figures.Of(value)),
                _ => Figures.Of(value).ToString(format, CultureInfo.InvariantCulture),
            }
        );

    /// <inheritdoc/>
    public override string ToString() => text?.ToString() ?? "";
}
