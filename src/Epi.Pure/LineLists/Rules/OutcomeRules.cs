namespace Epi;

/// <summary>The condition that ends a follow-up, the rows that it or a competing one ended, and any column of exit dates.</summary>
internal sealed record AsEvent(Selection Rows, Condition Outcome, Func<int, bool> HasEnded, ColumnData? Exits) : Use(Rows);

internal static partial class Rules
{
    private static Rule[] OfOutcomes => [For<AsEvent>(NamedForCensoring), For<AsEvent>(LaterEvents)];

    // Trials' files code 1 for censored, where others code 1 for the event.
    private static Warning? NamedForCensoring(AsEvent use)
    {
        if (use.Outcome.Underlying is not NamedColumn column)
            return null;
        var name = Notation.Folded(column.Name);
        var words = name.Split([.. name.Where(letter => !char.IsLetter(letter))]);
        var isCensoring =
            column.IsNamedWith("CENSOR", "CENSUR", "CNSR") || words.Any(word => word is "CENS" or "CEN" or "ZENSIERT");
        return !isCensoring || column.IsNamedWith("UNCENS") || words.Any(word => word is "NOT" or "NON")
            ? null
            : Warnings.NamedForCensoring(use.Rows.Place(column));
    }

    // Earliest moves an exit back to the end of the study, but cannot move the event that came with it out of the study.
    private static Warning? LaterEvents(AsEvent use) =>
        use.Exits is { Cutoff: var (end, code), Values.SettledDates: { } days } exits
        && RowList.Of(use.Rows, row => use.HasEnded(row) && days[exits.Codes[row]].Day == end.Day) is { } where
            ? Warnings.LaterEvents(end.Text, where, use.Outcome.Code, code)
            : null;
}
