using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Pooling;

public class StudyFileTests
{
    private const string Trials = "study,rr,lower,upper,n / Leeds,1.8,1.1,2.9,300 / Oslo,1.1,0.8,1.5,800";

    [Theory]
    [InlineData(0.95)]
    [InlineData(0.9)]
    public void A_file_of_studies_is_pooled_as_typed_ones_are(double level)
    {
        var typed = Meta(("Leeds", Reported(1.8, 1.1, 2.9, level)), ("Oslo", Reported(1.1, 0.8, 1.5, level)));
        var read = Csv(Trials).Meta("study", "rr", "lower", "upper", level);
        Expect.Close(typed.Random().OrThrow(), read.Random().OrThrow());
        Assert.Equal(typed.Doubts(), read.Doubts());
        Assert.Equal(["Oslo", "Leeds"], Pooled(Csv(Trials).SortBy("rr")).OrThrow().Studies.Select(study => study.Name));
    }

    [Theory]
    [InlineData("Lima,,1.2,1.9,50", "\"rr\" is blank in row")]
    [InlineData(",1.5,1.2,1.9,50", "\"study\" is blank in row")]
    [InlineData("Lima,1.5,1.2,high,50", "should hold numbers")]
    [InlineData("Lima,1.2,1.5,1.9,50", "In \"Lima\"")]
    public void A_study_that_cannot_be_used_stops_the_pooling_until_it_is_left_out(string row, string said)
    {
        var list = Csv($"{Trials} / {row}");
        Assert.Contains(said, Pooled(list).Problems.Single().Message);
        Assert.Equal(2, Pooled(list.Where(Column("n") > 50)).OrThrow().Studies.Count);
    }

    [Fact]
    public void Weights_and_too_few_studies_are_problems()
    {
        Assert.Equal("unsupported", Pooled(Csv(Trials).WeightedBy("n")).Problems.Single().Code);
        Assert.Contains("no study", Pooled(Csv(Trials).Where(Column("n") > 900)).Problems.Single().Message);
    }

    private static Validation<Problem, MetaAnalysis> Pooled(Validation<Problem, LineList> list) =>
        list.Meta("study", "rr", "lower", "upper");
}
