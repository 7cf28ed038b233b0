// How often each 95% interval of a model, a sample or a meta-analysis holds the truth, in simulated studies.
// epi run scripts/coverage.csx -- 4000
using Result = LanguageExt.Validation<Epi.Problem, Epi.Estimate>;

var times = Args is [var given] ? int.Parse(given) : 4000;
var random = new Random(1972);
var tallies = new OrderedDictionary<string, (int Held, int Found)>();

double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
double Waiting() => -Math.Log(1 - random.NextDouble());
bool Draw(double chance) => random.NextDouble() < chance;
double Expit(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
double Odds(double risk) => risk / (1 - risk);
T[] Many<T>(int count, Func<int, T> make) => Enumerable.Range(0, count).Select(make).ToArray();

void Judge(string name, Result result, double truth)
{
    var (held, found) = tallies.GetValueOrDefault(name);
    if (result.TryGet(out var e))
        tallies[name] = (held + (e.Lower <= truth && truth <= e.Upper ? 1 : 0), found + 1);
}

// 400 people, in whom z confounds x.
void Independent()
{
    double Risk(bool x, double z) => Expit(-1 + (x ? Math.Log(2) : 0) + z);
    var people = Many(400, _ =>
    {
        var z = Math.Round(2 * random.NextDouble() - 1, 3);
        var x = Draw(Expit(z));
        var (entry, onset) = (random.Next(30), Math.Ceiling(Waiting() * 400 / (x ? 2 : 1) / Math.Exp(z)));
        return new
        {
            x, z, entry,
            exit = entry + Math.Min(onset, 200),
            fell = onset <= 200,
            ill = Draw(Risk(x, z)),
            sick = Draw(0.25 * (x ? 1.5 : 1) * Math.Exp(z / 2)),
            score = (x ? 1 : 0) + z + Normal(),
        };
    });
    var list = LineListOf(people);
    var followUp = list.FollowUp("exit", Days(1), "fell", entry: "entry");
    Judge("Cox, with ties and late entry", followUp.Cox(["x", "z"]).HazardRatio("x"), 2);
    Judge("Compare, on a spline", followUp.Cox(["x", Column("z").Spline(-0.8, 0, 0.8)]).Compare("z", 0.9, 0), Math.Exp(0.9));
    Judge("Modified Poisson", list.ModifiedPoisson("sick", ["x", "z"]).RiskRatio("x"), 1.5);
    Judge("Linear", list.Linear("score", ["x", "z"]).Difference("x"), 1);
    Judge("Firth, on 40 of the people", LineListOf(people[..40]).FirthLogistic("ill", ["x", "z"]).OddsRatio("x"), 2);

    // What is standardized to is these people themselves.
    var (all, none) = (people.Average(p => Risk(true, p.z)), people.Average(p => Risk(false, p.z)));
    var standardized = list.Logistic("ill", ["x", "z"]).Standardize("x");
    Judge("Standardized risk", standardized.ExposedRisk(), all);
    Judge("Standardized difference", standardized.RiskDifference(), all - none);
    Judge("Standardized ratio", standardized.RiskRatio(), all / none);
    Judge("Standardized fraction", standardized.PopulationAttributableFraction(), 1 - none / people.Average(p => Risk(p.x, p.z)));
    Judge("InverseWeighted, risk ratio", list.InverseWeighted("x", ["z"]).ModifiedPoisson("sick", ["x"]).RiskRatio("x"), 1.5);
}

// 100 sets of four, each with its own share exposed. The case is drawn by the members' odds.
void Matched()
{
    var rows = Many(100, set =>
    {
        var share = Expit(Normal());
        var exposed = Many(4, _ => Draw(share));
        var first = Many(4, i => Waiting() / (exposed[i] ? 2 : 1)).Index().MinBy(each => each.Item).Index;
        return Many(4, i => new { set, x = exposed[i], ill = i == first });
    });
    Judge("Conditional logistic", LineListOf(rows.SelectMany(set => set)).By("set").ConditionalLogistic("ill", ["x"]).OddsRatio("x"), 2);
}

// Four strata of ten clusters of 12. The strata differ in risk and in weight, and the clusters in risk.
void Surveyed()
{
    double[] weights = [10, 20, 30, 40], risks = [0.4, 0.3, 0.25, 0.2];
    var rows = Many(40, cluster =>
    {
        var (stratum, own) = (cluster / 10, 0.3 * (random.NextDouble() - 0.5));
        return Many(12, _ => Draw(0.5)).Select(x => new
        {
            stratum, cluster, x,
            weight = weights[stratum],
            ill = Draw((risks[stratum] + own) * (x ? 1.5 : 1)),
            score = stratum + 5 * own + Normal(),
        });
    });
    var sample = LineListOf(rows.SelectMany(cluster => cluster)).Survey("weight", strata: "stratum", cluster: "cluster");
    var unexposed = weights.Zip(risks, (weight, risk) => weight * risk).Sum() / weights.Sum();
    Judge("Survey, prevalence", sample.Prevalence("ill"), 1.25 * unexposed);
    Judge("Survey, prevalence in a subgroup", sample.Where("x").Prevalence("ill"), 1.5 * unexposed);
    Judge("Survey, mean", sample.Mean("score"), 2);
    Judge("Survey, logistic", sample.Logistic("ill", ["x"]).OddsRatio("x"), Odds(1.5 * unexposed) / Odds(unexposed));
    Judge("Survey, modified Poisson", sample.ModifiedPoisson("ill", ["x"]).RiskRatio("x"), 1.5);
}

// 100 households of three, exposed together. Half of the members share their household's fate.
void Clustered()
{
    var rows = Many(100, home =>
    {
        var (x, shared) = (Draw(0.5), Waiting());
        return Many(3, _ => (Draw(0.5) ? shared : Waiting()) / (x ? 2 : 1))
            .Select(onset => new { home, x, years = Math.Min(onset, 0.6), ill = onset < 0.6 });
    });
    var sample = LineListOf(rows.SelectMany(home => home)).ClusteredBy("home");
    Judge("ClusteredBy, Cox", sample.FollowUp("years", Years(1), "ill").Cox(["x"]).HazardRatio("x"), 2);
    Judge("ClusteredBy, Poisson", sample.Poisson("ill", "years", Years(1), ["x"]).RateRatio("x"), 2);
}

// Ten studies of a ratio of 1.5, whose true values have a standard deviation of tau on the log scale.
void Pooled()
{
    LanguageExt.Validation<Problem, MetaAnalysis> Studies(double tau) => Meta(Many(10, i =>
    {
        var error = 0.1 + 0.02 * i;
        var ratio = 1.5 * Math.Exp(tau * Normal() + error * Normal());
        return ($"{i}", Reported(ratio, ratio / Math.Exp(1.959964 * error), ratio * Math.Exp(1.959964 * error)));
    }));
    var scattered = Studies(0.3);
    Judge("Meta, fixed effect", Studies(0).Fixed(), 1.5);
    Judge("Meta, random effects", scattered.Random(), 1.5);
    Judge("Meta, Hartung-Knapp", scattered.Random(Method.HartungKnapp), 1.5);
    Judge("Meta, prediction interval", scattered.PredictionInterval(), 1.5 * Math.Exp(0.3 * Normal()));
}

for (var i = 0; i < times; i++)
{
    Independent();
    Matched();
    Surveyed();
    Clustered();
    Pooled();
}

foreach (var (name, (held, found)) in tallies)
    Show($"{name,-36}{100.0 * held / found,6:F1}% of {found}");
