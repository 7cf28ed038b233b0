using Epi.Script;

namespace Epi.Properties.Display;

public class JsonTests
{
    [Fact]
    public void Each_kind_of_value_has_its_fixed_fields()
    {
        Assert.Equal("""{"value":2,"unit":"days"}""", Effects.Json(Days(2)));
        Assert.Equal("""{"value":13,"unit":"per 1000 years"}""", Effects.Json((13 / Years(1000)).Per(Years(1000))));
        Assert.Equal(
            """{"exposedControls":3,"unexposedControls":4,"exposedCases":1,"unexposedCases":2}""",
            Effects.Json(CaseControl(1, 2, 3, 4))
        );
        Assert.Equal("\"Infinity\"", Effects.Json(OddsOf(1)));
        Assert.Equal("null", Effects.Json(OddsOf(2).ToOption()));
        Assert.Equal("""{"a":[1,0.25],"b":null}""", Effects.Json(new { A = (1, OddsOf(0.2)), B = OddsOf(2).ToOption() }));
        Assert.Matches(
            """^{"problems":\[{"code":"not-finite","message":".+","remedy":".+"}\]}$""",
            Effects.Json(Years(double.NaN))
        );
        Assert.Matches(
            """^{"measure":"RiskRatio","value":2,"lower":.+,"upper":.+,"level":0.95,"method":"Wald","standardError":.+,"scale":"log","warnings":\[\]}$""",
            Effects.Json(Cohort(20, 100, 10, 100).RiskRatio())
        );
    }
}
