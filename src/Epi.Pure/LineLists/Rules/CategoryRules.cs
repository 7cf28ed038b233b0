namespace Epi;

/// <summary>A column that holds nothing but yes and no.</summary>
internal sealed record AsAnswer(Selection Rows, Variable Variable, ColumnData Column) : ColumnUse(Rows, Variable, Column);

/// <summary>A column whose values tell rows apart. In a join, the other list's column is its partner.</summary>
internal record AsKey(Selection Rows, Variable Variable, ColumnData Column, Sameness Sameness) : ColumnUse(Rows, Variable, Column)
{
    public (Selection Rows, ColumnData Column)[] Partners { get; init; } = [];
}

/// <summary>A column whose values are groups, in an order.</summary>
internal sealed record AsCategory(Selection Rows, Variable Variable, ColumnData Column, Sameness Sameness)
    : AsKey(Rows, Variable, Column, Sameness);

internal static partial class Rules
{
    private static Rule[] OfCategories => [For<AsAnswer>(LoneLetters), For<AsKey>(MergedSpellings)];

    private static Warning? LoneLetters(AsAnswer use)
    {
        if (use.Values is not WrittenValues { HasLabels: false, AnswerWords.AreBeyondDoubt: false } values)
            return null;

        // Where other columns answer with such letters too, S and N are sí and no, and a lone N is no.
        var answering = values.Source.Sample.Where(other =>
            other.AllAnswers && values.Present.All(value => other.AnswerWords.Has(Notation.Folded(values.Text(value))))
        );
        var letter = values.Present.OrderBy(value => values.Answer(value) != true).First();
        return answering.Take(2).Count() == 2
            ? null
            : Warnings.LoneLetter(use.At, values.Examples(), Words.Quote(values.Text(letter)), values.Answer(letter) == true);
    }

    private static Warning? MergedSpellings(AsKey use)
    {
        // Most columns have none, and then their rows need not be gone through.
        if (!use.Sameness.Merged((_, _) => true).Any())
            return null;
        long[][] held = [use.Rows.Held(use.Column), .. use.Partners.Select(other => other.Rows.Held(other.Column))];
        return use.Sameness.Merged((side, value) => held[side][value] > 0).ToArray() is [_, ..] merged
            ? Warnings.MergedSpellings(use.At, merged)
            : null;
    }
}
