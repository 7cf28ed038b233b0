namespace Epi;

/// <summary>
/// A period, or an amount of person-time. Make one with <c>Years</c>, <c>Months</c>, <c>Weeks</c> or <c>Days</c>.
/// </summary>
public readonly record struct TimeAmount : IUnchecked
{
    // Far outside any study, and narrow enough that no product or quotient of times and counts leaves a double's range.
    internal const double Longest = 1e60;
    internal const double Shortest = 1e-60;

    internal TimeAmount(double value, TimeUnit unit) => (Value, Basis) = (value, unit);

    /// <summary>How many of the unit.</summary>
    public double Value { get; }

    /// <summary>The unit, such as <c>years</c>.</summary>
    public string Unit => Basis.Plural;

    /// <summary>For the person-time of a line list: what to know about its rows, if there is anything.</summary>
    public Option<IReadOnlyList<Warning>> Warnings => About.Provenance.Warnings.Count == 0 ? null : About.Provenance.Warnings;

    /// <summary>For the person-time of a line list: how many rows were left out for a missing value.</summary>
    public Option<long> LeftOut => About.LeftOut.ToOption();

    internal TimeUnit Basis { get; }

    /// <summary>What is known of the rows that it was summed from. It passes to whatever is made of this time.</summary>
    internal Context About
    {
        get => field ?? Context.None;
        init;
    }

    internal Working? Working { get; private init; }

    /// <summary>A rate: <c>13 / Years(1000)</c> is 0.013 per year.</summary>
    public static RateAmount operator /(double cases, TimeAmount time) => new(cases, time);

    /// <summary>The sum, in the unit of the first.</summary>
    public static TimeAmount operator +(TimeAmount left, TimeAmount right) =>
        new(left.Value + right.ValueIn(left.Basis), left.Basis) { About = left.About.With(right.About) };

    /// <summary>The person-time of so many people, each followed for this long.</summary>
    public static TimeAmount operator *(double people, TimeAmount time) =>
        new(people * time.Value, time.Basis) { About = time.About };

    /// <summary>The person-time of so many people, each followed for this long.</summary>
    public static TimeAmount operator *(TimeAmount time, double people) => people * time;

    /// <inheritdoc/>
    public override string ToString() =>
        Basis.Multiple == 1 ? $"{Digits.Short(Value)} {(Value == 1 ? Basis.Singular : Unit)}" : $"{Digits.Short(Value)} × {Unit}";

    /// <summary>Whether two times have the same value and unit.</summary>
    public bool Equals(TimeAmount other) => Value.Equals(other.Value) && Basis == other.Basis;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Value, Basis);

    Problem[] IUnchecked.Faults() => double.IsNaN(Value) || Value < 0 ? Check(this, "The time").Faults() : [];

    internal double ValueIn(TimeUnit unit) => Basis.Convert(Value, unit);

    internal Expr Input(string symbol, string meaning, TimeUnit unit) =>
        Expr.Input(symbol, $"{meaning} in {unit.Plural}", ValueIn(unit));

    internal static TimeAmount Worked(
        Expr formula,
        string symbol,
        string noun,
        TimeUnit unit,
        Grounds grounds,
        Context? context = null
    ) =>
        new(formula.Value, unit)
        {
            Working = new(formula.Called(symbol, $"{noun} in {unit.Plural}"), grounds) { Noun = noun },
            About = context?.OfRows ?? Context.None,
        };

    /// <summary>A time of 0 or more, in a single unit: years, never thousands of years.</summary>
    internal static Validation<Problem, TimeAmount> Check(
        Given<TimeAmount> time,
        [CallerArgumentExpression(nameof(time))] string name = ""
    ) => time.Value.Then(t => new TimeAmount((t.Value * t.Basis.Multiple) + 0.0, t.Basis.Single) { About = t.About }.Check(name));

    internal static Validation<Problem, TimeAmount> CheckPositive(
        Given<TimeAmount> time,
        [CallerArgumentExpression(nameof(time))] string name = ""
    ) =>
        Check(time, name)
            .Then<TimeAmount, TimeAmount>(t =>
                t.Value > 0 ? t : Problems.OutOfRange(name, 0, "longer than that", "Give a length of time, such as Years(1).")
            );

    /// <summary>A time taken as a unit to count in.</summary>
    internal static Validation<Problem, TimeUnit> CheckUnit(Given<TimeAmount> unit) =>
        CheckPositive(unit).To(t => new TimeUnit(t.Basis.Calendar, t.Value));

    internal static Validation<Problem, TimeAmount> In(Validation<Problem, TimeAmount> time, Given<TimeAmount> unit) =>
        (Check(time), CheckUnit(unit)).To(
            (t, u) =>
                Worked(
                    (Epi.Working.Of(time.Unwrap().Working, "t", t.Unit, t.Value) * t.Basis.Convert(1, u)).Exactly(t.ValueIn(u)),
                    "t′",
                    "time",
                    u,
                    time.Unwrap().Working?.Grounds ?? TimeUnit.Grounds,
                    t.About
                )
        );

    internal Validation<Problem, TimeAmount> Check(string name) =>
        Value switch
        {
            _ when !double.IsFinite(Value) => Problems.NotFinite(name, Value),
            < 0 => Problems.Negative(name, ToString()),
            > Longest => Problems.TooLarge(name, ToString(), "10^60"),
            > 0 and < Shortest => Problems.OutOfRange(name, Value, "0 or at least 10^-60", "Check the number and its unit."),
            _ => this,
        };
}

/// <summary>A builder's plain value, which nothing has checked yet. Showing one that means nothing shows its problems.</summary>
internal interface IUnchecked
{
    Problem[] Faults();
}
