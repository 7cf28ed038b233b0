namespace Epi;

/// <summary>Each row's category, as an index into the names, or −1 where it is missing.</summary>
internal sealed record Levels(int[] Codes, string[] Names, int Reference = 0)
{
    public bool IsYesNo => Names is ["no", "yes"];

    public static Validation<Problem, Levels> Of(Variable variable, Selection rows) =>
        variable switch
        {
            NamedColumn column => OfValues(rows, column.Name),
            Variable.Categorical c => OfValues(rows, c.Name).WithReference(c, rows),
            Variable.Banded b => (Check.Rising(b.Cuts, "cuts"), rows.Numbers(b.Name)).Then(
                (cuts, numbers) => Checked.Ok(OfBands(cuts, numbers))
            ),
            Variable.Product p => Crossed([p.Left, p.Right], rows),
            Condition.Question q => Answers.To(q.Inner, rows).To(OfAnswers),
            _ => Answers.To((Condition)variable, rows).To(OfAnswers),
        };

    /// <summary>One category for each combination that occurs.</summary>
    public static Validation<Problem, Levels> Crossed(IEnumerable<Variable> variables, Selection rows) =>
        variables.Select(variable => Of(variable, rows)).Every().To(all => all.Aggregate(Cross));

    /// <summary>Whether a user's text means this category.</summary>
    public static bool Means(string text, string name) =>
        Notation.Same(text, name)
        || (Words.AsNumber(text) is { } number && number == Words.AsNumber(name))
        || (name is "yes" or "no" && text.Trim().ToUpperInvariant() is var word && word == (name == "yes" ? "1" : "0"));

    private static Levels OfAnswers(Truth[] answers) => new(Array.ConvertAll(answers, answer => answer == Truth.Missing ? -1
                : answer == Truth.Yes ? 1
                : 0), ["no", "yes"]);

    private static Levels OfBands(double[] cuts, double[] numbers)
    {
        var whole = cuts.All(double.IsInteger) && numbers.All(x => double.IsNaN(x) || double.IsInteger(x));
        return new(Array.ConvertAll(numbers, x => double.IsNaN(x) ? -1
                : Array.BinarySearch(cuts, x) is var at && at >= 0 ? at + 1
                : ~at), Words.Bands(cuts, whole));
    }

    private static Levels OfValues(Selection rows, string? name)
    {
        var column = rows.Column(name);
        var present = Enumerable.Range(0, column.ValueCount).Where(value => !column.IsMissing(value)).ToArray();
        if (present.All(value => column.YesOrNo(value) is not null))
            return new(
                column.ForEachRow(
                    column.ForEachValue(value =>
                        column.IsMissing(value) ? -1
                        : column.YesOrNo(value) == true ? 1
                        : 0
                    )
                ),
                ["no", "yes"]
            );

        // Numbers are in order of size, and so is text that starts with one, so that "5-9" comes before "10-14".
        var numeric = present.All(value => !double.IsNaN(column.Numbers[value]));
        var groups = present
            .GroupBy(
                value => numeric ? Digits.Exact(column.Numbers[value]) : column[value].ToString(),
                StringComparer.OrdinalIgnoreCase
            )
            .OrderBy(same => numeric ? column.Numbers[same.First()] : Words.Leading(same.Key))
            .ThenBy(same => same.Key, StringComparer.OrdinalIgnoreCase)
            .ToArray();
        var codes = column.ForEachValue(_ => -1);
        for (var level = 0; level < groups.Length; level++)
            foreach (var value in groups[level])
                codes[value] = level;
        return new(column.ForEachRow(codes), Array.ConvertAll(groups, same => same.Key));
    }

    private static Levels Cross(Levels left, Levels right)
    {
        var (found, codes) = (new Dictionary<long, int>(), new int[left.Codes.Length]);
        for (var row = 0; row < codes.Length; row++)
        {
            if (left.Codes[row] < 0 || right.Codes[row] < 0)
                codes[row] = -1;
            else if (
                ((long)left.Codes[row] * right.Names.Length) + right.Codes[row] is var pair
                && !found.TryGetValue(pair, out codes[row])
            )
                found[pair] = codes[row] = found.Count;
        }

        var (pairs, rank) = (found.Keys.Order().ToArray(), new int[found.Count]);
        for (var i = 0; i < pairs.Length; i++)
            rank[found[pairs[i]]] = i;
        for (var row = 0; row < codes.Length; row++)
            codes[row] = codes[row] < 0 ? -1 : rank[codes[row]];
        return new(
            codes,
            Array.ConvertAll(pairs, pair => $"{left.Names[pair / right.Names.Length]}, {right.Names[pair % right.Names.Length]}")
        );
    }

    private Validation<Problem, Levels> WithReference(Variable.Categorical variable, Selection rows)
    {
        if (variable.Reference is not { } reference)
            return Problems.Missing($"The reference in Column({Words.Quote(variable.Name)}).Categories(…)");
        var column = rows.Column(variable.Name);
        var spelled = IsYesNo
            ? Enumerable
                .Range(0, column.ValueCount)
                .Where(value => Notation.Same(column[value], reference))
                .Select(column.YesOrNo)
                .FirstOrDefault()
            : null;
        var at = spelled is { } yes
            ? yes
                ? 1
                : 0
            : Array.FindIndex(Names, name => Means(reference, name));
        return at >= 0
            ? this with
            {
                Reference = at,
            }
            : Problems.UnclearValues(
                $"{rows.Place(variable.Name)} never holds {Words.Quote(reference)}.",
                $"Choose a reference from {Words.Some([.. Names.Select(name => Words.Quote(name))], 12)}."
            );
    }
}
