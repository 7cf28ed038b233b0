namespace Epi;

/// <summary>Some old values, in which null stands for a missing one, and the value that replaces them.</summary>
internal sealed record Change(Items<Literal> Old, Variable New);

/// <summary>A variable with some of its values replaced.</summary>
internal sealed record Recoded(Variable Inner, Items<Change> Changes) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner, .. Changes.Select(change => change.New)];

    internal override string Label => Inner.Label;

    internal override string Code =>
        $"{Inner.Code}.Recode({string.Join(", ", Changes.SelectMany(change => change.Old.Select(old => $"({old.Code}, {change.New.Code})")))})";

    internal override Binding Binding => Inner.Binding;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Inner
            .Evaluate(rows)
            .Then(column =>
                Check
                    .Each(Changes, change => Check.Each(change.Old, Checked.Ok, "An old value"), "The list of changes")
                    .Traced()
                    .Then(all => all.Select(olds => olds.Select(old => Find(rows, column, old)).Every()).Every())
                    .Then(found => ChangeOfEachValue(rows, column.Values, found))
                    .Then(changeOf => InSameOrder(column, changeOf) ?? Replace(rows, column, column.ForEachRow(changeOf)))
            );

    private Traced<bool[]> Find(Selection rows, ColumnData column, Literal old) =>
        old.Text is null ? column.Values.ForEach(column.Values.IsMissing) : OneOf.Find(rows, Inner, column, [old]);

    // −1 for a value that stays. Two changes may name one value only if they agree.
    private Traced<int[]> ChangeOfEachValue(Selection rows, ColumnValues values, bool[][][] found)
    {
        var changeOf = values.ForEach(_ => -1);
        for (var change = 0; change < found.Length; change++)
        {
            foreach (var value in Enumerable.Range(0, values.Count).Where(value => found[change].Any(same => same[value])))
            {
                if (changeOf[value] >= 0 && Changes[changeOf[value]].New != Changes[change].New)
                {
                    return Problems.UnclearValues(
                        $"{rows.Place(Inner)} has {Words.Quote(values.Shown(value))}, which is recoded both as "
                            + $"{Changes[changeOf[value]].New.Label} and as {Changes[change].New.Label}.",
                        $"Name each old value once. If spellings differ only in case, use {Inner.Code}.AsWritten().Recode(…)."
                    );
                }
                changeOf[value] = change;
            }
        }
        return changeOf;
    }

    // Where only some of a row of ordered categories are renamed, as of bands, each new name takes its old one's place.
    private ColumnData? InSameOrder(ColumnData column, int[] changeOf)
    {
        var values = column.Values;
        if (
            values.Present.Any(value => value >= values.Listed)
            || values.Present.All(value => changeOf[value] >= 0)
            || !Changes.All(change => change.New is Constant)
        )
            return null;
        var renamed = values.ForEach(value =>
            changeOf[value] < 0 ? values.Text(value) : ((Constant)Changes[changeOf[value]].New).Value.Text?.Trim() ?? ""
        );
        string[] names = [.. renamed.Where(name => name != "").Distinct()];
        return column.InCategories(Array.ConvertAll(renamed, name => Array.IndexOf(names, name)), names);
    }

    private Traced<ColumnData> Replace(Selection rows, ColumnData column, int[] changeOf)
    {
        var mixture = new Mixture(rows.RowCount) { KeepsEmptyCategories = false };
        Traced<ColumnData> Give(int change)
        {
            var taken = rows.Within(row => changeOf[row] == change);
            var part =
                change < 0
                    ? Mixture.Part(taken, Inner, column)
                    : Changes[change].New.Evaluate(taken).Then(values => Mixture.Part(taken, Changes[change].New, values));
            if (part.Result.IsSuccess)
                mixture.Add(part.Result.Unwrap(), row => changeOf[row] == change);
            return part;
        }

        return Enumerable.Range(0, Changes.Count).Append(-1).Select(Give).Every().To(_ => mixture.Build());
    }
}

/// <summary>A variable with its missing values filled in.</summary>
internal sealed record Filled(Variable Inner, Variable Filling) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner, Filling];

    internal override string Label => $"{Inner.Bracketed()}, or else {Filling.Bracketed()}";

    internal override string Code => $"{Inner.Code}.OrElse({Filling.Code})";

    internal override Binding Binding => Binding.Sum;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Inner
            .Evaluate(rows)
            .Then(column => Mixture.Part(rows, Inner, column))
            .Then(column =>
            {
                var missing = column.ForEachRow(column.Values.ForEach(column.Values.IsMissing));
                var gaps = rows.Within(row => missing[row]);
                return Filling
                    .Evaluate(gaps)
                    .Then(filling => Mixture.Part(gaps, Filling, filling))
                    .To(filling =>
                    {
                        // A text such as "unknown" is no category to come before the column's own.
                        if (Filling is Constant && column.Values.Listed == 0 && filling.Values.Listed > 0)
                            filling = filling with { Values = WrittenValues.Of(filling.Values.Text(0)) };
                        var mixture = new Mixture(rows.RowCount);
                        mixture.Add(column, row => !missing[row]);
                        mixture.Add(filling, row => missing[row]);
                        return mixture.Build() with { IsCounts = column.IsCounts };
                    });
            });
}
