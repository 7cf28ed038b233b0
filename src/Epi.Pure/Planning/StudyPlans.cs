namespace Epi;

/// <summary>How many people a study needs, and what one of a given size can detect.</summary>
internal static class StudyPlans
{
    public static Validation<Problem, T> Size<T>(
        PlannedDesign design,
        GivenNumber baseline,
        GivenNumber effect,
        double power,
        double level,
        double ratio,
        Func<Sizing, T> result
    ) =>
        (Groups(design, baseline, effect, level), Check.Uncertain(power), Check.Positive(ratio)).Then<
            TwoProportions,
            double,
            double,
            T
        >(
            (two, _, _) =>
            {
                if (two.First.Value == two.Second.Value)
                    return Problems.OutOfRange(
                        design.RatioName,
                        1,
                        "other than 1",
                        "Give the smallest ratio that the study should be able to detect."
                    );
                var formula = two.Size(power, Expr.Input("r", $"{design.Second} for each of the {design.First}", ratio))
                    .Called("n", $"{design.First}, unrounded");
                var first = Math.Max(1, Up(formula.Value));
                if (!(first * Math.Max(1, ratio) <= Check.LargestCount))
                    return TooMany.At(formula);

                // Rounding the second group up changes the ratio a little, which now and then costs power.
                double Reached() => two.Power(first, Up(first * ratio) / first).Value;
                for (var tries = 0; tries < 1000 && Reached() < power - 1e-12; tries++)
                    first++;
                return result(
                    new(
                        design,
                        two,
                        Expr.Call("{0}, rounded up", first, formula).Called("n₁", design.First),
                        (long)Up(first * ratio),
                        Reached()
                    )
                );
            }
        );

    public static Validation<Problem, Number> Power(
        PlannedDesign design,
        GivenNumber baseline,
        GivenNumber effect,
        long first,
        long second,
        double level
    ) =>
        (Groups(design, baseline, effect, level), Sizes(design, first, second)).To(
            (two, sizes) => new Number(two.Power(sizes.First, sizes.Ratio), TwoProportions.Grounds)
        );

    public static Validation<Problem, Number> Detectable(
        PlannedDesign design,
        GivenNumber baseline,
        long first,
        long second,
        double power,
        double level,
        bool protective
    ) =>
        (Baseline(design, baseline), Sizes(design, first, second), Check.Uncertain(power), Confidence(level)).Then<
            Expr,
            (Expr First, Expr Ratio),
            double,
            Level,
            Number
        >(
            (p0, sizes, _, l) =>
            {
                double PowerAt(double p1) => new TwoProportions(p1, p0, l).Power(sizes.First, sizes.Ratio).Value;
                var end = protective ? 0.0 : 1;
                if (PowerAt(p0.Value) >= power)
                    return Problems.OutOfRange(nameof(power), power, "above what chance alone gives", "Try 0.8.");
                if (!(PowerAt(end) >= power))
                {
                    return Problems.NoInformation(
                        $"No {design.Ratio.Name()} {(protective ? "below" : "above")} 1 gives a power of {Digits.Level(power)} "
                            + $"with so few people; the most is {Digits.Percent(PowerAt(end))}.",
                        "Give larger groups."
                    );
                }

                var found = Bisection.Last(end, p0.Value, p1 => PowerAt(p1) >= power);
                var solved = new Expr.Solved(found, symbol =>
                    new(
                        "The value nearest the other group's at which the power is the one asked for.",
                        $"power({symbol}) = {ExprText.Number(power)}",
                        $"power({ExprText.Number(found)}) = {ExprText.Number(PowerAt(found))}",
                        p0,
                        sizes.First,
                        sizes.Ratio,
                        l.Deviate
                    )
                );
                return new Number(
                    design.ToFirst(p0).Back(solved.Called("p₁", design.Words.FirstShare)).Called(design.Ratio),
                    TwoProportions.Grounds
                );
            }
        );

