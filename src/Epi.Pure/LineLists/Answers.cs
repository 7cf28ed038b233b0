namespace Epi;

/// <summary>Answers a condition for every row.</summary>
internal static class Answers
{
    private const int MostListed = 8;

    public static Validation<Problem, Truth[]> To(Condition condition, Selection rows) =>
        condition switch
        {
            Condition.Threshold c => (
                c.Date is null
                    ? (Check.Finite(c.Cut, $"The cut for {Words.Quote(c.Name)}"), rows.Numbers(c.Name))
                    : (Dates.Given(c.Date), Dates.Of(rows, c.Name).To(days => days[0]))
            ).Then(
                (cut, values) => Checked.Ok(Array.ConvertAll(values, x => double.IsNaN(x) ? Truth.Missing : Of(c.Holds(x, cut))))
            ),
            Condition.OneOf { Values: [_, ..] } c
                when c.Values.All(text => Dates.Given(text).IsSuccess) && rows.Column(c.Name).AsDates.LooksLikeDates => OnDays(
                c,
                rows
            ),
            Condition.OneOf c => OneOf(c, rows),
            Condition.Joined c => (To(c.Left, rows), To(c.Right, rows)).Then(
                (left, right) => Checked.Ok(Join(left, right, c.Both))
            ),
            Condition.Negated c => To(c.Inner, rows)
                .To(answers => Array.ConvertAll(answers, answer => (Truth)(Truth.Yes - answer))),
            _ => YesOrNo(((NamedColumn)condition).Name, rows),
        };

    /// <summary>Joins two sets of answers, into the first.</summary>
    public static Truth[] Join(Truth[] left, Truth[] right, bool both)
    {
        for (var row = 0; row < left.Length; row++)
            if (right[row] < left[row] == both)
                left[row] = right[row];
        return left;
    }

    private static Truth Of(bool yes) => yes ? Truth.Yes : Truth.No;

    private static Validation<Problem, Truth[]> YesOrNo(string? name, Selection rows)
    {
        var column = rows.Column(name);
        var byValue = column.ForEachValue(value => column.YesOrNo(value) is { } yes ? Of(yes) : Truth.Missing);
        bool Unclear(int value) => byValue[value] == Truth.Missing && !column.IsMissing(value);

        // A column with other values and only one of the two answers has its own codes, such as 1/2 or F/M. It stays
        // unclear even when a filter has left only its 1s.
        var ownCodes =
            !(byValue.Contains(Truth.Yes) && byValue.Contains(Truth.No)) && Enumerable.Range(0, column.ValueCount).Any(Unclear);
        var choose = $"Column({Words.Quote(name)})";
        if (ownCodes)
        {
            var first = Words.Quote(column[Enumerable.Range(0, column.ValueCount).First(value => !column.IsMissing(value))]);
            var orCut = column.Numbers.Count(double.IsFinite) > 2 ? $", or give a cut with {choose}.AtLeast(x)" : "";
            return Problems.UnclearValues(
                $"{rows.Place(name)} holds {Values(column)}, and Epi does not guess which means yes.",
                $"Say which, as in {choose}.Is({first}){orCut}."
            );
        }

        return rows.Stray(name, Unclear) is { } found
            ? Problems.UnclearValues(
                $"{rows.Place(name)} should hold yes or no, but has {found}.",
                $"Correct each such cell, or say which values count as yes with {choose}.Is(…) or {choose}.AtLeast(x). "
                    + $"{Selection.IfMissing}"
            )
            : column.ForEachRow(byValue);
    }

    private static Validation<Problem, Truth[]> OneOf(Condition.OneOf condition, Selection rows)
    {
        if (condition.Values.Length == 0 || condition.Values.Contains(null))
            return Problems.Missing($"A value in Column({Words.Quote(condition.Name)}).Is(…)");
        var column = rows.Column(condition.Name);
        var wanted = condition
            .Values.Select(text =>
                (
                    Text: text!,
                    Number: Notation.Number(text),
                    Answer: Notation.Number(text) switch
                    {
                        1 => true,
                        0 => false,
                        _ => column.AnswerWords.Meaning(text!),
                    }
                )
            )
            .ToArray();
        var isYesNo = Enumerable
            .Range(0, column.ValueCount)
            .All(value => column.IsMissing(value) || column.YesOrNo(value) is not null);
        bool Matches(int value) =>
            wanted.Any(w =>
                Notation.Same(column[value], w.Text)
                || column.Numbers[value] == w.Number
                || (isYesNo && w.Answer is not null && column.YesOrNo(value) == w.Answer)
            );

        var byValue = column.ForEachValue(value => column.IsMissing(value) ? Truth.Missing : Of(Matches(value)));
        return byValue.Contains(Truth.Yes) || !byValue.Contains(Truth.No) || (isYesNo && wanted.All(w => w.Answer is not null))
            ? column.ForEachRow(byValue)
            : Problems.UnclearValues(
                $"{rows.Place(condition.Name)} never holds {Words.List(wanted.Select(w => Words.Quote(w.Text)), "or")}"
                    + (wanted.Any(w => Notation.IsMissing(w.Text)) ? " except as a missing value." : "."),
                $"Check the spelling. It holds {Values(column)}."
            );
    }

    private static Validation<Problem, Truth[]> OnDays(Condition.OneOf condition, Selection rows)
    {
        var wanted = Array.ConvertAll(condition.Values, text => Dates.Given(text).Unwrap());
        return Dates
            .Of(rows, condition.Name)
            .To(days => Array.ConvertAll(days[0], day => double.IsNaN(day) ? Truth.Missing : Of(wanted.Contains(day))));
    }

    private static string Values(ColumnData column)
    {
        var present = Enumerable.Range(0, column.ValueCount).Where(value => !column.IsMissing(value));
        var first = present.Select(value => Words.Quote(column[value])).Distinct().Take(MostListed + 1).ToArray();
        return first.Length > MostListed ? string.Join(", ", first[..MostListed]) + " and others" : Words.List(first);
    }
}
