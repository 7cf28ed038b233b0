namespace Epi;

/// <summary>The tests of independence that a table of any size can be asked for by name.</summary>
internal static class FisherTable
{
    public static Validation<Problem, TestResult> Test(CrossTable table, Test test) =>
        test switch
        {
            Epi.Test.Pearson => CrossTables.Independence(table),

            // Pearson's test has the same problems: an empty table, or everyone in one row or column.
            Epi.Test.Fisher => CrossTables.Independence(table).Then(_ => Fisher(table)),
            _ => Problems.Unsupported(test, "a table of any size", [Epi.Test.Pearson, Epi.Test.Fisher]),
        };

    private static Validation<Problem, TestResult> Fisher(CrossTable table)
    {
        long[][] cells =
        [
            .. table.Cells.Where(row => row.Sum() > 0).Select(row => row.Where((_, j) => table.ColumnTotals[j] > 0).ToArray()),
        ];
        if (cells is [[var a, var b], [var c, var d]])
            return TestResult.OfNoLikelier(
                CountModel.Hypergeometric(a, b, c, d),
                Expr.Input("a", "count in the first cell", a),
                theta: 1,
                table.Context
            );
        if (FisherNetwork.NoLikelier(cells) is not { } p)
        {
            return Problems.TooLarge(
                $"Fisher's test of these {table.Total} people in {cells.Length} rows and {cells[0].Length} "
                    + $"columns is above the limit of {FisherNetwork.MostSteps / 1_000_000} million steps.",
                "Use Test(), which is Pearson's and suits a table this large, or merge some categories."
            );
        }
        var sum = Expr.Call(
            "ΣP(table) over every table of {0} with these margins that is no likelier than this one",
            p,
            Expr.Input("N", "people", table.Total)
        );
        var grounds = new Grounds(
            "Given its margins, the table is multivariate hypergeometric. No large-sample approximation is made.",
            "Freeman and Halton 1951; Mehta and Patel 1983"
        );
        return new TestResult("Fisher", sum, grounds) { Context = table.Context };
    }
}
