namespace Epi;

/// <summary>The rows that an analysis uses and those that it leaves out, with the columns that may be at fault.</summary>
internal sealed record AsUsed(Selection Rows, Func<int, bool> IsComplete, int[] Columns, long Used, long LeftOut) : Use(Rows)
{
    public bool IsLeftOut(int row) => Rows.Chosen(row) == Truth.Missing || (Rows.Chosen(row) == Truth.Yes && !IsComplete(row));

    public bool IsUsed(int row) => Rows.Counts(row) && IsComplete(row);
}

// The rules about one person in several rows.
internal static partial class Rules
{
    // Beyond this, a column is read for its repeats only if the first rows have some.
    private const int ManyRows = 20_000;

    private static readonly string[] Persons =
        "RECORD PATIENT PERSON PARTICIPANT SUBJECT RESPONDENT INDIVIDUAL CHILD INFANT WOMAN CLIENT CASE PAT PT SUBJ USUBJ P".Split(
            ' '
        );
    private static readonly string[] Identifiers = ["ID", "SEQN", "MRN", "PATIENT", "PARTICIPANT", "SUBJECT", "PERSON"];

    private static Rule[] OfPeople => [For<AsUsed>(RepeatedPeople)];

    private static Warning? RepeatedPeople(AsUsed use)
    {
        var rows = use.Rows;
        if (
            rows.List.MayRepeat
            || rows.Provenance.Settled.Contains(Code.OverlappingRows)
            || rows.Provenance.Raised.Any(w => w.Kind == Code.SplitRows)
        )
            return null;
        return PeopleIn(rows)
            .Select(each =>
                each.Keys.Repeating(rows, use.IsComplete) is { } where
                    ? Warnings.RepeatedPeople(rows.Place(each.Id), where, each.Id.KeyCode)
                    : null
            )
            .FirstOrDefault(warning => warning is not null);
    }

    /// <summary>The columns that seem to say whose each row is, and that the analysis has not been told of.</summary>
    private static IEnumerable<(NamedColumn Id, RowKeys Keys)> PeopleIn(Selection rows)
    {
        var (list, source) = (rows.List, rows.List.Step.Origin.Source);
        static bool HasRepeats(ColumnData column) => column.RowCount >= column.Values.Count;
        bool MayRepeat(string name) =>
            rows.RowCount <= ManyRows
                ? list.Find(name).Then(position => list.Step.Column(position, rows.State.Chosen)).Exists(HasRepeats)
                : source?.Names.Named(name) is [var own] && HasRepeats(source.Preview[own]);
        // Beside another identifier, a case's names a matched set.
        var isRedcap = list.Columns.Any(name =>
            name.StartsWith("redcap_", StringComparison.Ordinal) || name is "Repeat Instance" or "Event Name"
        );
        string[] named = [.. list.Columns.Where((name, i) => IsIdentifier(name) || (i == 0 && isRedcap))];
        bool IsOfSets(string name) => named.Length > 1 && new NamedColumn(name).IsNamedWith("CASE");
        foreach (var name in named.Where(name => list.Weight is null && !IsOfSets(name) && MayRepeat(name)))
        {
            var id = new NamedColumn(name);
            if (
                list.Find(name) is not { IsSuccess: true } position
                || (rows.Variables is not [] && rows.Positions.Contains(position.Unwrap()))
            )
                continue;
            var read = Selection.For(list, id).Then(all => RowKeys.Of(id, all).Result);

            // A few values in very many rows are a place in a household, or a category.
            if (read.IsSuccess && read.Unwrap() is { Count: >= 3 } keys && 30L * keys.Count >= rows.RowCount)
                yield return (id, keys);
        }
    }

    private static bool IsIdentifier(string name)
    {
        var joined = string.Concat(Notation.Folded(name).Where(char.IsLetter));
        bool IsOf(string who) =>
            joined == who + "ID"
            || joined == "ID" + who
            || (who.Length > 4 && ((string[])["NO", "NR", "NUMBER", "CODE"]).Any(end => joined == who + end));
        return Identifiers.Contains(joined) || Persons.Any(IsOf);
    }
}
