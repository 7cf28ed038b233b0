// Larger tables
// Distributions, independence, trend and correlation

Lesson.Part("Three ways to share out a table");
Lesson.Say("An exposure can have more than two levels. Here are made-up counts of a cough, by smoking:");
var table = Crosstab([[20, 180], [18, 102], [22, 58]],
    ["never", "light", "heavy"], ["cough", "no cough"]);
Show(table);
Lesson.Say("Divide each cell by the grand total, and you have the joint distribution:");
Show(table.Joint());
Lesson.Say($"""
    So {table.Joint().OrThrow()[2][0]:%} of everyone smoke heavily and cough. Add up a row or a column, and you have a marginal
    distribution, which ignores the other variable: {table.RowMarginal().OrThrow()[2]:%} smoke heavily, and
    {table.ColumnMarginal().OrThrow()[0]:%} cough.
    """);
Lesson.Try("Check the one, and then ask for ColumnMarginal().", "table.RowMarginal()");
Lesson.Seen("Each marginal distribution adds up to 1. The rows give the shares by smoking, and the columns those by cough.");
Lesson.Say("Divide each cell by its own row's total, and you have a conditional distribution: of cough, given smoking.");
Show(table.RowShares());
Show(table.Plot());
Lesson.Say($"""
    Of the heavy smokers {table.RowShares().OrThrow()[2][0]:%} cough. Of those who cough {table.ColumnShares().OrThrow()[2][0]:%}
    are heavy smokers. These answer different questions, and are easy to confuse.
    """);
Lesson.Try("Find that second number. Which way do these shares add up to the whole?", "table.ColumnShares()");
Lesson.Seen("These add up down each column: they share out the coughers by their smoking. The row shares added up across.");

Lesson.Part("Independence");
Lesson.Say("""
    Two variables are independent if every row has the same conditional distribution. Each cell would then hold its row's total
    times its column's total, over the grand total:
    """);
Show(table.Expected());
Show(table.Test());
Lesson.Say($"""
    We saw {table.OrThrow().Counts[2][0]} heavy smokers with a cough, and expected {table.Expected().OrThrow()[2][0]}. The
    chi-square adds up (seen − expected)²/expected over the cells. It says that the rows differ, but not how, or by how much.
    """);
Lesson.Try("Put the rows in another order. Does this test notice?", "Crosstab([[20, 180], [18, 102], [22, 58]]).Test()");
Lesson.Seen("The result is the same in any order. This test does not know that the rows are ranked.");

Lesson.Part("Trend");
Lesson.Say("These rows have an order. Give each a score, such as cigarettes a day, and ask whether the share rises with it.");
var trend = table.Trend([0, 10, 30]);
Show(trend);
Show(table.RiskRatios());
Lesson.Say($"""
    The trend test asks one pointed question, and so its p-value is smaller here: {trend} against {table.Test()}. Still, look at
    the ratios. A small p-value for trend does not show that every step goes up.
    """);
Lesson.Try("Swap the last two rows. Does this test notice?", "Crosstab([[20, 180], [18, 102], [22, 58]]).Trend([0, 10, 30])");
Lesson.Seen($"""
    The p-value grows to {Crosstab([[20, 180], [22, 58], [18, 102]]).Trend([0, 10, 30])}. The share no longer rises with the
    score.
    """);

Lesson.Part("Correlation");
Lesson.Say("""
    For two measured quantities, the correlation says how close the points lie to a straight line, from −1 through 0 to 1. These
    ages and blood pressures are made up.
    """);
double[] age = [30, 35, 40, 45, 50, 55, 60, 65, 70];
double[] pressure = [118, 126, 119, 131, 127, 141, 133, 139, 150];
Show(Correlation(age, pressure));
Lesson.Say("It sees only straight lines. Here one quantity fixes the other completely, along a U:");
Show(Correlation([-2, -1, 0, 1, 2], [4, 1, 0, 1, 4]));
Lesson.Say("So independent variables are uncorrelated, but uncorrelated ones need not be independent.");
Lesson.Try("Make the last number forty. What can one point do?", "Correlation([-2, -1, 0, 1, 2], [4, 1, 0, 1, 4])");
Lesson.Seen($"""
    The correlation goes from 0 to {Correlation([-2, -1, 0, 1, 2], [4, 1, 0, 1, 40])}. One point can make a correlation, so
    always plot your data.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    long[][] counts = [[Lesson.Pick(10, 20), Lesson.Pick(150, 190)], [Lesson.Pick(20, 30), Lesson.Pick(90, 120)],
        [Lesson.Pick(35, 45), Lesson.Pick(70, 90)]];
    var backs = Crosstab(counts, ["desk", "shop", "farm"], ["back pain", "none"]);
    var (joint, ofRow, ofColumn) = (backs.Joint().OrThrow(), backs.RowShares().OrThrow(), backs.ColumnShares().OrThrow());
    Lesson.Say("Here is back pain, by place of work.");
    Show(backs);
    Lesson.Ask("What share of the farm workers have back pain?", ofRow[2][0], "Divide the cell by its row's total.",
        (ofColumn[2][0], "The table is turned round. That is the share of those with back pain who work on farms."),
        (joint[2][0], "That is the joint share, of everyone. The question is about farm workers only."),
        (backs.ColumnMarginal().OrThrow()[0], "That is the marginal share with back pain, whatever the work."));
    Lesson.Ask("How many farm workers with back pain would you expect, if pain were independent of work?",
        backs.Expected().OrThrow()[2][0], "Multiply the row's total by the column's, and divide by the grand total.",
        (counts[2][0], "That is the number seen."),
        (backs.Expected().OrThrow()[2][1], "That is the number expected without back pain."));
    Lesson.Ask("How many degrees of freedom (df) has the test of independence?", 2,
        "With the totals fixed, how many cells can you fill in freely?",
        (6, "That is the number of cells. The totals fix the last row and the last column."),
        (5, "That allows only for the grand total. The totals of the rows and columns are fixed too."),
        (1, "That is for a trend, or for a table of two rows."));
}
{
    Lesson.Choose("""
        Across fifty countries, those that eat more fat have more breast cancer, with a high correlation. What does that show?
        """,
        "That the two go together in countries. It may not hold for the women in them.",
        hint: "Who was measured: women, or countries?",
        ("That a woman who eats more fat has a higher risk.",
            "That is the ecological fallacy. The cases may not be the ones who ate the fat."),
        ("That fat causes breast cancer.", "That takes a correlation for a cause. Rich countries differ in many other ways."));
}
