using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Epi.Properties.Reference;

/// <summary>
/// Each .jsonl file here holds expressions and what they must give. The script of the same name made it, without Epi.
/// </summary>
public partial class ReferenceTests
{
    public static TheoryData<string> Files => [.. Expressions.Keys];

    [Theory]
    [MemberData(nameof(Files))]
    public void Epi_agrees_with_values_made_elsewhere(string file)
    {
        var cases = File.ReadLines(Repository.PathOf($"tests/Epi.Properties/Reference/{file}"))
            .Select(line => JsonNode.Parse(line)!)
            .ToArray();
        Assert.Equal(cases.Length, Expressions[file].Length);
        foreach (var (i, each) in cases.Index())
        {
            if (Generators.Light && Regex.IsMatch($"{each["expr"]}", @"(?<![.\d])\d{7}|e\+?\d\d"))
                continue;
            var answer = JsonNode.Parse(Script.Effects.Json(Expressions[file][i]()));
            if (Differences(each["expect"], answer, (double?)each["tol"] ?? 1e-9, $"{each["expr"]}").ToArray() is [_, ..] faults)
                Assert.Fail(string.Join('\n', faults));
        }
    }

    private static IEnumerable<string> Differences(JsonNode? want, JsonNode? got, double tolerance, string path) =>
        (want, got) switch
        {
            (JsonObject w, JsonObject g) => w.SelectMany(field =>
                Differences(field.Value, g[field.Key], tolerance, $"{path}.{field.Key}")
            ),
            (JsonArray w, JsonArray g) when w.Count == g.Count => w.SelectMany(
                (item, i) => Differences(item, g[i], tolerance, $"{path}[{i}]")
            ),
            (JsonValue w, JsonValue g)
                when w.TryGetValue(out double x)
                    && g.TryGetValue(out double y)
                    && Math.Abs(x - y) <= (tolerance * Math.Abs(x)) + 1e-300 => [],
            _ => JsonNode.DeepEquals(want, got) ? [] : [$"{path}: want {want?.ToJsonString()}, got {got?.ToJsonString()}"],
        };
}
