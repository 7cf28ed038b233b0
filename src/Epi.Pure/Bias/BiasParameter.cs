namespace Epi;

/// <summary>
/// A parameter of a bias analysis: a number, or a distribution from <c>Uniform</c>, <c>Triangular</c>, <c>Trapezoidal</c>,
/// <c>Beta</c> or <c>LogNormal</c>.
/// </summary>
public sealed partial record BiasParameter : Printable, IUnchecked
{
    private BiasParameter(Validation<Problem, Belief> belief) => Belief = belief;

    /// <summary>The number or the distribution, in words.</summary>
    public Validation<Problem, string> Text => Belief.To(belief => belief.Text);

    private Validation<Problem, Belief> Belief { get; }

    /// <summary>Takes a plain number.</summary>
    public static implicit operator BiasParameter(double value) => Fixed(value);

    /// <summary>Takes a calculated number.</summary>
    public static implicit operator BiasParameter(Number value) => Fixed(value);

    /// <summary>Takes another call's result.</summary>
    public static implicit operator BiasParameter(Validation<Problem, double> value) => Fixed(value);

    /// <summary>Takes another call's result.</summary>
    public static implicit operator BiasParameter(Validation<Problem, Number> value) => Fixed(value);

    Problem[] IUnchecked.Faults() => Belief.Faults();

    /// <summary>Density rises from the first corner to the second, is level to the third, and falls to the fourth.</summary>
    internal static BiasParameter Trapezoid(string name, double[] given, double a, double b, double c, double d)
    {
        double Draw(Draws draws)
        {
            var twiceArea = draws.Uniform() * (d + c - b - a);
            if (twiceArea < b - a)
                return a + Math.Sqrt(twiceArea * (b - a));
            if (twiceArea <= b - a + (2 * (c - b)))
                return (a + b + twiceArea) / 2;
            return d - Math.Sqrt(Math.Max(0, d + c - b - a - twiceArea) * (d - c));
        }

        if (Check.Numbers(given, name).Faults() is [var problem])
            return new(problem);
        var text = Call(name, given);
        return a <= b && b <= c && c <= d && a < d
            ? new(new Belief(text, a, d, Draw))
            : new(Problems.OutOfRange($"The numbers of {text} do not rise.", "Give them from the lowest to the highest."));
    }

    internal static BiasParameter Beta(double alpha, double beta) =>
        new(
            (Size(alpha, nameof(alpha)), Size(beta, nameof(beta))).To(
                (a, b) => new Belief(Call(nameof(Beta), [a, b]), double.Epsilon, 1, draws => draws.Beta(a, b))
            )
        );

    internal static BiasParameter LogNormal(double lower, double upper) =>
        new(
            (Size(lower, nameof(lower)), Size(upper, nameof(upper))).Then<double, double, Belief>(
                (low, high) =>
                {
                    var (center, spread) = (Portable.Log(low * high) / 2, Portable.Log(high / low) / (2 * 1.959963984540054));
                    return low < high
                        ? new Belief(Call(nameof(LogNormal), [low, high]), double.Epsilon, double.MaxValue, draws =>
                            Portable.Exp(center + (spread * draws.Normal()))
                        )
                        : Problems.OutOfRange(
                            nameof(upper),
                            high,
                            $"above lower, {Digits.Exact(low)}",
                            "Give the lower limit first."
                        );
                }
            )
        );

    /// <summary>The belief, if all that it can give is a probability.</summary>
    internal static Validation<Problem, Belief> Chance(BiasParameter? parameter, string name) =>
        Checked
            .Present(parameter!, name)
            .Then(p => p.Belief)
            .Then(belief =>
                belief.Most == double.MaxValue && !belief.IsFixed
                    ? Problems.OutOfRange(
                        $"{name} is {belief.Text}, which can be above 1.",
                        "Use Beta, Uniform, Triangular or Trapezoidal for a probability."
                    )
                    : (Check.Probability(belief.Least, name), Check.Probability(belief.Most, name)).To((_, _) => belief)
            );

    /// <summary>The belief, if all that it can give is above 0.</summary>
    internal static Validation<Problem, Belief> Positive(Validation<Problem, Belief> belief, string name) =>
        belief.Then(b => (b.IsFixed ? Size(b.Least, name) : Check.Positive(b.Least, name)).To(_ => b));

    internal static Validation<Problem, Belief> Ratio(BiasParameter? parameter, string name) =>
        Positive(Checked.Present(parameter!, name).Then(p => p.Belief), name);

    internal override IEnumerable<Block> Blocks() =>
        Belief.IsSuccess ? [new Paragraph(Belief.Unwrap().Text)] : Belief.Faults().Select(p => p.Note);

    // Its range is checked where it is used, under the name that it has there.
    private static BiasParameter Fixed(GivenNumber value) => new(value.Value.To(x => new Belief(Digits.Short(x), x, x, _ => x)));

    private static string Call(string name, double[] numbers) => $"{name}({string.Join(", ", numbers.Select(Digits.Short))})";

    private static Validation<Problem, double> Size(double value, string name) =>
        Check
            .Positive(value, name)
            .Then<double, double>(x =>
                x is >= 1e-12 and <= 1e12 ? x : Problems.OutOfRange(name, x, "from 10^-12 to 10^12", "Check the number.")
            );
}

/// <summary>What is believed of a parameter: its range, and how to draw it.</summary>
internal sealed record Belief(string Text, double Least, double Most, Func<Draws, double> Draw)
{
    public bool IsFixed => !(Least < Most);
}
