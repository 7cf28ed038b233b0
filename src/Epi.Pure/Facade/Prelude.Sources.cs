using System.Data.Common;

namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// A line list of the rows that a database query gives. It reads them all, and leaves the reader open. For a table too
    /// large to fetch, let the database count with <c>GROUP BY</c>, and follow with <c>WeightedBy</c>.
    /// </summary>
    /// <param name="reader">What <c>ExecuteReader()</c> gave.</param>
    /// <param name="missing">
    /// Codes for a missing value besides NULL: for every column, or as <c>Column("age").Is(99)</c> for one.
    /// </param>
    /// <param name="decimalMark">For numbers stored as text: "." or ",".</param>
    /// <param name="dateOrder">For dates stored as text, such as 01/02/2020.</param>
    /// <param name="lastYear">The latest year that two digits can stand for; 2049 unless given.</param>
    /// <param name="dayZero">For dates stored as a count of days: the day that is 0, such as "1970-01-01".</param>
    /// <example>
    /// LineListOf(new System.Data.DataTable { Columns = { "ill" }, Rows = { "yes", "no" } }.CreateDataReader())
    /// </example>
    public static Validation<Problem, LineList> LineListOf(
        DbDataReader reader,
        IEnumerable<object>? missing = null,
        string? decimalMark = null,
        DateOrder? dateOrder = null,
        int? lastYear = null,
        string? dayZero = null
    ) => MemorySource.Of(reader, Conventions.Of(missing, decimalMark, dateOrder, lastYear, dayZero));

    /// <summary>
    /// A line list with a row for each record, and a column for each public property, field or dictionary key.
    /// </summary>
    /// <typeparam name="T">A record, a class, an anonymous type or a dictionary.</typeparam>
    /// <param name="records">The rows, which are gone through once.</param>
    /// <param name="missing">
    /// Codes for a missing value besides null: for every column, or as <c>Column("age").Is(99)</c> for one.
    /// </param>
    /// <param name="decimalMark">For numbers stored as text: "." or ",".</param>
    /// <param name="dateOrder">For dates stored as text, such as 01/02/2020.</param>
    /// <param name="lastYear">The latest year that two digits can stand for; 2049 unless given.</param>
    /// <param name="dayZero">For dates stored as a count of days: the day that is 0, such as "1970-01-01".</param>
    /// <example>LineListOf([new { Age = 34, Ill = true }, new { Age = 51, Ill = false }]).Prevalence("ill")</example>
    public static Validation<Problem, LineList> LineListOf<T>(
        IEnumerable<T> records,
        IEnumerable<object>? missing = null,
        string? decimalMark = null,
        DateOrder? dateOrder = null,
        int? lastYear = null,
        string? dayZero = null
    ) => MemorySource.Of(records, Conventions.Of(missing, decimalMark, dateOrder, lastYear, dayZero));

    /// <summary>A line list of rows that <c>Rows()</c> gave, after any LINQ. Its columns keep their kinds, labels and order.</summary>
    /// <example>LineListOf(Read("oswego.csv").Rows()).Prevalence("ill")</example>
    public static Validation<Problem, LineList> LineListOf(Validation<Problem, IReadOnlyList<LineListRow>> rows) =>
        rows.Then(LineListRow.Gather);
}
