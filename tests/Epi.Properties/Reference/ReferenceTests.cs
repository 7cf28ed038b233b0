using System.Text.Json.Nodes;

namespace Epi.Properties.Reference;

/// <summary>Each .jsonl file here holds expressions and what they must give. The script of the same name made it, without Epi.</summary>
public class ReferenceTests
{
    private static readonly string Folder = Repository.PathOf("tests/Epi.Properties/Reference");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.jsonl").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void Epi_agrees_with_values_made_elsewhere(string file)
    {
        var cases = File.ReadLines(Path.Combine(Folder, file)).Select(line => JsonNode.Parse(line)!).ToArray();
        using var scratch = new Scratch();
        var run = Tool.Run(["run", "--json", scratch.Write("cases.csx", string.Concat(cases.Select(c => $"Show({c["expr"]});\n")))], folder: Folder);
        Assert.Equal("", run.Error);
        var answers = run.Out.TrimEnd().Split('\n');
        Assert.Equal(cases.Length, answers.Length);
        var faults = cases.SelectMany((c, i) => Differences(c["expect"], JsonNode.Parse(answers[i]), (double?)c["tol"] ?? 1e-9, $"{c["expr"]}")).ToArray();
        Assert.True(faults.Length == 0, $"{faults.Length} differ:\n{string.Join('\n', faults.Take(25))}");
    }

    private static IEnumerable<string> Differences(JsonNode? want, JsonNode? got, double tolerance, string path) => (want, got) switch
    {
        (JsonObject w, JsonObject g) => w.SelectMany(field => Differences(field.Value, g[field.Key], tolerance, $"{path}.{field.Key}")),
        (JsonArray w, JsonArray g) when w.Count == g.Count => w.SelectMany((item, i) => Differences(item, g[i], tolerance, $"{path}[{i}]")),
        (JsonValue w, JsonValue g) when w.TryGetValue(out double x) && g.TryGetValue(out double y) && Math.Abs(x - y) <= (tolerance * Math.Abs(x)) + 1e-300 => [],
        _ => JsonNode.DeepEquals(want, got) ? [] : [$"{path}: want {want?.ToJsonString()}, got {got?.ToJsonString()}"],
    };
}
