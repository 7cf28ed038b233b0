using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Survival;

public class UnknownAgeTests
{
    [Fact]
    public void One_group_split_by_age_counts_those_whose_age_is_missing()
    {
        var list = Csv("sex,years,ill,age / f,2,1,40 / f,3,1, / m,1,0,50");
        var women = list.By("sex").FollowUp("years", Years(1), "ill", age: "age").OrThrow().Groups[0].FollowUp;
        var rates = women.ByAge(45).OrThrow();
        Assert.Equal(1, rates.Strata.Sum(stratum => stratum.Cases));
        Assert.Equal(1, rates.LeftOut.IfNone(0));
        Assert.StartsWith("1 of 2 rows (50.0%) was left out: \"age\" is missing in 1.", Assert.Single(rates.Warnings).Message);
    }
}
