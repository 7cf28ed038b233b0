using System.Text.Json.Nodes;
using Epi.Script.Repl;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Script.Jupyter;

/// <summary>The replies that run no code: what the kernel is, what can be typed next, and what a name means.</summary>
internal static class Questions
{
    public static JsonObject KernelInfo()
    {
        var version = typeof(Effects).Assembly.GetName().Version?.ToString(3);
        return new()
        {
            ["protocol_version"] = Wire.Version,
            ["implementation"] = "epi",
            ["implementation_version"] = version,
            ["banner"] = $"Epi {version}: epidemiology's measures in C#. #help lists the topics.",
            ["help_links"] = new JsonArray(),
            ["language_info"] = new JsonObject
            {
                ["name"] = "csharp",
                ["version"] = "14",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".csx",
                ["pygments_lexer"] = "csharp",
                ["codemirror_mode"] = "text/x-csharp",
            },
        };
    }

    public static JsonObject IsComplete(Message request) =>
        Splitter.IsFinished(request.Text("code"))
            ? new() { ["status"] = "complete" }
            : new() { ["status"] = "incomplete", ["indent"] = "    " };

    public static JsonObject Complete(Message request, Session session)
    {
        var (code, caret) = Cursor(request);
        var word = Completions.WordAt(code, caret);
        var typed = code[word.Start..caret];
        var matches = Completions
            .At(session.Probe, code, caret)
            .Where(completion => completion.Priority(typed) >= 0)
            .OrderByDescending(completion => completion.Priority(typed))
            .Select(completion => JsonValue.Create(completion.Word));
        return new()
        {
            ["matches"] = new JsonArray([.. matches]),
            ["cursor_start"] = code[..word.Start].EnumerateRunes().Count(),
            ["cursor_end"] = code[..word.End].EnumerateRunes().Count(),
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>Help on the variable or function at the cursor, or else on the call that the cursor is in.</summary>
    public static JsonObject Inspect(Message request, Session session)
    {
        var (code, caret) = Cursor(request);
        var span = Completions.WordAt(code, caret);
        var call = Syntax.Parse(code).FindToken(Math.Max(0, caret - 1)).Parent?.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        string?[] names = [code.Substring(span.Start, span.Length), call?.Expression.GetLastToken().Text];

        string? Help(string name)
        {
            var own = session.Probe("").LookupSymbols(0, name: name).FirstOrDefault(symbol => Names.Rank(symbol) == 0);
            if (own is not null)
                return Signatures.Of(own);
            var isKnown = Reference.Named(name).Any(entry => entry.Name == name);
            var page = isKnown
                ? HelpPages.Of(request.Number("detail_level") > 0 ? $"{name} all" : name, TextLayout.UsualWidth)
                : null;
            return page is null ? null : Notebook.Joined(page);
        }

        var text = names.OfType<string>().Where(name => name != "").Select(Help).FirstOrDefault(help => help is not null);
        return new()
        {
            ["found"] = text is not null,
            ["data"] = text is null ? new JsonObject() : new JsonObject { ["text/plain"] = text },
            ["metadata"] = new JsonObject(),
        };
    }

    // The protocol counts code points, and .NET counts UTF-16 units.
    private static (string Code, int Caret) Cursor(Message request)
    {
        var code = request.Text("code");
        return (
            code,
            code.EnumerateRunes().Take(request.Number("cursor_pos") ?? code.Length).Sum(rune => rune.Utf16SequenceLength)
        );
    }
}
