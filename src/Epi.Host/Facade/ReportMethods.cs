using LanguageExt;

namespace Epi.Script;

/// <summary>The title and headings of a report, and titles for its tables.</summary>
public static partial class ReportMethods
{
    /// <summary>A report's title, to give to <c>Show</c> or <c>Save</c>. It takes the place of the file's name.</summary>
    /// <example>Show(Title("Gastroenteritis after a church supper"))</example>
    public static Validation<Problem, Printable> Title(string text) =>
        Check.Text(text).To(Printable (words) => new Headline(words, 0));

    /// <summary>A heading in a report, to give to <c>Show</c> or <c>Save</c>. Levels 2 and 3 are subheadings.</summary>
    /// <example>Show(Heading("Methods"))</example>
    public static Validation<Problem, Printable> Heading(string text, int level = 1) =>
        level is >= 1 and <= 3
            ? Check.Text(text).To(Printable (words) => new Headline(words, level))
            : Problems.OutOfRange(nameof(level), level, "from 1 to 3", "For the title of the whole report, use Title(text).");

    /// <summary>The same table or result under your own title. Call it last: what is made from it has a title of its own.</summary>
    /// <example>Read("oswego.csv").AttackRates("ill").Titled("Table 2. Attack rates by food")</example>
    public static Validation<Problem, T> Titled<T>(this Validation<Problem, T> result, string title)
        where T : Printable => (result, Check.Text(title)).To((value, words) => (T)value.WithTitle(words));
}
