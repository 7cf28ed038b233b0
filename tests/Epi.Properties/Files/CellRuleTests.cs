using Epi.Host.Files;

namespace Epi.Properties.Files;

/// <summary>What the reader makes of one cell, one column and one row of sums. Each rule is met, and just missed.</summary>
public class CellRuleTests
{
    /// <summary>Rows set apart by " / ", numbered from 1.</summary>
    private static List<SheetRow> Rows(string text) =>
        [.. text.Split(" / ").Select((line, i) => new SheetRow(i + 1, line.Split(',')))];

    private static TableShape Shape(string text) => new(Rows(text), 0);

    private static void Tells(Func<string, bool> rule, string[] yes, string[] no)
    {
        Assert.All(yes, text => Assert.True(rule(text), text));
        Assert.All(no, text => Assert.False(rule(text), text));
    }

    [Fact]
    public void A_cells_own_words_say_whether_it_is_a_label_a_unit_or_a_line()
    {
        Tells(
            Wording.IsLabel,
            ["age", "not", "Not seen by us", "P7"],
            ["", "12", "<5 mg", "not yet done", "Lost contact", "don't know", "[unknown]"]
        );
        Tells(Wording.IsWords, ["age", "Ward 7", "5 were away"], ["P7", "5 mg", "pending"]);
        Tells(
            Wording.IsUnit,
            ["%", "kg", "(%)", "(a)", "[per day]", "mg/dl"],
            ["age", "1/2 cup", "n/d", "(unknown)", "(a", "a)", "()"]
        );
        Tells(sign => Separators.CanBe(sign[0]), [" ", "\t", "~"], ["\"", "\n", "§", "a", "1"]);
        Tells(Wording.IsGrade, ["+", "+/-"], ["", "+1"]);
        Tells(Wording.IsLine, ["---", ":==+=:", "```csv"], ["--", "+++", "---a", ""]);
    }

    [Theory]
    [InlineData("NB: two left", "NB")]
    [InlineData("Last updated: May", "Last updated")]
    [InlineData("Hepatitis: A", null)]
    [InlineData("(40 rows)", "(")]
    [InlineData("(0 rows affected)", "(")]
    [InlineData("(9 rows)", "(")]
    [InlineData("(1 row)", "(")]
    [InlineData("(1 row affected)", "(")]
    [InlineData("(two rows)", null)]
    [InlineData("(-1 rows)", null)]
    [InlineData("(40 beds)", null)]
    [InlineData("* estimated", "*")]
    [InlineData("† died later", "†")]
    [InlineData("‡ in 2019", "‡")]
    [InlineData("© the registry", "©")]
    [InlineData("¹ see above", "¹")]
    [InlineData("² see above", "²")]
    [InlineData("# a remark", "#")]
    [InlineData("// a remark", "/")]
    [InlineData("#1 of two", null)]
    [InlineData("*estimated", null)]
    [InlineData("* 12", null)]
    public void A_note_is_known_by_its_mark(string cell, string? mark) => Assert.Equal(mark, Wording.NoteMark(cell));

    [Fact]
    public void A_label_of_totals_is_plain_possible_or_none()
    {
        Tells(
            cell => Totals.Label(cell) == TotalsLabel.Plain,
            ["Total", "Grand total:", "Total (n = 40)", "Total:" + new string('x', 54)],
            ["All", "Total hip"]
        );
        Tells(
            cell => Totals.Label(cell) == TotalsLabel.Possible,
            ["All", "Grand total cases"],
            ["All ages", "Grand", "Total:" + new string('x', 55), ".Total"]
        );
        Assert.Equal([3, -1, 4, -1], Rows("a,b,c,Total / a,b,c,d,Total / ,a,b,c,Total / a,b").Select(TotalRows.LabelIn));
    }

