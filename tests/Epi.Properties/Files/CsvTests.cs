using Epi.Script;

namespace Epi.Properties.Files;

public class CsvTests
{
    [Theory]
    [InlineData("x,y\nyes,no\nno,no\nyes,yes\n")]
    [InlineData("\uFEFF\"x\",\"y\"\r\n\"yes\",\"no\"\r\n\r\nno,no\r\n,\r\nyes,yes,")]
    [InlineData("x;note;y\nyes;\"a;\n\"\"b\"\"\";no\nno;;no\nyes;;yes\n")]
    [InlineData("x\ty\n1\t0\n0\t0\nTRUE\t Y \n")]
    public void Ordinary_spellings_give_the_same_table(string csv)
    {
        var t = Scratch.ListOf(csv).Cohort("x", "y").OrThrow();
        Assert.Equal(
            (1, 2, 0, 1, 0),
            (t.ExposedCases, t.ExposedTotal, t.UnexposedCases, t.UnexposedTotal, Expect.Some(t.LeftOut))
        );
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("x,y\nyes,no\nyes,no,yes\n", "row 3")]
    [InlineData("x,y,note\nyes,no,\"left\nno,no,\n", "row 2")]
    public void A_broken_file_says_where(string csv, string where) =>
        Assert.Contains(where, Expect.Fails(Scratch.ListOf(csv), "unreadable-file"));

    [Fact]
    public void A_missing_file_is_a_problem_that_names_the_nearest()
    {
        Assert.Contains(
            "\"oswego.csv\"",
            Expect.Fails(Effects.Read(Repository.PathOf("scripts/data/oswgo.csv")), "unreadable-file")
        );
        Expect.Fails(Effects.Read(Repository.Root), "unreadable-file");
        Expect.Fails(Effects.Read("a\0b"), "unreadable-file");
        Expect.Fails(Effects.Read(null!), "missing-argument");
    }
}
