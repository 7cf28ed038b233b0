namespace Epi;

/// <summary>A rate that is taken as known. Make one by dividing: <c>13 / Years(1000)</c>.</summary>
public readonly record struct RateAmount : IUnchecked
{
    // The two are kept apart until checked, so that a problem can say which was wrong.
    private readonly double cases;
    private readonly TimeAmount time;

    internal RateAmount(double cases, TimeAmount time) => (this.cases, this.time) = (cases, time);

    internal RateAmount(double value, TimeUnit per)
        : this(value, new TimeAmount(1, per)) { }

    /// <summary>Cases per unit of person-time.</summary>
    public double Value => cases / time.Value;

    /// <summary>The unit, such as <c>per year</c> or <c>per 1000 years</c>.</summary>
    public string Unit => Basis.Per;

    internal TimeUnit Basis => time.Basis;

    internal Working? Working { get; init; }

    internal Context About => time.About;

    /// <summary>Whether two rates have the same value and unit.</summary>
    public bool Equals(RateAmount other) => Value.Equals(other.Value) && Basis == other.Basis;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Value, Basis);

    /// <inheritdoc/>
    public override string ToString() => $"{Digits.Short(Value)} {Unit}";

    Problem[] IUnchecked.Faults() => cases >= 0 && time.Value > 0 && !double.IsNaN(Value) ? [] : Check(this, "The rate").Faults();

    /// <summary>The cases expected of one person in this much time: rate × time.</summary>
    internal double Times(TimeAmount period) => Value * period.ValueIn(Basis);

    /// <summary>A finite rate of 0 or more, per single unit.</summary>
    internal static Validation<Problem, RateAmount> Check(
        Given<RateAmount> rate,
        [CallerArgumentExpression(nameof(rate))] string name = ""
    ) =>
        rate.Value.Then(r =>
            (Epi.Check.Finite(r.cases, name), TimeAmount.Check(r.time, $"The time under {name}")).Then(
                (count, t) => r.PerSingleUnit(count, t, name)
            )
        );

    internal static Validation<Problem, RateAmount> Per(Validation<Problem, RateAmount> rate, Given<TimeAmount> unit) =>
        (Check(rate), TimeAmount.CheckUnit(unit)).Then(
            (r, u) =>
            {
                var scaled = Epi.Working.Of(rate.Unwrap().Working, "ID", $"rate {r.Unit}", r.Value) * u.Convert(1, r.Basis);
                return Checked.Ok(
                    new RateAmount(scaled.Value, new TimeAmount(1, u) { About = rate.Unwrap().About })
                    {
                        Working = new(scaled.Called("ID′", $"rate {u.Per}"), rate.Unwrap().Working?.Grounds ?? TimeUnit.Grounds)
                        {
                            Noun = "rate",
                        },
                    }
                );
            }
        );

    private Validation<Problem, RateAmount> PerSingleUnit(double count, TimeAmount personTime, string name)
    {
        if (count < 0)
            return Problems.Negative(name, ToString());
        if (personTime.Value == 0)
            return Problems.EmptyGroup($"{name} has no person-time to divide by.");
        var value = count / personTime.Value;
        return value > TimeAmount.Longest
            ? Problems.TooLarge(name, ToString(), "10^60")
            : new RateAmount(value, personTime.Basis);
    }
}
