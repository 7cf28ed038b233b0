using Microsoft.CodeAnalysis;

namespace Epi.Host.Help;

/// <summary><c>#vars</c>: the user's variables with their values, and then their functions.</summary>
internal static class VariableList
{
    /// <summary>The model is of an empty next submission. Of two variables with one name, the later counts.</summary>
    public static List<TextLine> Of(SemanticModel model, IEnumerable<(string Name, object? Value)> variables, int width)
    {
        var lines = new List<TextLine>();
        foreach (var (name, value) in variables.Reverse().DistinctBy(variable => variable.Name).Reverse())
        {
            if (model.LookupSymbols(0, name: name).OfType<IFieldSymbol>().FirstOrDefault()?.Type is not { } type)
                continue;

            // A query is not run only to be listed: it may be slow, or endless.
            var isQuery = type.Name is "IEnumerable" or "IOrderedEnumerable" && value is not ICollection;
            var shown = isQuery || value is Delegate ? [new("…")] : ValueLines.Bare(value, width);
            var text = Cells.Wrap($"{Signatures.Name(type)} {name} = {shown.FirstOrDefault()?.Text}", width - 2);
            lines.Add(new(text[0] + (text.Count > 1 || shown.Count > 1 ? " …" : "")));
        }

        var functions = model
            .LookupSymbols(0)
            .OfType<IMethodSymbol>()
            .Where(method => method.ContainingType.IsScriptClass && method.CanBeReferencedByName);
        lines.AddRange(functions.Select(Signatures.Of).Distinct().Select(text => new TextLine(text)));
        return lines is [] ? [new("No variables yet. Make one with var x = …", Emphasis.Faint)] : lines;
    }
}
