using Epi.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace Epi.Properties.Models;

/// <summary>A row that counts as <c>N</c>. Its entry and exit are moments, and its entry is −1 if it is there from the start.</summary>
public sealed record SkewedRow(int Set, int X, double Z, int Entry, int Exit, int Ill, int N);

/// <summary>Made-up rows with a log-normal term, in order of set and exit, and the coefficient of that term.</summary>
public sealed record Skewed(SkewedRow[] Rows, double Slope)
{
    public static Arbitrary<Skewed> Any() =>
        Gen.Choose(0, 1_000_000)
            .Select(seed =>
            {
                var random = new Random(seed);
                var (count, spread, slope) = (
                    random.Next(12, 30),
                    random.Next(1, 4),
                    Math.Pow(10, (3 * random.NextDouble()) - 2.5)
                );
                var isLate = random.Next(4) > 0;
                SkewedRow Draw(int i)
                {
                    var normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
                    var (z, entry) = (Math.Exp(spread * normal), isLate ? random.Next(-1, 12) : -1);

                    // Each of the three sets has a case and a control, and x has both values.
                    var ill = i < 6 ? i / 3 : Convert.ToInt32(random.NextDouble() < 1 / (1 + Math.Exp(1 - (slope * z))));
                    return new(
                        i % 3,
                        i < 2 ? i : random.Next(2),
                        z,
                        entry,
                        entry + 1 + (int)(random.Next(12) / (1 + z)),
                        ill,
                        i % 5 == 0 ? 2 : 1
                    );
                }

                return new Skewed([.. Enumerable.Range(0, count).Select(Draw).OrderBy(row => (row.Set, row.Exit))], slope);
            })
            .ToArbitrary();
}

/// <summary>Each likelihood is held to its definition, written out with no care for speed.</summary>
public class SkewedLaws
{
    [Law(typeof(Skewed))]
    public void A_logistic_row_is_a_choice_between_a_case_and_none(Skewed data)
    {
        var model = new Plain(data, hasIntercept: true);
        model.Agrees(new LogisticLikelihood(model.X, model.Ill, model.Counts), model.Logistic());
    }

    [Law(typeof(Skewed))]
    public void Poisson_and_linear_rows_add_their_own_deviances(Skewed data)
    {
        var model = new Plain(data with { Slope = Math.Min(data.Slope, 30 / data.Rows.Max(row => row.Z)) }, hasIntercept: true);
        IEnumerable<Sums> Each(Func<double, double, (double Deviance, double Mean, double Variance)> fit) =>
            model.People.Select(i =>
            {
                var (deviance, mean, variance) = fit(model.Ill[i], model.Eta(model.Row(i)));
                return new Sums(deviance, Vectors.Times(model.Ill[i] - mean, model.Row(i)), Sums.Outer(variance, model.Row(i)));
            });
        model.Agrees(
            new PoissonLikelihood(model.X, model.Ill, model.Counts, null),
            Each((y, eta) => (2 * (Math.Exp(eta) - y - (y * eta)), Math.Exp(eta), Math.Exp(eta)))
        );
        model.Agrees(new LinearLikelihood(model.X, model.Ill, model.Counts), Each((y, eta) => ((y - eta) * (y - eta), eta, 1)));
    }

    [Law(typeof(Skewed))]
    public void A_matched_set_is_a_choice_among_every_way_to_pick_its_cases(Skewed data)
    {
        var model = new Plain(data, hasIntercept: false);
        double[] Total(IEnumerable<int> people) =>
            people.Aggregate(new double[2], (sum, i) => Vectors.Plus(sum, 1, model.Row(i)));
        Sums Of(int[] people)
        {
            var cases = Array.FindAll(people, i => model.Ill[i] > 0);
            var ways =
                from mask in Enumerable.Range(0, 1 << people.Length)
                where int.PopCount(mask) == cases.Length
                select (Total(people.Where((_, place) => ((mask >> place) & 1) == 1)), 1.0);
            return model.Choice(Total(cases), [.. ways]);
        }

        model.Agrees(
            new ConditionalLikelihood(model.X, model.Ill, model.Counts, model.Starts),
            model.People.GroupBy(i => data.Rows[i].Set).Select(set => Of([.. set]))
        );
    }

