using Epi.Host.Files;
using Epi.Host.Saving;
using LanguageExt;

namespace Epi.Script;

/// <summary>What scripts and the prompt can do beyond the pure functions: read files, print and save.</summary>
public static class Effects
{
    /// <summary>The arguments after <c>--</c> on the command line.</summary>
    /// <example>Args.Count</example>
    public static IReadOnlyList<string> Args => Surroundings.Current.Args;

    /// <summary>
    /// Reads a line list from a CSV or other text file, a .gz of one, a file of Excel, Stata or SPSS, or a SAS transport file.
    /// It works out how the file is written; <c>Describe()</c> shows each guess, and an option overrules it.
    /// </summary>
    /// <param name="path">The file. It is looked for in the working folder, then beside the running script.</param>
    /// <param name="sheet">A workbook's sheet, the first that holds a table unless given; or a SAS file's data set.</param>
    /// <param name="missing">Codes for missing: <c>[99]</c> for every column, or <c>[Column("age").Is(99)]</c> for one.</param>
    /// <param name="dateOrder">How to read 01/02/2020.</param>
    /// <param name="decimalMark">"." or ",". The other is then taken to be between thousands.</param>
    /// <param name="separator">What is between the fields of a text file, such as ";" or "\t".</param>
    /// <param name="encoding">The name of the text's encoding, such as "utf-8" or "windows-1253".</param>
    /// <param name="headerRow">The row that names the columns, from 1; or 0 if none does.</param>
    /// <param name="lastRow">The last row to read.</param>
    /// <param name="skipRows">Rows that are not people.</param>
    /// <param name="keepRows">Rows that are people, though they look like totals or notes.</param>
    /// <param name="lastYear">The latest year that two digits can stand for; next year unless given.</param>
    /// <param name="dayZero">For dates stored as a count of days: the day that is 0, such as "1960-01-01".</param>
    /// <example>Read("oswego.csv")</example>
    public static Validation<Problem, LineList> Read(
        string path,
        string? sheet = null,
        IEnumerable<object>? missing = null,
        DateOrder? dateOrder = null,
        string? decimalMark = null,
        string? separator = null,
        string? encoding = null,
        int? headerRow = null,
        int? lastRow = null,
        IEnumerable<int>? skipRows = null,
        IEnumerable<int>? keepRows = null,
        int? lastYear = null,
        string? dayZero = null
    ) =>
        LineListFile.Open(
            path,
            Surroundings.Current.ScriptFolder,
            ReadChoices.Of(
                Conventions.Of(missing, decimalMark, dateOrder, lastYear ?? DateTime.UtcNow.Year + 1, dayZero),
                sheet,
                separator,
                encoding,
                headerRow,
                lastRow,
                skipRows,
                keepRows
            )
        );

    /// <summary>Prints a value as the prompt would, or as JSON under <c>--json</c>.</summary>
    /// <example>Show(Prevalence(70, 1038))</example>
    public static void Show(object? value) => Surroundings.Current.FrontEnd.Show(value);

    /// <summary>A value as one line of JSON, with numbers at full precision.</summary>
    /// <example>Json(Prevalence(70, 1038))</example>
    public static string Json(object? value) => JsonText.Of(value);

    /// <summary>
    /// Writes a result, or several, as .docx, .xlsx, .csv, .md, .json or .html; a line list as .csv or .xlsx; and a picture as
    /// .svg or .docx, or its numbers as .csv. It gives the file's full path; or says why it cannot, and leaves any file whole.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).Analyze().Save("cohort.docx")</example>
    public static Validation<Problem, string> Save(this object? result, string path)
    {
        var saved = Saver.Save(result, path, Surroundings.Current.Inputs);
        Surroundings.Current.FrontEnd.TellInTheEnd(saved.Faults());
        return saved;
    }

    /// <summary>The full path of a data file that comes with Epi, for <c>Read</c>.</summary>
    /// <example>Read(ExampleFile("oswego.csv")).Describe()</example>
    public static string ExampleFile(string name) => Disk.Installed("data", name ?? "");
}
