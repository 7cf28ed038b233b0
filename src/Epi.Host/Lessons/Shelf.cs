namespace Epi.Host.Lessons;

/// <summary>A lesson's script. Its first line, a comment, is its title, and the next says what it is about.</summary>
internal sealed record LessonFile(Source Source, int? Number = null)
{
    public string Title => Comment(0) ?? Path.GetFileNameWithoutExtension(Source.Path!);

    public string About => Comment(1) ?? "";

    public string Heading => Number is { } number ? $"Lesson {number}: {Title}" : Title;

    private string? Comment(int index) =>
        Source
            .Code.Split('\n')
            .SkipWhile(line => line.StartsWith("#!", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal))
            .ElementAtOrDefault(index)
            ?.TrimStart('/')
            .Trim();
}

/// <summary>The lessons that come with Epi.</summary>
internal sealed record Shelf : Printable
{
    private static readonly string Folder = Disk.Installed("lessons");

    public static LessonFile[] All =>
        field ??= [
            .. (Directory.Exists(Folder) ? Directory.GetFiles(Folder, "??-*.csx") : [])
                .Order(StringComparer.Ordinal)
                .Select(path => new LessonFile(new(Source.ReadText(path), path), NumberOf(Path.GetFileName(path)[..2]))),
        ];

    public IReadOnlyList<object> Lessons { get; } =
    [
        .. All.Select(lesson => new
        {
            lesson.Number,
            lesson.Title,
            lesson.About,
        }),
    ];

    /// <summary>The lesson of this number or in this file, or null and the reason.</summary>
    public static LessonFile? Find(string name, out string error)
    {
        var number = NumberOf(name);
        if (number is null && (File.Exists(name) || name.EndsWith(".csx", StringComparison.OrdinalIgnoreCase)))
            return Source.Read(name, out error) is { } source ? new(source) : null;
        error =
            $"There is no lesson {Words.Quote(name)}. Give a number from 1 to {All.Length}, or a .csx file. "
            + "epi learn alone lists the lessons.";
        return Array.Find(All, lesson => lesson.Number == number);
    }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading("A first course in epidemiology"),
            new Grid(
                [new(""), GridColumn.Words("Lesson"), GridColumn.Words("About")],
                [.. All.Select(lesson => new[] { Digits.Count(lesson.Number ?? 0), lesson.Title, lesson.About })]
            ),
            new Paragraph("Each takes about ten minutes. Start with: epi learn 1"),
        ];

    private static int? NumberOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