    [Fact]
    public void A_row_is_the_sums_of_others_only_on_enough_evidence()
    {
        static bool LastIsSums(string text) =>
            Rows(text) is [.. var above, var last] && TotalRows.AreSums(last, above, part: false);
        Tells(
            LastIsSums,
            [
                "a,1 / b,2 / Total,3",
                "a,1 / b,2 / All,3",
                "a,1 / b,2 / c,3 / Total cases,6",
                "a,1 / b,2 / c,3 / ,6",
                "A,x,1 / A,y,2 / A,Total,3",
                "a,1000.25 / b,2000.5 / Total,3000.76",
                "a,1000.25 / b,2000 / Total,3000.26",
                "a,600 / b,634 / Total,1.234",
                "a,10 / b,21 / Mean,15.4",
                "a,49 / b,49 / Mean,50",
                "a,1,2.5 / b,2,3.5 / Total,3,2.5",
                "a,1,2.5 / b,2,3.5 / Total,3,3.5",
                "a,1,2 / b,2,3 / Total,3,2.5",
                "a,1,33.3 / b,2,66.6 / Total,3,100",
                "a,1,10,1 / b,2,20,2 / Total,3,30,2",
                "a,1,,x / b,2,,y / Total,3,7,",
                "a,yes / b,no / c,yes / Total,2",
                "a,x / b,y / Total,2",
            ],
            [
                "a,1 / b,2 / Total,4",
                "a,3 / b,0 / Total,3",
                "a,1 / b,2 / Total cases,3",
                "a,1 / b,2 / ,3",
                "A,x,1 / A,y,2 / B,Total,3",
                "a,1000000 / b,2000000 / Total,3000001",
                "a,1000.25 / b,2000.5 / Total,3000.9",
                "a,600 / b,600 / Total,1.2",
                "a,400000000000000 / b,600000000000000 / Total,1000000000000000",
                "a,10 / b,21 / Mean,16",
                "a,10 / Mean,10.1",
                "a,10 / b,20 / Median,15",
                "a,10 / b,20 / c,30 / ,20",
                "a,1,2.5 / b,2,3.5 / Total,3,2.4",
                "a,1,2.5 / b,2,3.5 / Total,3,3.6",
                "a,1,2.5 / b,2,3.5 / All,3,3",
                "a,1,1,2.5 / b,2,2,3.5 / Total,3,2,3",
                "a,x,1 / b,y,1 / Total,2,",
            ]
        );
        var (rest, part) = (Rows("Total,3 / Total,9 / Total,2"), Rows("a,1 / b,2"));
        Assert.Equal([true, true, false], rest.Select(row => TotalRows.AreSums(row, part, part: true)));
    }

    [Fact]
    public void A_column_is_of_its_commonest_kind_and_a_tie_goes_to_values()
    {
        const string Day = "2020-01-01";
        Assert.Equal(
            [
                CellKind.Text,
                CellKind.Number,
                CellKind.Number,
                CellKind.Number,
                CellKind.Answer,
                CellKind.Answer,
                CellKind.Date,
                CellKind.Date,
                CellKind.Number,
                CellKind.Blank,
            ],
            new[]
            {
                "a b 1",
                "a 1",
                "1 yes",
                $"1 {Day}",
                "1 yes no",
                $"yes {Day}",
                $"yes 1 {Day} {Day}",
                $"a {Day}",
                $"a b c 1 yes {Day}",
                "NA NA",
            }.Select(cells => Shape(cells.Replace(" ", " / ")).Usual(0))
        );
        Assert.Equal(CellKind.Blank, Shape("1 / 2").Usual(1));
    }

    [Fact]
    public void A_shape_is_learned_from_the_fuller_rows()
    {
        var shape = Shape("1,a,x,p, / 2,b,x,, / 3,c,,,q / Note,,,,,z / 4,,,r,s,,");
        Assert.Equal((5, 5), (shape.Width, shape.Length));
        Assert.Equal([true, true, false, false, false, false], Enumerable.Range(0, 6).Select(shape.IsMostlyFilled));
        Assert.Equal([true, true, false, false, false, false], Enumerable.Range(0, 6).Select(shape.IsAlwaysFilled));
        var levels = Rows("a,F,Total / b,F,Total / c,M,Total / d,M,Total / e,F,Total");
        Assert.Equal([true, true, false, false, true], levels.Select(new TableShape(levels, 0).HasFacts));
        Assert.False(Shape("1,,2").IsAlwaysFilled(1));
        Assert.Equal(2, Shape("1,2 / 1,2,3").Length);
        Tells(
            cells => Shape(cells.Replace(" ", " / ")).IsSerial(0),
            ["1 2", "4 5 6 1", "2 4 6 8 10 12"],
            ["1", "1 2 5", "2 4 6 8 10", "2 4 6 6 8 10", "2 4 6 8 10 12.5", "2 4 6 8 10 3"]
        );
    }
}
