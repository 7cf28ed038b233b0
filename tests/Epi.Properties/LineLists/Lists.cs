using LanguageExt;

namespace Epi.Properties.LineLists;

/// <summary>Short ways to make a line list, and to look at what it holds.</summary>
internal static class Lists
{
    /// <summary>A CSV file whose lines are set apart by " / ".</summary>
    public static Validation<Problem, LineList> Csv(string text) =>
        Scratch.ListOf(text.Replace(" / ", "\n", StringComparison.Ordinal) + "\n");

    /// <summary>A variable's value in each row, with a dash for a missing one.</summary>
    public static string Values(this Validation<Problem, LineList> list, Variable variable) =>
        string.Join(' ', list.With("value", variable).Rows().OrThrow().Select(row => row.Text("value").IfNone("-")));

    /// <summary>Each category and its count, in order.</summary>
    public static string Counts(this Validation<Problem, LineList> list, Variable variable) =>
        string.Join(", ", list.Frequencies(variable).OrThrow().Rows.Select(row => $"{row.Name}:{row.Count}"));

    /// <summary>The codes of a result's warnings about its data.</summary>
    public static string[] Doubts<T>(this Validation<Problem, T> result)
        where T : Finding =>
        [.. result.OrThrow().Warnings.Select(warning => warning.Code).Where(code => code != "sparse").Distinct()];

    public static string Said<T>(this Validation<Problem, T> result, string code)
        where T : Finding => Assert.Single(result.OrThrow().Warnings, warning => warning.Code == code).Message;
}
