namespace Epi;

/// <summary>Whether a cell lists a choice, perhaps among others.</summary>
internal sealed record Having(Variable Inner, Literal Choice) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Label} has {Choice.Text}";

    internal override string Code => $"{Inner.Code}.Has({Choice.Code})";

    /// <summary>Whether any value of a column lists this choice.</summary>
    public static bool IsListed(ColumnValues values, Literal choice) =>
        values.Present.Any(value => Holds(ChoiceLists.Words(values.Shown(value)), choice));

    internal override Traced<Truth[]> Answer(Selection rows) =>
        (Inner.Evaluate(rows), Check.Text(Choice.Text, $"The choice in {Inner.Code}.Has(…)").Traced()).Then(
            (column, _) => OfEachValue(rows, column).To(column.ForEachRow)
        );

    // A choice of several words is found as a run of them.
    private static bool Holds(string[] words, Literal choice)
    {
        var wanted = ChoiceLists.Words(choice.Text);
        return wanted is not []
            && Enumerable
                .Range(0, Math.Max(0, words.Length - wanted.Length + 1))
                .Any(start =>
                    wanted.Select((word, i) => ChoiceLists.IsSame(words[start + i], word, choice.IsNumber)).All(same => same)
                );
    }

    private Traced<Truth[]> OfEachValue(Selection rows, ColumnData column)
    {
        var values = column.Values;
        var pieces = values.ForEach(value => values.IsMissing(value) ? [] : ChoiceLists.Pieces(values.Shown(value)));
        var alone = pieces.SelectMany(cell => cell).ToHashSet();
        var wanted = ChoiceLists.Pieces(Choice.Text);

        // In "chest pain, fever" the comma parts the choices, and the space does not.
        bool IsPhrase(string piece) =>
            !piece.Split(' ').All(word => alone.Contains(word) || !double.IsNaN(Notation.Number(word)));
        var phrases = pieces.Where(cell => cell.Length > 1).SelectMany(cell => cell).Where(IsPhrase).ToHashSet();
        bool IsWhole(int value) =>
            (values.Label(value) is not null && ChoiceLists.IsSame(values.Text(value), Choice.Text!, Choice.IsNumber))
            || Enumerable
                .Range(0, pieces[value].Length)
                .Any(start => pieces[value].Skip(start).Take(wanted.Length).SequenceEqual(wanted));
        bool IsAmongWords(int value) => pieces[value].Any(piece => !phrases.Contains(piece) && Holds(piece.Split(' '), Choice));
        var answers = values.ForEach(value =>
            values.IsMissing(value) ? Truth.Missing : Answers.Of(wanted is not [] && (IsWhole(value) || IsAmongWords(value)))
        );

        var isUnseen = answers.Contains(Truth.No) && !answers.Contains(Truth.Yes) && !Choice.IsNumber;
        bool MayBePhrase(int value) => answers[value] == Truth.Yes && !IsWhole(value) && pieces[value].Any(IsPhrase);
        return Traces
            .Of(answers)
            .Warned(
                OneOf.Unseen(rows, Inner, values, isUnseen ? [Choice] : []),
                phrases.Count > 0 && Strays.Find(rows, Inner, column, MayBePhrase) is { } found
                    ? Warnings.PartOfChoice(rows.Place(Inner), $"{found}", Choice.Code)
                    : null
            );
    }
}
