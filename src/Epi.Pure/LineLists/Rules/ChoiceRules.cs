namespace Epi;

/// <summary>A column in which <c>Contains</c> has looked for a text, with its answer for each value.</summary>
internal sealed record AsSearch(Selection Rows, Variable Variable, ColumnData Column, string Text, Truth[] Answers)
    : ColumnUse(Rows, Variable, Column);

// The rules about cells that list several choices.
internal static partial class Rules
{
    private static Rule[] OfChoices =>
        [For<AsNumber>(ListsAsDecimals), For<AsCategory>(ListsAsDecimals), For<AsMatch>(ListsAsNo), For<AsSearch>(LongerChoices)];

    private static Warning? ListsAsDecimals(ColumnUse use) =>
        use.Values is WrittenValues { Rules.Exact: false, ListsCodes: true } values
        && use.Find(value => ChoiceLists.HasComma(values, value) && !double.IsNaN(values.Numbers[value])) is { } found
            ? Warnings.ListsAsDecimals(use.At, $"{found}")
            : null;

    private static Warning? ListsAsNo(AsMatch use)
    {
        foreach (var choice in use.Wanted)
        {
            if (
                ChoiceLists.Holding(use.Values, choice) is { } holding
                && use.Find(value => holding[value] && !use.IsYes[value]) is { } found
            )
                return Warnings.ListsAsNo(use.At, $"{found}", choice.Code);
        }

        return null;
    }

    // A text that is a whole choice in some cells was also found inside a longer one, as pain is in chest_pain.
    private static Warning? LongerChoices(AsSearch use)
    {
        if (ChoiceLists.Pieces(use.Text) is not [var key])
            return null;
        bool IsIn(int value)
        {
            var words = ChoiceLists.Words(use.Values.Shown(value)).Select(word => word.Trim('.', ':', '(', ')', '!', '?'));
            return $" {string.Join(' ', words)} ".Contains($" {key} ", StringComparison.Ordinal);
        }

        var isWhole = use.Values.ForEach(value => use.Answers[value] == Truth.Yes && IsIn(value));
        return isWhole.Contains(true) && use.Find(value => use.Answers[value] == Truth.Yes && !isWhole[value]) is { } found
            ? Warnings.LongerChoices(use.At, $"{found}", Literal.Of(use.Text).Code)
            : null;
    }
}
