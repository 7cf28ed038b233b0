namespace Epi;

/// <summary>Several conditions joined by "and", or by "or".</summary>
internal sealed record AllOrAny(Items<Condition> Conditions, bool Both) : Predicate
{
    internal override IEnumerable<Variable> Parts => Conditions;

    internal override string Label =>
        string.Join(Both ? " and " : " or ", Conditions.Select(part => part is AllOrAny ? part.Bracketed() : part.Label));

    internal override string Code => $"{(Both ? "AllOf" : "AnyOf")}({Codes(Conditions)})";

    internal override bool AsksIfMissing => Conditions.Any(part => part.AsksIfMissing);

    public static Condition Of(IEnumerable<Condition?>? conditions, bool both)
    {
        Condition[] all =
        [
            .. (conditions ?? [])
                .Select(OrUnnamed)
                .SelectMany(part =>
                    part is AllOrAny inner && inner.Both == both ? inner.Conditions : new Items<Condition>([part])
                ),
        ];
        return all is [var only] ? only : new AllOrAny(new(all), both);
    }

    internal override Traced<Truth[]> Answer(Selection rows) =>
        EachAnswer(Conditions, rows).To(all => all.Aggregate((left, right) => Answers.Join(left, right, Both)));
}

internal sealed record Negated(Condition Inner) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => Inner is Absent absent ? $"{absent.Inner.Bracketed()} known" : $"not {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.Not()";

    internal override Traced<Truth[]> Answer(Selection rows) =>
        Inner.Answer(rows).To(answers => Array.ConvertAll(answers, answer => (Truth)(Truth.Yes - answer)));
}

internal sealed record UnknownAsNo(Condition Inner) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Label} (missing as no)";

    internal override string Code => $"{Inner.Code}.MissingAsNo()";

    internal override Traced<Truth[]> Answer(Selection rows) =>
        Inner.Answer(rows).To(answers => Array.ConvertAll(answers, answer => Answers.Of(answer == Truth.Yes)));
}

/// <summary>A condition's answers as a column, even where the condition is a column with other spellings.</summary>
internal sealed record Question(Condition Inner) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => Inner.Label;

    internal override string Code => Inner.Code;

    internal override Traced<Truth[]> Answer(Selection rows) => Inner.Answer(rows);
}

/// <summary>How many of some conditions hold.</summary>
internal sealed record NumberHolding(Items<Condition> Conditions) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => Conditions;

    internal override string Label => $"count of {Words.List(Conditions.Select(part => part.Bracketed()))}";

    internal override string Code => $"CountOf({Codes(Conditions)})";

    internal override Binding Binding => Binding.Sum;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        EachAnswer(Conditions, rows)
            .To(all =>
            {
                var counts = new double[rows.RowCount + 1];
                foreach (var numbers in all.Select(Answers.AsNumbers))
                {
                    for (var row = 0; row < numbers.Length; row++)
                        counts[row] += numbers[row];
                }
                return ColumnData.OfNumbers(counts) with { IsCounts = true };
            });
}
