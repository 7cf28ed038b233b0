namespace Epi;

/// <summary>The rates, risks and comparisons of a follow-up.</summary>
internal static class FollowUps
{
    public static Validation<Problem, FollowUpStudy> Labeled(Validation<Problem, FollowUpStudy> study, string outcome) =>
        (study, Check.Text(outcome)).To((s, _) => s.About(s.Context with { Outcome = outcome }));

    public static TimeAmount PersonTime(FollowUpStudy study)
    {
        var r = study.Records;
        Expr Length(int i) =>
            r.Entries is null
                ? Expr.Input("t", "a person's time at risk", r.Exits[i])
                : Expr.Input("exit", "when a spell ends", r.Exits[i]) - Expr.Input("entry", "when it begins", r.Entries[i]);
        var sum = new Expr.Series(study.Time.Value, isProduct: false, r.Count, i =>
            r.Weights is null ? Length(i) : Expr.Input("w", "people in the row", r.Weights[i]) * Length(i)
        );
        return TimeAmount.Worked(sum, "T", "person-time", study.Basis, Relations.ByDefinition, study.Context);
    }

    public static Validation<Problem, Estimate> Rate(Validation<Problem, FollowUpStudy> study, Method method, double level) =>
        (study, Incidence.Ask(Measure.Rate, method, level)).Then(
            (s, request) => Incidence.Rate(s.Events, s.Time, request, OfRates(s))
        );

    public static Context OfRates(FollowUpStudy study) =>
        study.Recurs ? study.Context.Warned(Warnings.Recurrent) with { Events = "all events" } : study.Context;

    public static Validation<Problem, Estimate> At(
        Validation<Problem, FollowUpStudy> study,
        Measure measure,
        Given<TimeAmount> at,
        double level
    ) => (study.Then(Peopled), TimeAmount.Check(at), Level.Of(level)).Then((s, time, l) => s.Estimates.At(measure, time, l));

    public static Validation<Problem, RateCohortTable> Versus(
        Validation<Problem, FollowUpStudy> exposed,
        Given<FollowUpStudy> unexposed
    ) =>
        (exposed, unexposed.Value).Then(
            (a, b) =>
                RateCohortTable
                    .Of(a.Events, a.Time, b.Events, b.Time)
                    .To(table => table with { Context = Shared(OfRates(a), OfRates(b)) })
        );

    /// <summary>What two groups that are compared have in common.</summary>
    public static Context Shared(Context first, Context second) =>
        first.With(second).Unfiltered with
        {
            Outcome = first.Outcome == second.Outcome ? first.Outcome : null,
        };

    public static Validation<Problem, FollowUpStudy> Peopled(FollowUpStudy study) =>
        study.Records.Count > 0 ? study : Problems.EmptyGroup("Nobody was ever at risk.");
}
