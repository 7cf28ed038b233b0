namespace Epi;

/// <summary>
/// The cases and the time of split follow-up's pieces. Their other columns repeat for each person, so the rows carry a warning,
/// which only an analysis of these two takes back.
/// </summary>
internal static class PieceColumns
{
    public const string CautionCode = "split-rows";
    public const string Cases = "cases";

    private const string TimePrefix = "person-";

    public static string Time(TimeUnit unit) => TimePrefix + unit.Plural;

    public static Warning Caution(string source, string time) =>
        new(
            CautionCode,
            $"These rows are pieces of follow-up. A person has one in each band, and the columns of {source} repeat in each, so "
                + $"those count people, events and time more than once. Give \"{Cases}\" and \"{time}\" to Rates, RateCohort or Poisson."
        );

    /// <summary>Whether these are the two columns, or were made from them.</summary>
    public static bool Are(Selection rows, Variable cases, Variable time)
    {
        IEnumerable<string> Sources(Variable variable) =>
            rows
                .List.ColumnsOf(variable)
                .Unwrap()
                .SelectMany(position => rows.Column(position).MadeFrom.Append(rows.List.Columns[position]));
        return Sources(cases).Contains(Cases) && Sources(time).Any(name => name.StartsWith(TimePrefix, StringComparison.Ordinal));
    }
}
