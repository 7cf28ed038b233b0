namespace Epi;

/// <summary>A calculated number, time or rate, as a result like any other.</summary>
internal sealed record Calculation(Working Working) : Finding, IHasDerivation, IHasSentences
{
    public Derivation Derivation => new(Words.Capital(Meaning), [Working.Formula], [Working.Grounds], [.. Blocks()]);

    public Validation<Problem, Interpretation> Interpretation =>
        new Interpretation(
            $"The result, {Meaning}, is {Digits.Amount(Working.Formula.Value)}.",
            "The numbers that went in were taken as known, so it has no interval, and is no surer than they are.",
            Working.Grounds.AssumesNothing ? null : Phrases.Rests(Working.Grounds.Assumes)
        );

    private string Meaning => (Working.Formula as Expr.Named)?.Meaning ?? "result";

    public static Validation<Problem, Calculation> Of<T>(Validation<Problem, T> value, Func<T, Working?> working) =>
        value.Then(plain =>
        {
            var faults = (plain as IUnchecked)?.Faults() ?? [];
            if (faults.Length > 0)
                return Checked.Fail<Calculation>(faults);
            return working(plain) is { } found
                ? new Calculation(found) { Context = found.Context }
                : Problems.Unsupported(
                    "This value was given, and not calculated.",
                    "Ask it of a result, such as WaitingTime(13 / Years(1000))."
                );
        });
}
