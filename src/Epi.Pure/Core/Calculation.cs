namespace Epi;

/// <summary>A calculated number, time or rate, as a result like any other.</summary>
internal sealed record Calculation(Working Working) : Finding, IHasDerivation, IHasSentences
{
    private const int MostInputs = 8;

    public Derivation Derivation => new(Words.Capital(Meaning), [Working.Formula], [Working.Grounds], [.. Blocks()]);

    public Validation<Problem, Interpretation> Interpretation =>
        new Interpretation(
            $"The result, {Meaning}, is {Digits.Amount(Working.Formula.Value)}.",
            "The numbers that went in were taken as known, so it has no interval, and is no surer than they are.",
            Working.Grounds.AssumesNothing ? null : Phrases.Rests(Working.Grounds.Assumes)
        );

    private string Meaning => (Working.Formula as Expr.Named)?.Meaning ?? "result";

    /// <summary>A formula's result under its name, and what went in, so that numbers given in the wrong order are seen at once.</summary>
    public static Block[]? Named(object? value)
    {
        var (working, text) = value switch
        {
            Number number => (number.Working, $"{number}"),
            TimeAmount time => (time.Working, $"{time}"),
            RateAmount rate => (rate.Working, $"{Digits.Short(rate.Value)} {rate.Basis.PerPerson}"),
            _ => (null, ""),
        };

        var rows = About(value).Provenance;
        Block[] notes = [.. rows.Warnings.Select(warning => warning.Note), .. rows.LeftOut > 0 ? rows.LeftOutNote : []];

        // A change of unit is no formula to speak of.
        if (working is not { Formula: Expr.Named result } || working.Grounds == TimeUnit.Grounds)
            return notes is [] ? null : [new Paragraph($"{value}"), .. notes];

        var inputs = new List<string>();
        Block[] from = Gather(result, inputs) && inputs is not [] ? [new Paragraph($"From {Words.List(inputs)}.")] : [];
        return [new Paragraph($"{Words.Capital(working.Noun ?? result.Meaning)}: {text}", Strong: true), .. from, .. notes];
    }

    public static Validation<Problem, Calculation> Of<T>(Validation<Problem, T> value, Func<T, Working?> working) =>
        value.Then(plain =>
        {
            var faults = (plain as IUnchecked)?.Faults() ?? [];
            if (faults.Length > 0)
                return Checked.Fail<Calculation>(faults);
            return working(plain) is { } found
                ? new Calculation(found) { Context = About(plain) }
                : Problems.Unsupported(
                    "This value was given, and not calculated.",
                    "Ask it of a result, such as WaitingTime(13 / Years(1000))."
                );
        });

    private static Context About(object? value) =>
        (value as Number?)?.About ?? (value as TimeAmount?)?.About ?? (value as RateAmount?)?.About ?? Context.None;

    // Gives false if the inputs are too many to name.
    private static bool Gather(Expr formula, List<string> inputs)
    {
        if (formula is Expr.Named { Definition: null } input)
        {
            var text = $"{input.Meaning} = {Digits.Short(input.Value)}";
            if (!inputs.Contains(text))
                inputs.Add(text);
            return inputs.Count <= MostInputs;
        }

        return formula switch
        {
            Expr.Named step => Gather(step.Definition!, inputs),
            Expr.Refined refined => Gather(refined.Plain, inputs),
            Expr.Series or Expr.Solved => false,
            _ => formula.Uses().All(part => Gather(part, inputs)),
        };
    }
}
