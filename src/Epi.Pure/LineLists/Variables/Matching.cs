namespace Epi;

/// <summary>Whether a variable holds one of some values.</summary>
internal sealed record OneOf(Variable Inner, Items<Literal> Wanted) : Predicate, INamesValues
{
    (string Column, string[] Texts)? INamesValues.Named =>
        Inner is NamedColumn { Name: { } name } && IsComplete(Wanted)
            ? (name, [.. Wanted.Select(literal => literal.Text!)])
            : null;

    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Label} = {Words.List(Wanted.Select(literal => literal.Text ?? "null"), "or")}";

    internal override string Code => $"{Inner.Code}.Is({string.Join(", ", Wanted.Select(literal => literal.Code))})";

    /// <summary>
    /// For each value of a column, whether it is one of these. To find none at all is taken for a slip, unless they are answers
    /// and so is the column. A result that rests on two spellings of one value warns of it.
    /// </summary>
    public static Traced<bool[]> Find(Selection rows, Variable variable, ColumnData column, IReadOnlyList<Literal> wanted)
    {
        var values = column.Values;
        return wanted
            .Select(literal => Find(rows, variable, column, literal))
            .Every()
            .Then<bool[][], bool[]>(each =>
            {
                var any = each.Length == 1 ? each[0] : values.ForEach(value => each.Any(found => found[value]));
                var areAnswers = wanted.All(literal => literal.AnswerIn(values) is not null) && values.AllAnswers;
                if (areAnswers || !values.Present.Any())
                    return any;
                if (any.Contains(true))
                {
                    // A list of numeric codes often has some that nobody used.
                    return Traces
                        .Of(any)
                        .Warned(
                            Unseen(
                                rows,
                                variable,
                                values,
                                wanted.Where((literal, i) => !literal.IsNumber && !each[i].Contains(true))
                            )
                        );
                }
                var texts = Words.List(wanted.Select(literal => Words.Quote(literal.Text)), "or");
                var spelledMissing = wanted.Any(literal => Notation.IsMissing(literal.Text));
                var ifMissing = spelledMissing
                    ? $" For the text itself use {variable.Code}.AsWritten(); for any missing value, {variable.Code}.IsMissing()."
                    : "";
                var listed = wanted.FirstOrDefault(literal => Having.IsListed(values, literal));
                var ifListed = listed is null
                    ? ""
                    : $" For one of several choices in a cell, use {variable.Code}.Has({listed.Code}).";
                return Problems.UnclearValues(
                    $"{rows.Place(variable)} never holds {texts}{(spelledMissing ? " except as a missing value" : "")}.",
                    $"Check the spelling. It holds {values.Examples()}.{ifMissing}{ifListed}"
                );
            });
    }

    /// <summary>The warning for any texts that were asked for and are nowhere in the column, as they may be misspelled.</summary>
    public static Warning? Unseen(Selection rows, Variable variable, ColumnValues values, IEnumerable<Literal> unseen) =>
        Warnings.Unseen(rows.Place(variable), [.. unseen.Select(literal => literal.Text!)], () => values.Examples());

    internal override Traced<Truth[]> Answer(Selection rows)
    {
        if (!IsComplete(Wanted))
            return Problems.Missing($"A value in {Inner.Code}.Is(…)");
        return Inner
            .Evaluate(rows)
            .Then(column =>
            {
                var values = column.Values;
                if (
                    Wanted.All(literal => Moment.TryGiven(literal.Text) is not null)
                    && values.LooksLikeDates
                    && values is not WrittenValues { Rules.Exact: true }
                )
                    return rows.AsDates([Inner], [column]).To(dates => dates[0].ForEachRow(IsOnWantedDate));
                return Find(rows, Inner, column, Wanted)
                    .As(found => new AsMatch(rows, Inner, column, found) { Wanted = Wanted })
                    .To(found =>
                        column.ForEachRow(
                            values.ForEach(value => values.IsMissing(value) ? Truth.Missing : Answers.Of(found[value]))
                        )
                    );
            });
    }

    private static bool IsComplete(Items<Literal> wanted) => wanted.Count > 0 && wanted.All(literal => literal.Text is not null);

    private static Traced<bool[]> Find(Selection rows, Variable variable, ColumnData column, Literal literal)
    {
        var values = column.Values;
        if (
            values is not WrittenValues { Rules.Exact: true }
            && Moment.TryGiven(literal.Text) is { } date
            && values.SettledDates is { } moments
        )
            return Array.ConvertAll(moments, moment => !moment.IsMissing && IsOn(moment, date));
        var byValue = literal.ValuesIn(values);
        if (values is not WrittenValues written)
            return byValue;
        if (!written.HasLabels)
            return Traces.Of(byValue).Warned(Spellings(rows, variable, column, byValue, literal));
        var byLabel = literal.LabelsIn(values);
        if (
            byLabel.Contains(true)
            && byValue.Contains(true)
            && !byLabel.SequenceEqual(byValue)
            && values.Kind != ColumnKind.YesNo
        )
        {
            var code = values.Text(Array.IndexOf(byValue, true));
            return Problems.UnclearValues(
                $"{rows.Place(variable)} has {Words.Quote(literal.Text)} as the code of one value and the label of another.",
                $"For the label, use {variable.Code}.AsWritten().Is({Words.Quote(literal.Text)}); for the code, {variable.Code}.Between({code}, {code})."
            );
        }
        return values.ForEach(value => byValue[value] || byLabel[value]);
    }

    // A number finds the codes 042 and 42 because it was asked to, so those are no merged spellings.
    private static Warning? Spellings(Selection rows, Variable variable, ColumnData column, bool[] found, Literal literal)
    {
        var values = (WrittenValues)column.Values;
        int[] matches = [.. Enumerable.Range(0, found.Length).Where(value => found[value])];
        bool Differ(int[] some) => some.Any(value => Sameness.AreSpelledApart(values.Utf8(some[0]), values.Utf8(value)));
        if (!Differ(matches) || values.Kind == ColumnKind.YesNo || (literal.IsNumber && values.AsNumbers.HasCodes))
            return null;
        var held = rows.Held(column);
        matches = Array.FindAll(matches, value => held[value] > 0);
        return Differ(matches)
            ? Warnings.MergedSpellings(
                rows.Place(variable),
                [
                    [.. matches.Select(values.Text).Distinct()],
                ]
            )
            : null;
    }

    // A date with no time of day stands for the whole day.
    private static bool IsOn(Moment moment, Moment date) =>
        moment.Day == date.Day && (!date.Clock.IsGiven || moment.Clock.Seconds == date.Clock.Seconds);

    private Truth IsOnWantedDate(Moment moment) =>
        moment.IsMissing ? Truth.Missing : Answers.Of(Wanted.Any(literal => IsOn(moment, Moment.TryGiven(literal.Text)!.Value)));
}

