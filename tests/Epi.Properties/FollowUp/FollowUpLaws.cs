using FsCheck;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.Survival;

/// <summary>
/// End 0 is censored, 1 the outcome and 2 a competing event. Times are in tenths, so that they tie and do not add exactly.
/// </summary>
public sealed record Person(int Entry, int Length, int End, long Weight);

public sealed record People(Person[] All)
{
    public static Arbitrary<People> Any() =>
        (
            from late in Gen.Elements(0, 0, 20)
            from size in Gen.Frequency((20, Gen.Choose(1, 25)), (Generators.Light ? 0 : 1, Gen.Constant(2500)))
            from all in (
                from entry in Gen.Choose(0, late)
                from length in Gen.Choose(late == 0 ? 0 : 1, 30)
                from end in Gen.Choose(0, 2)
                from weight in Generators.Count
                select new Person(entry, length, end, 1 + (weight / 10_000))
            ).ArrayOf(size)
            select new People(all)
        ).Shrinking(people => Smaller.Lists(people.All).Where(fewer => fewer is not []).Select(fewer => new People(fewer)));

    public double End => All.Max(p => p.Entry + p.Length) / 10.0;

    public Validation<Problem, FollowUpStudy> Study(Func<double, TimeAmount>? unit = null) =>
        FollowUp(
            All.Select(p =>
            {
                var time = unit ?? Years;
                var (exit, entry) = (
                    time((p.Entry * 0.1) + (p.Length * 0.1)),
                    p.Entry == 0 ? null : (Given<TimeAmount>?)time(p.Entry / 10.0)
                );
                return p.End == 0 ? Censored(exit, entry)
                    : p.End == 1 ? Event(exit, entry)
                    : Competing(exit, entry);
            })
        );

    public Validation<Problem, FollowUpStudy> Weighted() =>
        LineListOf(
                All.Select(p => new
                {
                    time = p.Length / 10.0,
                    end = p.End,
                    n = p.Weight,
                    age = 40 + (p.Entry / 10.0),
                })
            )
            .WeightedBy("n")
            .FollowUp(
                "time",
                Years(1),
                Column("end").AtLeast(1).And(Column("end").Below(2)),
                Column("end").AtLeast(2),
                age: "age"
            );
}

public class FollowUpLaws
{
    [Law(typeof(People))]
    public void Splitting_conserves_person_time_and_cases(People people, Chance share)
    {
        var (study, weighted) = (people.Study(), people.Weighted());
        foreach (
            var (whole, split) in new[]
            {
                (study, study.ByTime(Years(0.3), Months(12), Years(1 + (4 * share.Value) + 1e-6))),
                (weighted, weighted.ByAge(40.5, 41, 42.2)),
            }
        )
        {
            Assert.Equal(whole.OrThrow().Events, split.OrThrow().Strata.Sum(s => s.Cases));
            Expect.Close(whole.PersonTime().OrThrow().Value, split.OrThrow().Strata.Sum(s => s.Time.Value));
            Assert.All(split.OrThrow().Strata, s => Assert.True(s.Time.Value >= 0));
        }
    }

    [Law(typeof(People))]
    public void With_no_censoring_or_late_entry_the_risk_is_the_plain_proportion(People people, Chance share)
    {
        var all = Array.ConvertAll(people.All, p => p with { Entry = 0, End = Math.Max(1, p.End) });
        var tenths = (int)(30 * share.Value);
        var (cases, total) = (
            (double)all.Where(p => p.End == 1 && p.Length <= tenths).Sum(p => p.Weight),
            all.Sum(p => p.Weight)
        );
        var risk = new People(all).Weighted().Risk(Years(tenths / 10.0)).OrThrow();
        Expect.Close(cases / total, risk.Value);
        if (risk.Method != Method.Wald)
            return;
        var (p, rest) = (cases / total, (total - cases) / total);
        Expect.Close(Math.Sqrt(p * rest / total) / (rest * -Math.Log(rest)), Expect.Some(risk.StandardError), 1e-6);
    }

    [Law(typeof(People))]
    public void The_risks_of_all_causes_and_survival_sum_to_1(People people)
    {
        var (at, other) = (Years(people.End), new People(Array.ConvertAll(people.All, p => p with { End = p.End * 2 % 3 })));
        var (risk, survival) = (people.Study().Risk(at).OrThrow(), people.Study().Survival(at).OrThrow());
        Expect.Close(1, risk.Value + other.Study().Risk(at).OrThrow().Value + survival.Value);
        var any = people.Study().AnyEvent().Risk(at).OrThrow();
        Expect.Close(1 - survival.Upper, any.Lower, 1e-8, 1e-12);
        Expect.Close(1 - survival.Lower, any.Upper, 1e-8, 1e-12);
    }

    [Law(typeof(People))]
    public void Ignoring_competing_events_never_lowers_the_risk_and_warns(People people)
    {
        var naive = people.Study().IgnoringCompeting().Risk(Years(people.End)).OrThrow();
        Assert.True(naive.Value >= people.Study().Risk(Years(people.End)).OrThrow().Value - 1e-12);
        Assert.Contains(naive.Warnings, warning => warning.Code == "ignores-competing");
    }

    [Law(typeof(People))]
    public void Neither_the_order_of_people_nor_the_unit_of_time_matters(People people, People others)
    {
        var (first, second) = (people.Study(), new People([.. people.All.Reverse()]).Study(years => Days(years * 365.25)));
        Expect.Close(first.Risk(Months(12 * people.End)).OrThrow(), second.Risk(Years(people.End)).OrThrow());
        Expect.Close(first.PersonTime().OrThrow().Value, second.PersonTime().In(Years(1)).OrThrow().Value);
        Expect.Close(
            first.MedianSurvival().OrThrow().Match(m => m.Value * 365.25, -1),
            second.MedianSurvival().OrThrow().Match(m => m.Value, -1)
        );
        Expect.Close(first.LogRank(others.Study()).P.IfFail(-1), others.Study().LogRank(second).P.IfFail(-1), 1e-8);
    }

    [Law(typeof(People))]
    public void The_variance_on_the_board_is_the_variance_used(People people)
    {
        if (people.Study().Risk(Years(people.End)).OrThrow().Inference is not Wald wald)
            return;
        static IEnumerable<Expr.Series> Within(Expr? e) =>
            e switch
            {
                Expr.Series series => [series],
                Expr.Named named => Within(named.Definition),
                Expr.Refined refined => Within(refined.Plain),
                Expr.Form form => form.Parts.SelectMany(part => Within(part.Part)),
                _ => [],
            };
        Assert.NotEmpty(Within(wald.Error));
        foreach (var series in Within(wald.Error).Distinct())
        {
            var terms = Enumerable.Range(0, series.Count).Select(i => series.Term(i).Value);
            Expect.Close(series.Value, series.IsProduct ? terms.Aggregate(1.0, (a, b) => a * b) : terms.Sum(), 1e-9);
        }
    }
}