    [Law(typeof(Skewed))]
    public void Each_of_Efrons_steps_is_a_choice_among_those_at_risk(Skewed data)
    {
        var (model, rows) = (new Plain(data, hasIntercept: false), data.Rows);
        var sets = new RiskSets([.. rows.Select(row => row.Entry)], [.. rows.Select(row => row.Exit)], model.Ill, model.Starts);
        var likelihood = new CoxLikelihood(model.X, sets, model.Counts, model.Counts);
        model.Agrees(
            likelihood,
            from tied in model.People.Where(i => rows[i].Ill == 1).GroupBy(i => (rows[i].Set, rows[i].Exit))
            from step in tied.Index()
            let atRisk = model.People.Where(i =>
                rows[i].Set == tied.Key.Set && rows[i].Entry < tied.Key.Exit && tied.Key.Exit <= rows[i].Exit
            )
            select model.Choice(
                model.Row(step.Item),
                [.. atRisk.Select(i => (model.Row(i), tied.Contains(i) ? 1 - ((double)step.Index / tied.Count()) : 1))]
            )
        );
        foreach (var (score, total) in likelihood.At(model.Beta).Score.Zip(likelihood.RowScores(model.Beta, own => [own.Sum()])))
            Expect.Close(score, total[0], 1e-9, 1e-8);
    }

    [Law(typeof(Skewed))]
    public void Firths_penalty_is_the_log_of_the_determinant_of_the_information(Skewed data)
    {
        var model = new Plain(data with { Slope = Math.Min(data.Slope, 0.3) }, hasIntercept: true);
        var at = new FirthLikelihood(model.X, model.Ill, model.Counts).At(model.Beta);
        double Deviance(int j, double by)
        {
            var sums = Sums.Of((model with { Beta = Vectors.Plus(model.Beta, by, Vectors.Unit(3, j)) }).Logistic());
            var m = sums.Information;
            double Minor(int a, int b) => (m[3 + a] * m[6 + b]) - (m[3 + b] * m[6 + a]);
            return sums.Deviance - Math.Log((m[0] * Minor(1, 2)) - (m[1] * Minor(0, 2)) + (m[2] * Minor(0, 1)));
        }

        Expect.Close(Deviance(0, 0), at.Deviance, 1e-8, 1e-8);
        for (var j = 0; j < 3; j++)
            Expect.Close((Deviance(j, -1e-3) - Deviance(j, 1e-3)) / 4e-3, at.Score[j], 1e-4, 1e-4);
    }

    [Law(typeof(Skewed))]
    public void No_place_on_a_grid_is_above_Firths_fit_or_is_near_it_but_outside_its_limits(Skewed data)
    {
        double Deviance(double intercept, double slope)
        {
            var (deviance, total, first, second) = (0.0, 0.0, 0.0, 0.0);
            foreach (var row in data.Rows)
            {
                var eta = intercept + (slope * row.Z);
                var small = Math.Exp(-Math.Abs(eta));
                var variance = row.N * small / ((1 + small) * (1 + small));
                deviance += 2 * row.N * (Math.Log(1 + small) + Math.Max(0, (1 - (2 * row.Ill)) * eta));
                (total, first, second) = (total + variance, first + (variance * row.Z), second + (variance * row.Z * row.Z));
            }

            return deviance - Math.Log(Math.Max(0, (total * second) - (first * first)));
        }

        var model = LineListOf(data.Rows).WeightedBy("N").FirthLogistic("Ill", ["Z"]).OrThrow();
        var (best, ratio) = (Deviance(model.Intercept, model.Terms[0].Coefficient), model.Terms[0].Ratio.OrThrow());
        foreach (
            var slope in Enumerable.Range(-50, 60).SelectMany(k => new[] { Math.Pow(10, k / 10.0), -Math.Pow(10, k / 10.0) })
        )
        {
            var rise = Enumerable.Range(-20, 41).Min(k => Deviance(k / 5.0, slope)) - best;
            Assert.True(rise > -1e-8, $"The slope {slope} is better by {-rise}.");
            Assert.True(
                rise > 3.84 || (ratio.Lower <= Math.Exp(slope) && Math.Exp(slope) <= ratio.Upper),
                $"{ratio} rules out {Math.Exp(slope)}."
            );
        }
    }