internal sealed record Containing(Variable Inner, string? Text) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Label} containing {Words.Quote(Text)}";

    internal override string Code => $"{Inner.Code}.Contains({Literal.Of(Text).Code})";

    internal override Traced<Truth[]> Answer(Selection rows) =>
        (Inner.Evaluate(rows), Check.Text(Text, $"The text in {Inner.Code}.Contains(…)").Traced()).Then(
            (column, text) =>
            {
                var (values, key) = (column.Values, Notation.Folded(text));
                bool Holds(int value) => Notation.Folded(values.Shown(value)).Contains(key, StringComparison.Ordinal);
                var answers = values.ForEach(value => values.IsMissing(value) ? Truth.Missing : Answers.Of(Holds(value)));
                var isUnseen = answers.Contains(Truth.No) && !answers.Contains(Truth.Yes);
                return Traces
                    .Of(column.ForEachRow(answers))
                    .Warned(OneOf.Unseen(rows, Inner, values, isUnseen ? [Literal.Of(text)] : []))
                    .As(_ => new AsSearch(rows, Inner, column, text, answers));
            }
        );
}

internal sealed record Absent(Variable Inner) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Bracketed()} missing";

    internal override string Code => $"{Inner.Code}.IsMissing()";

    internal override bool AsksIfMissing => true;

    internal override Traced<Truth[]> Answer(Selection rows) =>
        Inner
            .Evaluate(rows)
            .To(column => column.ForEachRow(column.Values.ForEach(value => Answers.Of(column.Values.IsMissing(value)))));
}
