namespace Epi.Properties.Models;

public class ModelLaws
{
    [Law]
    public void One_yes_or_no_term_gives_the_tables_odds_ratio(FullTable full)
    {
        var rows = Members.Of(full.Table);
        var model = rows.Logistic("y", ["x"]);
        Expect.Close(rows.Cohort("x", "y").OddsRatio().OrThrow(), model.OddsRatio("x").OrThrow(), 1e-8);
        Expect.Close(model.OddsRatio("x").OrThrow().Value, Math.Exp(model.OrThrow().Terms[0].Coefficient));
    }

    [Law]
    public void One_yes_or_no_term_gives_the_tables_rate_ratio(FullTable full, Size first, Size second)
    {
        var (a, c) = (full.Table.A, full.Table.C);
        var rows = LineListOf([
            new
            {
                x = 1,
                y = a,
                t = first.Value,
            },
            new
            {
                x = 0,
                y = c,
                t = second.Value,
            },
        ]);
        Expect.Close(
            RateCohort(a, Days(first.Value), c, Days(second.Value)).RateRatio().OrThrow(),
            rows.Poisson("y", "t", Days(1), ["x"]).RateRatio("x").OrThrow(),
            1e-8
        );
    }

    [Law]
    public void Each_category_gets_its_own_odds_ratio_however_lopsided(FullTable first, FullTable second)
    {
        long[] counts = [first.Table.A, first.Table.B, first.Table.C, first.Table.D, second.Table.A, second.Table.B];
        var rows = LineListOf(
                counts.Select(
                    (n, i) =>
                        new
                        {
                            x = "pqr"[i / 2],
                            y = i % 2 == 0,
                            n = (n + 2) / 3,
                        }
                )
            )
            .WeightedBy("n");
        var (model, table) = (rows.Logistic("y", [Column("x").Categories("p")]), rows.Crosstab("x", "y").OddsRatios());
        Expect.Close(table.OrThrow().Rows[1].Estimate.OrThrow().Value, model.OddsRatio("x", "r").OrThrow().Value, 1e-8);
    }

    [Theory]
    [InlineData("0,0,0\n0,1,0\n1,0,1\n1,1,1\n", "dose")]
    [InlineData("0,0,0\n0,0,1\n0,1,0\n0,1,1\n1,0,1\n1,1,1\n", "dose")]
    [InlineData("1,5,0\n2,3,0\n4,1,0\n5,2,1\n3,4,1\n2,6,1\n", "dose and other together")]
    public void Separation_names_its_terms(string rows, string named) =>
        Assert.Contains(
            $"rows, {named} tell",
            Expect.Fails(Scratch.ListOf("dose,other,ill\n" + rows).Logistic("ill", ["dose", "other"]), "separation")
        );

    [Fact]
    public void A_category_with_no_cases_separates_a_Poisson_model() =>
        Assert.Contains(
            "site: c",
            Expect.Fails(
                Scratch
                    .ListOf("site,n,t\na,3,10\nb,5,10\nc,0,10\n")
                    .Poisson("n", "t", Years(1), [Column("site").Categories("a")]),
                "separation"
            )
        );

    [Fact]
    public void Collinearity_names_its_terms() =>
        Assert.Contains(
            "sum can be worked out from a and b",
            Expect.Fails(
                Scratch.ListOf("a,b,sum,ill\n1,2,3,1\n2,2,4,0\n3,5,8,1\n4,1,5,0\n2,7,9,0\n").Logistic("ill", ["a", "b", "sum"]),
                "collinear"
            )
        );

    [Fact]
    public void Only_nested_models_of_the_same_rows_are_compared()
    {
        var list = Repository.Oswego;
        Expect.Fails(list.Logistic("ill", ["age"]).LikelihoodRatioTest(list.Logistic("ill", ["cakes", "milk"])), "unsupported");
        Expect.Fails(
            list.Logistic("ill", ["age"]).LikelihoodRatioTest(list.Logistic("ill", ["age", "chocolate.ice.cream"])),
            "length-mismatch"
        );
    }

    [Fact]
    public void Bands_lie_within_finer_bands_and_categories_whatever_their_reference()
    {
        int Df(Variable[] small, Variable[] large) =>
            Repository
                .Oswego.Logistic("ill", large)
                .LikelihoodRatioTest(Repository.Oswego.Logistic("ill", small))
                .Match(test => Expect.Some(test.Df), _ => -1);
        Assert.Equal(1, Df([Column("age").Bands(50)], [Column("age").Bands(20, 50)]));
        Assert.Equal(-1, Df([Column("age").Bands(40)], [Column("age").Bands(20, 50)]));
        Assert.Equal(1, Df([Column("sex").Categories("F")], [Column("sex").Categories("M"), "cakes"]));
    }

    [Fact]
    public void An_outcome_coded_1_and_2_is_not_taken_for_counts()
    {
        var list = LineListOf(
            Enumerable
                .Range(0, 30)
                .Select(i => new
                {
                    status = 1 + (i % 2),
                    t = 1.5,
                    x = i % 3,
                })
        );
        Expect.Fails(list.Poisson("status", "t", Years(-1), ["x"]), "unclear-values", "negative");
    }
}
