using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

public class ReceiptTests
{
    private const string Doses =
        "pill,ill,age,n / taken,1,30,5 / taken,0,41,7 / refused,1,52,6 / forgot,0,8,3 / no idea,1,999,2 / no idea,,20,1 / ,0,19,4";

    private static readonly Condition Taken = Column("pill").Is("taken");

    private static LanguageExt.Validation<Problem, LineList> List => Csv(Doses).WeightedBy("n");

    [Fact]
    public void The_sides_hold_the_rows_that_the_table_counts()
    {
        const string Receipt = "Exposed: taken (12). Unexposed: refused (6), forgot (3), no idea (2).";
        Assert.Contains(Receipt, Text(List.Cohort(Taken, "ill")));
        Assert.Contains(Receipt, Text(List.Cohort(Taken, "ill").RiskRatio()));
        Assert.Contains("Cases: taken (12). Non-cases: refused (6)", Text(List.Cohort("ill", Taken)));
    }

    [Fact]
    public void Any_condition_on_one_column_has_one_in_any_analysis()
    {
        Assert.Contains("yes: refused (6), forgot (3), no idea (3). No: taken (12).", Text(List.Prevalence(Taken.Not())));
        Assert.Contains("No: refused (6), blank (4), forgot (3), no idea (3).", Text(List.Prevalence(Taken.MissingAsNo())));
        Assert.Contains("yes: taken (12), forgot (3).", Text(List.FirthLogistic("ill", [Column("pill").Contains("t")])));
        Assert.Contains("yes: taken (12).", Text(List.FollowUp("age", Days(1), Taken).Rate()));
        Assert.Contains("yes: taken (12).", Text(List.AttackRates("ill", Taken)));
        Assert.Contains("yes: taken (12).", Text(List.Where(Taken).Mean("age")));
        Assert.Contains("yes: taken (12).", Text(List.With("t", Taken.And("ill")).Prevalence("t")));
    }

    [Fact]
    public void A_cut_gives_ranges_whose_ends_show_a_code() =>
        Assert.Contains("yes: 19 to 52 (23). No: 8 (3), 999 (2).", Text(List.Prevalence(Column("age").Between(18, 65))));

    [Fact]
    public void Of_many_values_the_commonest_and_the_rarest_are_shown()
    {
        var list = Csv("x,n / a,50 / b,40 / c,30 / d,20 / e,10 / f,5 / g,2 / Heading,1").WeightedBy("n");
        Assert.Contains("No: b (40), c (30), 3 others (35), g (2), Heading (1).", Text(list.Prevalence(Column("x").Is("a"))));
    }

    [Fact]
    public void There_is_none_where_it_would_tell_nothing() =>
        Assert.All(
            [
                Text(List.Prevalence("ill")),
                Text(List.Prevalence(Column("ill").Is(1))),
                Text(List.Prevalence(Column("pill").IsMissing())),
                Text(List.Where(Column("age") >= 18).Prevalence("ill")),
                Text(Repository.Oswego.Where(Column("sex").Is("F")).Prevalence("ill")),
                List.By(Column("age") >= 40).Cohort(Taken, "ill").OrThrow().Strata[0].ToString(),
            ],
            text => Assert.DoesNotMatch(@"yes: |Exposed: ", text)
        );

    private static string Text<T>(LanguageExt.Validation<Problem, T> result) => Sitting.Flat($"{result.OrThrow()}");
}
