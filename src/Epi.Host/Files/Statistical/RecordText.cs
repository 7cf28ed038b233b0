using System.Text.Unicode;

namespace Epi.Host.Files.Statistical;

/// <summary>
/// Decodes the texts of a statistical file. Many name no encoding, so it is guessed at the first text that needs one.
/// </summary>
internal sealed class RecordText(RecordFile file, Encoding? given)
{
    private const int SampleTexts = 2000,
        SampleRows = 100_000;

    private Encoding? known = given ?? file.Encoding;

    public Encoding Encoding => known ?? Encoding.UTF8;

    public bool IsUnsure { get; private set; }

    public string Decode(string raw)
    {
        if (Ascii.IsValid(raw))
            return raw;
        known ??= Guess(raw);
        var text = known.GetString(Encoding.Latin1.GetBytes(raw));

        // A text that was cut to fit its variable may end inside a character.
        text = text.TrimEnd('\uFFFD');
        IsUnsure |= given is null && text.Contains('\uFFFD');
        return Notation.Trimmed(text).ToString();
    }

    private Encoding Guess(string first)
    {
        StoredColumn[] textColumns = [.. file.Columns.Where(column => column.IsText)];
        var cells = file.Records()
            .Take(SampleRows)
            .SelectMany(record => textColumns.Select(column => column.Cell(record.AsSpan(column.Offset, column.Width))));
        var labels = file.Columns.SelectMany(column =>
            column.Labels.Take(SampleTexts).Select(label => label.Label).Concat([column.Name, column.Label])
        );
        var sample = labels.Concat(cells).Prepend(first).Where(text => !Ascii.IsValid(text)).Take(SampleTexts).ToArray();
        if (2 * sample.Count(text => Utf8.IsValid(Encoding.Latin1.GetBytes(text))) > sample.Length)
            return Encoding.UTF8;
        var (page, isSure) = CodePages.Guess(
            Encoding.Latin1.GetBytes(string.Join('\n', sample.Select(text => text[..Math.Min(text.Length, 200)])))
        );
        IsUnsure = !isSure;
        return page;
    }
}
