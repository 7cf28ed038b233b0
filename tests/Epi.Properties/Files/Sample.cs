using System.Text;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Files;

/// <summary>A scratch file, and ways to look at what was read from it.</summary>
internal sealed class Sample : IDisposable
{
    private readonly Scratch scratch = new();

    public Sample(byte[] bytes) => File.WriteAllBytes(Path = System.IO.Path.Combine(scratch.Folder, "list.csv"), bytes);

    public Sample(string text)
        : this(Encoding.UTF8.GetBytes(text)) { }

    public string Path { get; }

    public static Validation<Problem, LineList> Read(byte[] bytes)
    {
        using var sample = new Sample(bytes);
        return Effects.Read(sample.Path);
    }

    public static string[] Cells(Validation<Problem, LineList> list, string name) =>
        Selection.Of(list.OrThrow(), [name]).OrThrow().Column(name) is var column
            ? column.ForEachRow(column.Values.ForEach(column.Values.Text))
            : [];

    public static Validation<Problem, double[]> Numbers(Validation<Problem, LineList> list, string name) =>
        list.Then(l => Selection.Of(l, [name])).Then(rows => rows.Numbers(name).Result);

    public static Validation<Problem, string> Days(Validation<Problem, LineList> list, string name) =>
        list.Then(l => Selection.Of(l, [name]))
            .Then(rows => rows.AsDates(name).Result)
            .To(days =>
                string.Join(' ', days.Days.Select(day => double.IsNaN(day) ? "-" : CellText.Of(DateOnly.FromDayNumber((int)day))))
            );

    public static (long, long, long, long, long) Table(
        Validation<Problem, LineList> list,
        string exposure = "smoker",
        string outcome = "ill"
    ) =>
        list.Cohort(exposure, outcome).OrThrow() is var t
            ? (t.ExposedCases, t.ExposedTotal, t.UnexposedCases, t.UnexposedTotal, Expect.Some(t.LeftOut))
            : default;

    public void Dispose() => scratch.Dispose();
}
