namespace Epi;

/// <summary>Tells of the spellings that a result rests on merging.</summary>
internal static class Merges
{
    private const int MostSpellingsNamed = 3;

    public static void WarnOfMerges(
        this Selection rows,
        Variable variable,
        Sameness sameness,
        params (Selection Rows, ColumnData Column)[] sides
    )
    {
        // Most columns have none, and then their rows need not be gone through.
        if (!sameness.Merged((_, _) => true).Any())
            return;
        var held = Array.ConvertAll(sides, side => side.Rows.Held(side.Column));
        var merged = sameness.Merged((side, value) => held[side][value] > 0).ToArray();
        if (merged.Length > 0)
            rows.Warn(Warning(rows.Place(variable), variable, merged));
    }

    /// <summary>The warning for values that were taken for one though they are spelled differently.</summary>
    public static Warning Warning(string place, Variable variable, IReadOnlyCollection<string[]> merged)
    {
        var named = merged.Take(MostSpellingsNamed).Select(spellings => Words.SomeQuoted(spellings, 4));
        var more = merged.Count > MostSpellingsNamed ? $"; and {Digits.Count(merged.Count - MostSpellingsNamed)} more" : "";
        return new(
            "merged-spellings",
            $"{place} has spellings that were taken for one value: {string.Join("; ", named)}{more}. "
                + $"If they differ, use {variable.Code}.AsWritten()."
        );
    }
}
