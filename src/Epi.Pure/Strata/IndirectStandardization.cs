namespace Epi;

/// <summary>Observed cases over those expected at a reference population's rates.</summary>
internal static class IndirectStandardization
{
    public static Validation<Problem, Estimate> Smr(long observed, GivenNumber expected, Method method, double level) =>
        (Check.Count(observed), Check.Finite(expected), Incidence.Ask(Measure.Smr, method, level)).Then(
            (_, e, request) =>
                e < 0
                    ? Problems.Negative(nameof(expected), Digits.Exact(e))
                    : Smr(observed, Expr.Input("E", "expected cases", e), request, Context.None)
        );

    public static Validation<Problem, Estimate> Smr<T>(
        Validation<Problem, T> table,
        Validation<Problem, T> reference,
        Method method,
        double level
    )
        where T : SpecificTable
    {
        var pairing = (table, reference).Then(StrataPairing.Of);
        var own = pairing.To(paired => (T)(table.Unwrap() with { Context = paired.Context }));
        var rates = pairing.Then(paired =>
            paired.Cells.Zip(table.Unwrap().Cells, (theirs, ours) => ReferenceRate(theirs, ours.Size)).Every()
        );
        return Smr(own, rates, method, level);
    }

    public static Validation<Problem, Estimate> Smr(
        Validation<Problem, RateTable> table,
        IEnumerable<RateAmount>? referenceRates,
        Method method,
        double level
    )
    {
        static Validation<Problem, double[]> InUnitOf(RateTable t, RateAmount[] rates) =>
            Check.Unpaired(t.Strata.Count, "strata", rates.Length, "reference rates") is { } problem
                ? problem
                : Array.ConvertAll(rates, rate => rate.Times(new(1, t.Unit!.Value)));

        var given = Check.Each(referenceRates, rate => RateAmount.Check(rate, "A reference rate"));
        var paired = table.To(t => t with { Context = t.Context.Warned(t.IfPairedInOrder) });
        return Smr(paired, (table, given).Then(InUnitOf), method, level).To(WarnedOfUnit);
    }

    // Published rates are per 1000 or per 100,000, which is easily left out.
    private static Estimate WarnedOfUnit(Estimate smr) =>
        smr.Upper < 0.01 ? smr with { Context = smr.Context.Warned(Warnings.TinySmr) } : smr;

    private static Validation<Problem, Estimate> Smr<T>(
        Validation<Problem, T> table,
        Validation<Problem, double[]> rates,
        Method method,
        double level
    )
        where T : SpecificTable =>
        (table, rates, Incidence.Ask(Measure.Smr, method, level)).Then(
            (t, reference, request) =>
            {
                var expected = Expr.Sum([.. t.Cells.Select((cell, i) => (cell.Size, Rate: reference[i]))], s =>
                    Expr.Input("n", "size of the stratum", s.Size) * Expr.Input("r", "its reference rate", s.Rate)
                );
                var paired = new Pairing(
                    t.StrataTitle,
                    t.Unit is { } unit ? $"Reference rate {unit.PerPerson}" : "Reference risk",
                    [.. t.Names.Zip(reference, (name, rate) => new NamedValue(name, rate))],
                    Cell.Of
                );
                var context = t.About with { Adjusted = t.Context.Adjusted ?? "stratum" };
                return Check
                    .Count(Stratification.Total(t.Cells, cell => cell.Cases), "The number of cases")
                    .Then(observed => Smr(observed, expected.Called("E", "expected cases"), request, context))
                    .To(estimate => estimate with { Strata = paired });
            }
        );

    private static Validation<Problem, Estimate> Smr(long observed, Expr expected, Request request, Context context) =>
        expected.Value < 1e-200
            ? Problems.EmptyGroup("No cases are expected, so there is nothing to divide by.")
            : Incidence
                .Of(observed, expected, request, context, null)
                .To(estimate => estimate with { Counts = (observed, expected.Value), Sizes = new(observed) });

    private static Validation<Problem, double> ReferenceRate((string Name, long Cases, double Size) reference, double ownSize)
    {
        if (reference.Size > 0)
            return reference.Cases / reference.Size;
        return ownSize == 0
            ? 0.0
            : Problems.EmptyGroup($"The reference population has nobody in stratum {reference.Name}, so it has no rate there.");
    }
}
