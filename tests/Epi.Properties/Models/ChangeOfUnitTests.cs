using LanguageExt;

namespace Epi.Properties.Models;

/// <summary>No answer, and no refusal, depends on the unit or the origin that a number is measured in.</summary>
public class ChangeOfUnitTests
{
    private static readonly NamedColumn Z = Column("z"),
        Time = Column("time");

    private static Validation<Problem, LineList> Rows => ModelWarningTests.Rows;

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void A_unit_only_scales_the_answer(double unit)
    {
        var clustered = Rows.ClusteredBy("set");
        Assert.All<Func<Variable, Variable, Validation<Problem, LinearModel>>>(
            [(y, x) => Rows.Linear(y, [x]), (y, x) => clustered.Linear(y, [x])],
            model =>
            {
                double Error(Variable y, Variable x) => model(y, x).OrThrow().Terms[0].StandardError;
                Expect.Close(Error(Time, Z) * unit, Error(Time * unit, Z));
                Expect.Close(Error(Time, Z) / unit, Error(Time, Z * unit));
            }
        );
        Expect.Close(clustered.Mean(Z).OrThrow().Upper * unit, clustered.Mean(Z * unit).OrThrow().Upper);
    }

    [Fact]
    public void A_spline_moves_with_its_knots()
    {
        var (plain, moved) = (
            Rows.Linear("time", [Z.Spline(1, 6, 11)]),
            Rows.With("z", Z - 6).Linear("time", [Z.Spline(-5, 0, 5)])
        );
        Expect.Close(plain.Compare("z", 12, 3).OrThrow(), moved.Compare("z", 6, -3).OrThrow());
    }

    [Fact]
    public void A_far_origin_costs_a_column_none_of_its_spread()
    {
        var column = new ModelMatrix(
            [
                [1e9 + 0.1, 1e9 + 0.2, 1e9 + 0.7],
            ],
            3,
            hasIntercept: false
        ).Columns[0];
        Expect.Close(3, column.Sum(x => x * x));

        // Where only the rows of one set are compared, each set has an origin of its own.
        var matched = Rows.By("set").ConditionalLogistic("ill", [Z + (Column("set") * 1e9)]).OrThrow();
        Assert.All(matched.Fit.Likelihood.X.Columns[0].Chunk(3), set => Expect.Close(0, set.Sum(), absolute: 1e-12));
        Assert.Contains(
            "never varies within",
            Expect.Fails(Rows.By("set").ConditionalLogistic("ill", [Column("set") * 0.1]), "collinear")
        );
    }
}
