using System.Diagnostics;
using System.Text.Json;
using Epi.Mutation;

// What the tests print is of no use here.
var console = Console.Error;
Console.SetOut(TextWriter.Null);
Console.SetError(TextWriter.Null);

// See run.sh, which calls each of these in turn.
return args switch
{
    ["cover", var filter, var coverage] => Cover(new(filter), coverage, console),
    ["try", var coverage, var mutants, var verdicts] => Try(coverage, mutants, verdicts),
    _ => 2,
};

// Runs each test twice with no mutant on. What only the first run reaches is done once in a process, as a static field is.
static int Cover(Suite suite, string coverage, TextWriter console)
{
    var tests = new List<Test>();
    foreach (var (id, test) in suite.Cases)
    {
        Mutants.Reset(long.MaxValue);
        suite.Passes(id, Timeout.InfiniteTimeSpan);
        var steps = Mutants.Steps;
        var first = Mutants.TakeReached();
        if (first is [])
            continue;
        var clock = Stopwatch.StartNew();
        if (suite.Passes(id, Timeout.InfiniteTimeSpan) is not true)
        {
            console.WriteLine($"Left out, as it fails with no mutant on: {test.DisplayName}");
            continue;
        }
        var (seconds, again) = (clock.Elapsed.TotalSeconds, Mutants.TakeReached());
        tests.Add(new(id, test.DisplayName, seconds, steps, [.. again], [.. first.Except(again)]));
    }
    File.WriteAllText(coverage, JsonSerializer.Serialize(tests.OrderBy(test => test.Seconds)));
    return 0;
}

// Adds a line "id verdict" for each mutant that has none. Gives 1 when it needs a new process to go on.
static int Try(string coverage, string mutants, string verdicts)
{
    var (suite, tests) = (new Suite(""), JsonSerializer.Deserialize<List<Test>>(File.ReadAllText(coverage))!);
    var before = File.Exists(verdicts) ? File.ReadAllText(verdicts) : "";
    using var log = new StreamWriter(verdicts, append: true) { AutoFlush = true };
    if (before.EndsWith(' '))
        log.WriteLine("crashed");
    var done = before
        .Split('\n')
        .Where(line => !line.EndsWith("again", StringComparison.Ordinal))
        .Select(line => line.Split(' ')[0]);
    var (isFresh, killers) = (true, new List<Test>());
    foreach (var id in File.ReadLines(mutants).Except(done).Select(int.Parse))
    {
        var reaching = tests.Where(test => test.Reaches.Contains(id)).ToList();
        var once = reaching is [] && tests.Any(test => test.ReachesOnce.Contains(id));
        if (once && !isFresh)
            return 1;
        log.Write($"{id} ");
        var (verdict, spoilt) = (once || reaching is not [] ? "survived" : "unreached", once);

        // Neighbors tend to die of the same tests.
        foreach (var test in (once ? tests : reaching).OrderBy(test => !killers.TakeLast(3).Contains(test)))
        {
            var passes = Passes(test, id);
            if (passes is true)
                continue;
            verdict = passes is null ? "timeout" : "killed";
            killers.Add(test);

            // An earlier mutant may have left a wrong value in something that the tests share.
            spoilt = once || passes is null || Passes(test, -1) is not true;
            if (spoilt && !isFresh && passes is false)
                verdict = "again";
            break;
        }
        log.WriteLine(verdict);
        if (spoilt)
            return 1;
        isFresh = false;
    }
    return 0;

    bool? Passes(Test test, int mutant)
    {
        Mutants.Active = mutant;
        Mutants.Reset((20 * test.Steps) + 2_000_000);
        return suite.Passes(test.Id, TimeSpan.FromSeconds(10 + (10 * test.Seconds)));
    }
}

/// <summary>A test case, its cost, and the mutants that it reaches.</summary>
internal sealed record Test(string Id, string Name, double Seconds, long Steps, HashSet<int> Reaches, HashSet<int> ReachesOnce);
