// Epi's side of exact.py. It works through tables.txt again and again for two seconds, warming up included.
var tables = System.IO.File.ReadLines("tables.txt").Select(line => Array.ConvertAll(line.Split(' '), long.Parse)).ToArray();

(Estimate Ratio, double P) Solve(long[] t)
{
    var table = Cohort(t[0], t[1], t[2], t[3]);
    return (table.OddsRatio(Method.Exact).OrThrow(), table.Test(Test.Fisher).OrThrow().P);
}

var first = tables.Take(2).Select(Solve).ToArray();
var clock = System.Diagnostics.Stopwatch.StartNew();
var done = 0;
while (clock.Elapsed.TotalSeconds < 2) Solve(tables[done++ % tables.Length]);
new
{
    PerSecond = done / clock.Elapsed.TotalSeconds,
    P = first.Select(each => each.P),
    Ratios = first.SelectMany(each => new[] { each.Ratio.Value, each.Ratio.Lower, each.Ratio.Upper }),
}
