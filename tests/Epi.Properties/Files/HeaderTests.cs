using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Files;

/// <summary>When a header is refused or doubted, and how fields are matched to it. Lines are set apart by " / ".</summary>
public class HeaderTests
{
    [Theory]
    [InlineData("Patra,y / Volos,y / Arta,n")]
    [InlineData("Patra,1899 / Volos,5 / Arta,6")]
    [InlineData("Patra,2101 / Volos,5 / Arta,6")]
    [InlineData("Patra,2000.5 / Volos,5 / Arta,6")]
    [InlineData("Patra,2019,7 / Volos,5,1 / Arta,6,2")]
    [InlineData("Patra,2019,2020 / Volos,2018,1 / Arta,2017,2")]
    [InlineData("1,2,3 / 5,7,1 / 3,4,2")]
    [InlineData("Patra,1,3 / Volos,5,7 / Arta,3,4")]
    [InlineData("Patra,1,2 / Volos,1,2 / Arta,3,4")]
    [InlineData("Patra,4,4,4 / Volos,5,7,1 / Arta,3,2,2")]
    [InlineData("Patra,1,2,4 / Volos,5,7,1 / Arta,3,4,2")]
    public void Numbers_name_columns_only_as_years_or_in_even_steps(string text) =>
        Assert.Contains("headerRow: 0. If this one does, give headerRow: 1.", Expect.Fails(Csv(text), "unreadable-file"));

    [Fact]
    public void A_doubted_header_says_which_rows_are_at_stake()
    {
        Assert.Contains("and skipRows: [1].", Expect.Fails(Csv("2020 /  / 1,37,1 / 2,44,0 / 3,51,0"), "unreadable-file"));
        Assert.Contains(
            "row 3 was taken for the header, so that row 1 may",
            Csv("7,50,no /  / id,age,ill / 1,30,no / 2,40,yes").Describe().Said("possible-people")
        );
        Assert.Empty(Csv("a,b,c,d / a,b,x,z / p,q,r,s").Describe().Doubts());
        Assert.Empty(Csv("a / a / b").Describe().Doubts());

        // A title is doubted if it has more values than names. A word that the rows below repeat is a value.
        Assert.Empty(Csv("Year,2020 /  / age,kg / 30,60 / 40,70").Describe().Doubts());
        Assert.Equal(
            ["possible-people"],
            Csv("Patra,cook,old /  / town,job,age / Patra,cook,30 / Volos,actor,40").Describe().Doubts()
        );
    }

    [Theory]
    [InlineData("\"a\",\"b\" / \"1\",5,6 / \"2\",7,8", ",a,b")]
    [InlineData("\"a\",\"b\" / \"1\",5, / \"2\",7,8", ",a,b")]
    [InlineData("\"a\",\"b\" / \"1\",5, / \"2\",7,", "a,b")]
    [InlineData("\"a\",\"b\" / \"1\",5,6 / \"1\",7,8", null)]
    [InlineData("\"a\",\"b\" / \"1\",5,6 / 2,7,8", null)]
    [InlineData("\"a\",\"b\" / \"1\",5,6 / \"2\",7", null)]
    [InlineData("a,b / \"1\",5,6 / \"2\",7,8", null)]
    [InlineData("\"a\",\"b\"", "a,b")]
    [InlineData("id,Health,, /  / ,age,ill,kg / 1,30,no,60 / 2,40,yes,70", ",age,ill,kg")]
    [InlineData("id,Health,, / ,age,ill,kg / 1,30,no,60 / 2,40,yes,70", "id,age,ill,kg")]
    [InlineData("Title,, / ,age,ill / 1,30,no / 2,40,yes", ",age,ill")]
    [InlineData("age,5 / 30,1 / 40,2", "age,5")]
    [InlineData("a,,b, / 1,,2, / 3,,4,5", "a,b,")]
    [InlineData("a,b / 1,2, / 3,4 / 5,6", "a,b")]
    [InlineData("a,b, / 1,2, / 3,4, / 5,6,7,", null)]
    [InlineData("town,age,note / A,30, / B,41, / C,25, / D,E,50,", null)]
    [InlineData("age,town,note / 30,A, / 41,B, / 25,C, / 50,D,7,", null)]
    [InlineData("age,town,note / 30,A, / 41,B, / 25,C, / 50,D,late,", "age,town,note")]
    [InlineData("age,town,kg / 30,A,1 / 41,B, / 25,C, / 33,C,2 / 34,C,2 / 50,D,7,", "age,town,kg")]
    [InlineData("town,age,note / A,30, / B,41, / C,25, / D,E,late,", null)]
    [InlineData("town,age,note / A,30, / B,41, / C,25, / D,E,,", "town,age,note")]
    [InlineData("id,note,ill / 1,\"a / 2,b\",no / 3,c,yes", null)]
    [InlineData("id,note,ill / 1,\"a / then,b\",no / 3,c,yes", "id,note,ill")]
    [InlineData("id,note,ill / 1,\"a / 2,b,c\",no / 3,c,yes", "id,note,ill")]
    [InlineData("id,age,note / 1,30,\"a / 2,,b\" / 3,40,c", null)]
    [InlineData("id,age,note / 1,30,\"a / 2,or so,b\" / 3,40,c", "id,age,note")]
    [InlineData("id,age,note / 1,30,\"a / ,,b\" / 3,40,c", "id,age,note")]
    public void Fields_are_matched_to_names_or_the_file_is_refused(string text, string? columns) =>
        Assert.Equal(
            columns ?? "unreadable-file",
            Csv(text).Match(list => string.Join(',', list.Columns), problems => problems.Head.Code)
        );

    [Fact]
    public void A_row_that_is_too_long_or_too_short_is_quoted_or_counted()
    {
        Assert.Contains(
            "row 3 has 3 fields and the header has 2: \"3;4;5\".",
            Expect.Fails(Csv("a;b / 1;2 / 3;4;5 / 6;7"), "unreadable-file")
        );
        Assert.Contains("end of row 3,", Csv("a,b / 1,2 / 3 / 4,5").Describe().Said("short-rows"));
        Expect.Fails(Csv("id;note / 1;\"a / 2;b\" / 3;c"), "unreadable-file");
        Assert.Contains(
            "with \"end\" at its end",
            Expect.Fails(Csv($"a,b / 1,2 / 3,{new string('x', 37)},end / 6,7"), "unreadable-file")
        );
        Assert.Contains("end of rows 3 and 5,", Csv("a,b, / 1,2 / 3 / 4,5 / 6").Describe().Said("short-rows"));
        var many = Csv("a,b / 1,2" + string.Concat(Enumerable.Repeat(" / 1,2 / 3", 1000)));
        Assert.Contains("rows 4, 6, 8, 10, 12 and many more", many.Describe().Said("short-rows"));
    }
}