    public static Validation<Problem, Number> Survey(
        GivenNumber prevalence,
        GivenNumber margin,
        double level,
        long? population,
        double designEffect
    ) =>
        (
            (Check.Uncertain(prevalence), Check.Uncertain(margin)).To((p, d) => (p, d)),
            Confidence(level),
            People(population ?? 1, nameof(population)),
            Check.Positive(designEffect)
        ).Then<(double P, double D), Level, long, double, Number>(
            (given, l, _, _) =>
            {
                var p = Expr.Input("P", "expected prevalence", given.P);
                var size = l.Deviate.Squared() * p * (1 - p) / Expr.Input("d", "margin, on each side", given.D).Squared();
                if (designEffect != 1)
                    size = Expr.Input("DE", "design effect", designEffect) * size;
                if (population is { } all)
                {
                    var large = size.Called("n₀", "size for a very large population");
                    size = (large / (1 + ((large - 1) / Expr.Input("N", "population", all)))).Exactly(
                        all / (1 + Precise.ZeroOr(all - 1, large.Value))
                    );
                }

                return size.Value <= Check.LargestCount
                    ? new Number(
                        Expr.Call("{0}, rounded up", Math.Max(1, Up(size.Value)), size).Called("n", "people to sample"),
                        new("The Wald interval holds, and everyone sampled takes part.", "Cochran 1977")
                    )
                    : TooMany;
            }
        );

    // Other programs take α here, which as a level would quietly give a study a tenth of the size.
    private static Validation<Problem, Level> Confidence(double level) =>
        level is > 0 and < 0.5
            ? Problems.OutOfRange(
                nameof(level),
                level,
                "a confidence level, 0.5 or more",
                $"For α = {Digits.Exact(level)}, write {Digits.Short(1 - level)}."
            )
            : Level.Of(level);

    private static Problem TooMany => Problems.TooLarge("The number of people needed", "enormous", "10^12");

    // What is whole but for rounding, as 1.1 × 10 is, stays as it is.
    private static double Up(double size) => Math.Ceiling(size * (1 - 1e-14));

    private static Validation<Problem, long> People(long count, string name) =>
        Check.Count(count, name).Then<long, long>(n => n > 0 ? n : Problems.EmptyGroup($"{name} is 0."));

    private static Validation<Problem, (Expr First, Expr Ratio)> Sizes(PlannedDesign design, long first, long second) =>
        (People(first, design.First), People(second, design.Second)).Then(
            (a, b) =>
            {
                var size = Expr.Input("n₁", design.First, a);
                return Checked.Ok((size, (Expr.Input("n₀", design.Second, b) / size).Called("r", "ratio of the groups")));
            }
        );

    private static Validation<Problem, Expr> Baseline(PlannedDesign design, GivenNumber baseline) =>
        Check
            .Uncertain(baseline, design.Baseline)
            .Then<double, Expr>(p =>
                p >= 1e-100
                    ? Expr.Input("p₀", design.Words.SecondShare, p)
                    : Problems.OutOfRange(design.Baseline, p, "at least 10^-100", "Check the number.")
            );

    private static Validation<Problem, TwoProportions> Groups(
        PlannedDesign design,
        GivenNumber baseline,
        GivenNumber effect,
        double level
    ) =>
        (Baseline(design, baseline), Check.NotNegative(effect, design.RatioName), Confidence(level)).Then<
            Expr,
            double,
            Level,
            TwoProportions
        >(
            (p0, ratio, l) =>
            {
                var p1 = design.ToFirst(p0).Forward(Expr.Input(design.Ratio.Symbol(), design.Ratio.Name(), ratio));
                return p1.Value <= 1 + 1e-15
                    ? new TwoProportions(
                        p1.Exactly(ratio == 1 ? p0.Value : Math.Min(1, p1.Value)).Called("p₁", design.Words.FirstShare),
                        p0,
                        l
                    )
                    : Problems.OutOfRange(
                        design.RatioName,
                        ratio,
                        $"at most {Digits.Short(1 / p0.Value)}, or the exposed would have a risk above 1",
                        "Lower the ratio or the baseline risk."
                    );
            }
        );
}