    /// <summary>A deviance and a score, with the information row after row.</summary>
    private sealed record Sums(double Deviance, double[] Score, double[] Information)
    {
        public static double[] Outer(double factor, double[] x) => [.. x.SelectMany(a => x.Select(b => factor * a * b))];

        public static Sums Of(IEnumerable<Sums> parts) =>
            parts.Aggregate(
                (a, b) =>
                    new(a.Deviance + b.Deviance, Vectors.Plus(a.Score, 1, b.Score), Vectors.Plus(a.Information, 1, b.Information))
            );
    }

    /// <summary>The columns of the rows, and some coefficients for them.</summary>
    private sealed record Plain
    {
        public Plain(Skewed data, bool hasIntercept)
        {
            var rows = data.Rows;
            X = new(
                [
                    [.. rows.Select(row => (double)row.X)],
                    [.. rows.Select(row => row.Z)],
                ],
                rows.Length,
                hasIntercept
            );
            (Ill, Counts) = ([.. rows.Select(row => (double)row.Ill)], [.. rows.Select(row => (double)row.N)]);
            Starts = [.. Enumerable.Range(0, 4).Select(set => rows.Count(row => row.Set < set))];
            People = [.. rows.SelectMany((row, i) => Enumerable.Repeat(i, row.N))];

            // The linear predictor is x/2 + slope × z, less 1 where there is an intercept.
            var (slopes, origin) = (X.Slopes([1, 1]), X.Slopes([0, 0], ones: 1));
            Beta = [.. new double[X.First], 0.5 / slopes[^2], data.Slope / slopes[^1]];
            if (hasIntercept)
                Beta[0] = -1 - Vectors.Dot(origin, Beta);
        }

        public ModelMatrix X { get; }

        public double[] Ill { get; }

        public double[] Counts { get; }

        public int[] Starts { get; }

        /// <summary>Each row's number, as often as it counts.</summary>
        public int[] People { get; }

        public double[] Beta { get; init; }

        public double[] Row(int i) => Array.ConvertAll(X.Columns, column => column[i]);

        public double Eta(double[] row) => row.Zip(Beta, (x, b) => x * b).Sum();

        public IEnumerable<Sums> Logistic() =>
            People.Select(i => Choice(Vectors.Times(Ill[i], Row(i)), [(Row(i), 1), (new double[X.Size], 1)]));

        /// <summary>One of some options was chosen, each with a chance in proportion to its weight × e to its linear predictor.</summary>
        public Sums Choice(double[] chosen, (double[] Row, double Weight)[] options)
        {
            var highest = options.Max(option => Eta(option.Row));
            var risks = Array.ConvertAll(options, option => option.Weight * Math.Exp(Eta(option.Row) - highest));
            var (total, mean, information) = (risks.Sum(), new double[X.Size], new double[X.Size * X.Size]);
            foreach (var (option, risk) in options.Zip(risks))
                mean = Vectors.Plus(mean, risk / total, option.Row);
            foreach (var (option, risk) in options.Zip(risks))
                information = Vectors.Plus(information, 1, Sums.Outer(risk / total, Vectors.Plus(option.Row, -1, mean)));
            return new(2 * (Math.Log(total) + highest - Eta(chosen)), Vectors.Plus(chosen, -1, mean), information);
        }

        public void Agrees(Likelihood likelihood, IEnumerable<Sums> parts)
        {
            var (plain, fast) = (Sums.Of(parts), likelihood.At(Beta));
            double[] expected = [plain.Deviance, .. plain.Score, .. plain.Information];
            double[] actual = [fast.Deviance, .. fast.Score, .. fast.Information.Cast<double>()];
            foreach (var (i, value) in expected.Index())
                Expect.Close(value, actual[i], 1e-9, 1e-8, $"Number {i} of the deviance, the score and the information.");
        }
    }
}
