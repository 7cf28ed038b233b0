using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>What each kind of variable is called in a table, and how a remedy writes it.</summary>
public class VariableNameTests
{
    private static readonly NamedColumn A = Column("a"),
        B = Column("b"),
        C = Column("c");

    // In the code, A stands for Column("a"), and so on.
    private static (Variable Variable, string Label, string Code)[] Kinds =>
        [
            (A + B - 1, "a + b - 1", "((A + B) - 1)"),
            ((A - B) * C, "(a - b) * c", "((A - B) * C)"),
            (A / (B * C), "a / (b * c)", "(A / (B * C))"),
            (-(A + B), "-(a + b)", "(-(A + B))"),
            (A.Log().Sqrt().Abs().Round(1), "round(abs(sqrt(log(a))), 1)", "A.Log().Sqrt().Abs().Round(1)"),
            (A.Bands(1, 2.5), "a", "A.Bands(1, 2.5)"),
            (A.Quantiles(4), "a", "A.Quantiles(4)"),
            (When(A, 1).When(B, null), "1 if a, missing if b", "When(A, 1).When(B, null)"),
            (When(A, "x").Otherwise(B), "x if a, else b", "When(A, \"x\").Otherwise(B)"),
            (A >= B, "a ≥ b", "(A >= B)"),
            (1 <= A, "1 ≤ a", "(1 <= A)"),
            (A > "2024-06-30", "a > 2024-06-30", "(A > \"2024-06-30\")"),
            (A.Between(1, 2), "a from 1 to 2", "A.Between(1, 2)"),
            (A.Is("x", 2), "a = x or 2", "A.Is(\"x\", 2)"),
            (A.Contains("x"), "a containing \"x\"", "A.Contains(\"x\")"),
            (A.IsMissing().Not(), "a known", "A.IsMissing().Not()"),
            (A.MissingAsNo(), "a (missing as no)", "A.MissingAsNo()"),
            (A.And(B).And(C > 1), "a and b and c > 1", "AllOf(A, B, (C > 1))"),
            (A.And(B).Or(C).Not(), "not ((a and b) or c)", "AnyOf(AllOf(A, B), C).Not()"),
            (AnyOf(A), "a", "A"),
            (CountOf(A, B > 1), "count of a and (b > 1)", "CountOf(A, (B > 1))"),
            (A.At(B), "a at b", "A.At(B)"),
            (A.Since(B, Days(1)), "days from b to a", "A.Since(B, Days(1))"),
            (Earliest(A, B), "earliest of a and b", "Earliest(A, B)"),
            (Latest(A, B), "latest of a and b", "Latest(A, B)"),
            (A.LastYear(1999).AgeAt(B), "age at b", "A.LastYear(1999).AgeAt(B)"),
            (A.Year(), "year of a", "A.Year()"),
            (A.Month(), "month of a", "A.Month()"),
            (A.IsoWeek(), "ISO week of a", "A.IsoWeek()"),
            (A.MmwrWeek(), "MMWR week of a", "A.MmwrWeek()"),
            (A.AsWritten().Recode(("x", 1), ("y", B)), "a", "A.AsWritten().Recode((\"x\", 1), (\"y\", B))"),
            (A.OrElse(B + 1), "a, or else (b + 1)", "A.OrElse((B + 1))"),
            (A.Times(B), "a × b", "A.Times(B)"),
        ];

    [Fact]
    public void Each_kind_has_its_label_and_its_code()
    {
        static string Short(string code) =>
            code.Replace("Column(\"a\")", "A").Replace("Column(\"b\")", "B").Replace("Column(\"c\")", "C");
        Assert.All(Kinds, kind => Assert.Equal((kind.Label, kind.Code), ($"{kind.Variable}", Short(kind.Variable.Code))));
    }

    [Fact]
    public void Variables_are_equal_when_they_were_written_alike()
    {
        Assert.Equal(Kinds.Select(kind => kind.Variable), Kinds.Select(kind => kind.Variable));
        Assert.Equal(Kinds.Length, Kinds.Concat(Kinds).Select(kind => kind.Variable).Distinct().Count());
        Assert.Equal<Variable>("a", A);
        Assert.NotEqual(A, B);
        Assert.NotEqual(A.Is(1, 2), A.Is(1, 3));
        Assert.False(A.Equals(null));
    }

    [Fact]
    public void A_part_that_is_left_out_or_out_of_range_is_a_problem()
    {
        var list = Csv("a,b / 1,2020-01-01 / 2,2020-01-02");
        void Refused(string code, params Variable[] variables) =>
            Assert.All(variables, variable => Expect.Fails(list.Frequencies(variable), code));
        Refused("missing-argument", A.Is(), A.Is(1, null!), A.Is(null!), A.Named(null!), A.Categories(null!), A.Contains(null!));
        Refused("missing-argument", A.Recode(null!), A.Bands(null!), AllOf(null!), Earliest(null!), A + (Variable)null!);
        Refused(
            "out-of-range",
            A.Round(16),
            A.Round(-16),
            A.Quantiles(1),
            A.Quantiles(1001),
            B.LastYear(999),
            B.LastYear(10_000)
        );
        Refused("out-of-range", A.Between(2, 1), B.Between("2020-01-02", "2020-01-01"));
        Refused("not-finite", A + double.NaN, double.PositiveInfinity * A, A.Pow(double.NaN), A.Above(double.NaN));
        Assert.All<Variable>([A.Round(15), A.Round(-15), A.Quantiles(1000), B.LastYear(1000), B.LastYear(9999)], variable =>
            Assert.True(list.Frequencies(variable).IsSuccess, $"{variable.Code}")
        );
    }
}
