namespace Epi.Properties.Strata;

public class CrosstabNameTests
{
    [Fact]
    public void Names_label_the_table_and_its_first_column_is_still_the_cases()
    {
        var table = Crosstab(
            [
                [20, 180],
                [22, 58],
            ],
            ["never", "heavy"],
            ["cough", "none"]
        );
        Assert.Matches(@"cough +none +Total\n.*\nnever +20 ", $"{table.OrThrow()}");
        Assert.Matches(@"against never[\s\S]*heavy +22 +80 +27\.5% +2\.75 ", $"{table.RiskRatios().OrThrow()}");
    }

    [Fact]
    public void Each_row_and_column_needs_one_name()
    {
        Assert.Contains(
            "2 rows but 1 rowNames",
            Expect.Fails(
                Crosstab(
                    [
                        [1, 2],
                        [3, 4],
                    ],
                    ["a"]
                ),
                "length-mismatch"
            )
        );
        Expect.Fails(
            Crosstab(
                [
                    [1, 2],
                    [3, 4],
                ],
                columnNames: ["a", "b", "c"]
            ),
            "length-mismatch"
        );
        Expect.Fails(
            Crosstab(
                [
                    [1, 2],
                    [3, 4],
                ],
                ["a", " "]
            ),
            "missing-argument"
        );
    }
}
