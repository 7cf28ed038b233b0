using System.Text.Json;
using Epi.Host.Display;
using Epi.Host.Saving;

namespace Epi.Web.Calculating;

/// <summary>
/// Works out the calls that the forms describe, which needs no compiler. The page writes the same description out as the line
/// of Epi that it shows; <c>page/calculate/calls.ts</c> defines it.
/// </summary>
internal sealed class Calculator
{
    // A result's picture, sentences and steps are asked for one after another.
    private (string Call, object Value)? last;

    /// <summary>
    /// The result, in the form's words. With <paramref name="then"/>, what that method makes of it, or nothing if it cannot.
    /// <c>page/calculate/asking.ts</c> defines the request and the answer.
    /// </summary>
    public string Show(string request, string? then)
    {
        using var asked = JsonDocument.Parse(request);
        var call = asked.RootElement.GetProperty("call");
        if (last?.Call != call.GetRawText())
            last = (call.GetRawText(), Evaluate(call));

        var result = then is null ? last.Value.Value : Functions.TryCall(then, [last.Value.Value], []);
        List<Block[]> results = Values.Unwrap(result) switch
        {
            null => [],
            Failure when then is not null => [],
            Printable printable => [printable.Described().In(Medium.Screen)],
            _ => new Shown(result).Blocks(),
        };
        var labels = asked.RootElement.GetProperty("labels").EnumerateObject();
        var wording = new FormWording(labels.ToDictionary(each => each.Name, each => each.Value.GetString()!));
        var html = string.Concat(results.Select(blocks => Html.Fitted(wording.Of(blocks), Page.Room())));
        var methods = FormWording.MethodsNamed(results.SelectMany(blocks => blocks)).Select(name => $"\"{name}\"");
        return $$"""{"html": "{{JsonEncodedText.Encode(html)}}", "methods": [{{string.Join(", ", methods)}}]}""";
    }

    private static object Evaluate(JsonElement node)
    {
        object[] Each(JsonElement items) => [.. items.EnumerateArray().Select(Evaluate)];
        if (node.ValueKind == JsonValueKind.Number)
            return node.GetDouble();
        if (node.ValueKind == JsonValueKind.String)
            return node.GetString()!;
        if (node.ValueKind == JsonValueKind.Array)
            return Each(node);
        if (node.TryGetProperty("tuple", out var parts))
            return new TupleOf(Each(parts));
        if (node.TryGetProperty("constant", out var constant))
            return Functions.Constant(constant.GetString()!);

        var name = node.GetProperty("name").GetString()!;
        var arguments = Each(node.GetProperty("given"));
        var named = node.GetProperty("named").EnumerateObject().ToDictionary(each => each.Name, each => Evaluate(each.Value));
        return Functions.TryCall(name, node.TryGetProperty("on", out var on) ? [Evaluate(on), .. arguments] : arguments, named)
            ?? throw new MissingMethodException($"No form of {name} takes these arguments.");
    }
}
