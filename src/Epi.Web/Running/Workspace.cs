using System.Text.Json;
using Epi.Host.Compiling;
using Epi.Host.Help;
using Epi.Host.Lessons;
using Epi.Host.Running;
using Epi.Host.Saving;
using LessonPage = Epi.Host.Lessons.Page;

namespace Epi.Web.Running;

/// <summary>What a notebook or a lesson works with: its files, its variables, and the page that it shows things on.</summary>
internal sealed class Workspace
{
    private static readonly JsonSerializerOptions CamelCase = new(JsonSerializerDefaults.Web);

    private readonly PageFrontEnd frontEnd = new();
    private readonly Session session;
    private Surroundings around;
    private IReadOnlyList<Completion> completions = [];

    public Workspace(byte[] kit)
    {
        Folder = new(kit);
        (session, around) = (new(frontEnd, Folder), new(frontEnd, []));
        Console.SetOut(frontEnd.Console);
        Console.SetError(frontEnd.Console);
    }

    public Folder Folder { get; }

    public static string Lessons() =>
        JsonSerializer.Serialize(
            Shelf.All.Select(lesson => new
            {
                lesson.Number,
                lesson.Title,
                lesson.About,
            }),
            CamelCase
        );

    /// <summary>One bookmark with all that two of a lesson hold.</summary>
    public static string Join(string ours, string theirs)
    {
        if (Progress.From(ours) is not { } progress)
            return Progress.IsLater(ours) ? ours : theirs;
        progress.Join(Progress.From(theirs));
        return progress.Bookmark;
    }

    /// <summary>The compiler's first work is slow, so it is done while the user is still reading or typing.</summary>
    public static void WarmUp() =>
        Pipeline.Build(
            new("var table = Cohort(1, 2, 1, 2); table.RiskRatio()"),
            PageLoader.Instance.Empty,
            PageLoader.Instance,
            out _
        );

    public async Task<bool> Run(string code, int cell)
    {
        Surroundings.Current = around;
        frontEnd.Told.Begin($"{cell}");
        return await session.Submit(new(code)) is Outcome.Finished;
    }

    /// <summary>Forgets every variable and file, and what has been told.</summary>
    public void Reset()
    {
        session.Reset();
        frontEnd.Told.Forget();
        Folder.Empty();
        around = new(frontEnd, []);
    }

    /// <summary>Keeps all that is shown from here on, and the hashes of the files that are read.</summary>
    public void StartReport()
    {
        around = around with { Inputs = new(hashed: true) };
        Console.SetOut(frontEnd.StartRecord().Watching(frontEnd.Console));
    }

    public void EndReport(bool isWanted)
    {
        Console.SetOut(frontEnd.Console);
        var shown = frontEnd.EndRecord();
        if (!isWanted)
            return;
        Saver.Save(shown, "notebook.docx", "Notebook", around.Inputs, error: null).OrThrow();
        Folder.DownloadWhatIsNew();
    }

    public string Complete(string code, int caret)
    {
        completions = Completions.At(session.Probe, code, caret);
        var words = completions.Select(completion => new { completion.Word, completion.Rank });
        return JsonSerializer.Serialize(new { From = Completions.WordAt(code, caret).Start, Words = words }, CamelCase);
    }

    public string Summary(string word) => completions.FirstOrDefault(completion => completion.Word == word)?.Summary() ?? "";

    /// <summary>Takes a lesson, until it ends or the student leaves. Gives false if its own code failed.</summary>
    public async Task<bool> Learn(string name, string seed)
    {
        Reset();
        var found = name.All(char.IsAsciiDigit) ? name : Folder.Enter(name);
        var lesson = Shelf.Find(found, out var error)
            ?? throw new FileNotFoundException(found == name ? $"There is no lesson {name}." : error);
        var inLesson = Surroundings.Current = around with { ScriptFolder = lesson.Source.Folder };
        LessonPage.Show(Passage.Titled(lesson.Heading));
        var tutor = new Tutor(lesson, new Student(frontEnd), session, frontEnd) { HasButtons = true };
        return await new Player(lesson, seed, session, inLesson, tutor).Play() is null;
    }
}
