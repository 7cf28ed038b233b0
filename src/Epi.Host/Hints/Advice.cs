using Epi.Host.Help;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>What to do about a compile error, for someone who is new to C#.</summary>
internal static class Advice
{
    public static string? For(Diagnostic error, SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot();
        if (!root.FullSpan.Contains(error.Location.SourceSpan))
            return null;
        var node = root.FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        return VariableHints.For(error, node, model)
            ?? error.Id switch
            {
                "CS0103" or "CS0246" or "CS0122" when node is SimpleNameSyntax name && !FollowsDot(name) => UnknownName(
                    name,
                    model
                ),
                "CS1061" or "CS0117" or "CS0234" or "CS0122" when node is SimpleNameSyntax name => UnknownMember(
                    name.Parent,
                    name,
                    model
                ),
                "CS1929" or "CS9286" => WrongReceiver(node, isProperty: error.Id == "CS9286", model),
                "CS1739" when node is SimpleNameSyntax name => UnknownParameter(name, model),
                "CS1503"
                    when error.GetMessage(CultureInfo.InvariantCulture).Contains("IEnumerable<", StringComparison.Ordinal)
                        && node is LiteralExpressionSyntax =>
                    $"A list is wanted here, so put even one value in brackets: [{node}]",
                "CS0411" when node is SimpleNameSyntax { Identifier.Text: "Min" or "Max" } name =>
                    $"{name} goes on a plain list. For one group, put Where before it.",
                "CS0411" when node is SimpleNameSyntax { Identifier.Text: "Sum" or "Average" } =>
                    "A list has Mean(name), Median(name) and RowCount(). For other sums, go through its Rows().OrThrow().",
                "CS7036" or "CS1501" when node is SimpleNameSyntax { Identifier.Text: "Survey" } name && FollowsDot(name) =>
                    "Survey takes the column of weights first. For clusters with no weights, use ClusteredBy(column).",
                "CS7036" or "CS1501" or "CS1503" => Wrapped(error)
                    ?? Usage(node, model)
                    ?? (node is SimpleNameSyntax name && FollowsDot(name) ? UnknownMember(name.Parent, name, model) : null),
                "CS0311"
                or "CS0315" when node is SimpleNameSyntax { Identifier.Text: "Explain" or "Interpret" or "Plot" } asked =>
                    $"{asked}() goes on a whole result, and not on a plain number or list taken from it. See #help {asked}.",
                "CS0019" when node is BinaryExpressionSyntax { OperatorToken.Text: "^" } => "For a power, write Math.Pow(x, y).",
                "CS0019" or "CS0029" or "CS0030" => Wrapped(error),
                "CS0119" or "CS0428" or "CS1113" or "CS8917" when model.GetMemberGroup(node) is [IMethodSymbol method, ..] =>
                    Slips.Brackets(method),
                "CS7019" when node is VariableDeclaratorSyntax { Identifier.Text: var variable } =>
                    $"With var, {variable} is a new variable, which cannot be made from itself. Leave out var, or choose "
                        + "another name.",
                "CS9174"
                or "CS0029"
                    when node.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.Expression.GetLastToken().Text == "Smr" =>
                    "A reference rate needs its unit, as in Smr([5 / Years(1000), 25 / Years(1000)]).",
                "CS0201" => "To see a value, leave out the semicolon after it, or write Show(…).",
                "CS1056" when node.SyntaxTree.GetText()[error.Location.SourceSpan.Start] == '$' =>
                    "Name a column in quotes, as in list.Prevalence(\"ill\").",
                "CS1525" when root.FindToken(error.Location.SourceSpan.Start).GetPreviousToken().Text == "%" =>
                    "C# has no percentages. Where a share is wanted, write 0.3 for 30%. Where a count is, give the number of people.",
                "CS1012" => "Text goes in double quotes, as in \"ill\".",
                "CS1009" => "In a path write / or \\\\ for each \\, as in \"C:/data/cases.csv\".",
                "CS1504" => "Check the name. It is looked for beside the file that holds the #load, or in the working folder if "
                    + "there is none.",
                "CS0006" => "Give the path of a .dll file, or a package as #r \"nuget: Name, Version\".",
                "CS1024" => "A comment starts with //. Commands such as #help work only at the prompt, on a line of their own.",
                _ => null,
            };
    }

    /// <summary>The closest word, if it is close enough to be a slip of the fingers. Of equals, the first.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        var allowed = word.Length switch
        {
            <= 2 => 0,
            <= 4 => 1,
            <= 9 => 2,
            _ => 3,
        };
        return candidates
            .Where(candidate => candidate != word && Math.Abs(candidate.Length - word.Length) <= allowed)
            .Select(candidate => Words.Nearest(word, [candidate]))
            .Where(near => near?.Slips <= allowed)
            .MinBy(near => near?.Slips)
            ?.Word;
    }

    private static bool FollowsDot(SimpleNameSyntax name) => name.GetFirstToken().GetPreviousToken().Text == ".";

    private static string? WrongReceiver(SyntaxNode node, bool isProperty, SemanticModel model)
    {
        var access = node.AncestorsAndSelf()
            .OfType<MemberAccessExpressionSyntax>()
            .FirstOrDefault(access => access.Expression == node || (access == node && isProperty));
        if (access is null)
            return null;

        // If it has a function of that name, the arguments are at fault, though they fit some other receiver's.
        var hasIt = Names.After(model, access.Expression).Any(member => member.Name == access.Name.Identifier.ValueText);
        return hasIt
            ? $"It does have {access.Name}, but not with these arguments. {Usage(access, model)}"
            : UnknownMember(access, access.Name, model);
    }

    // With C#'s = or with R's <-.
    private static bool IsAssigned(SimpleNameSyntax name)
    {
        if (name.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment)
            return assignment.Left == name;
        if (name.Parent is not BinaryExpressionSyntax { OperatorToken: { Text: "<" } less })
            return false;
        var next = less.GetNextToken();
        return next.Text == "-" && less.Span.End == next.SpanStart;
    }

    private static string? UnknownName(SimpleNameSyntax name, SemanticModel model)
    {
        var word = name.Identifier.ValueText;
        if (PromptText.CommandNames.Contains($"#{word}"))
            return $"At the prompt, type #{word}.";
        if (word is "quit" or "q")
            return "To leave the prompt, type #exit.";
        if (word is "summary" or "str" or "head" or "View" or "table" && name.Parent is InvocationExpressionSyntax)
            return "A line list has .Describe(), .Head() and .Crosstab(rows, columns), each after a dot.";
        if (word is "print")
            return "To print a value, write Show(…).";

        if (name.Parent is InvocationExpressionSyntax && InMath(word) is { } function)
            return function;

        var known = Names.At(model, name.SpanStart).ToArray();
        if (IsAssigned(name))
        {
            var variable = Nearest(word, known.Where(symbol => Names.Rank(symbol) == 0).Select(symbol => symbol.Name));
            return $"{(variable is null ? "" : $"Did you mean {variable}? ")}To make a new variable, write var {word} = …";
        }

        var meant = Nearest(word, known.Select(symbol => symbol.Name));
        var choices = Reference.Named(word).Where(entry => entry.Symbol is IFieldSymbol).ToArray();
        if (name.Parent is ArgumentSyntax && choices is not [])
            return $"Write it as {Words.List(choices.Select(choice => Signatures.Of(choice.Symbol)), "or")}.";
        if (
            !word.Equals(meant, StringComparison.OrdinalIgnoreCase)
            && Reference.Named(word).FirstOrDefault(entry => entry.Doc.Example is not null) is { } method
            && Signatures.Receiver(method.Symbol) is not null
        )
        {
            return $"{method.Name} comes after a dot, as in\n{method.Doc.Example}";
        }

        if (meant is not null)
            return $"Did you mean {meant}?";
        return Nearest(word, Reference.Entries.Where(entry => entry.Topic is not null).Select(entry => entry.Name)) is { } chained
            ? $"Did you mean {chained}, which comes after a dot? See #help {chained}."
            : null;
    }

    private static string? InMath(string word) =>
        typeof(Math).GetMethods().FirstOrDefault(method => method.Name.Equals(word, StringComparison.OrdinalIgnoreCase))
            is { } found
            ? $"Did you mean Math.{found.Name}?"
            : null;

    private static string? UnknownMember(SyntaxNode? access, SimpleNameSyntax name, SemanticModel model)
    {
        if (Names.LeftOf(access) is not { } left)
            return null;
        var (word, type) = (name.Identifier.ValueText, model.GetTypeInfo(left).Type);
        var members = Names.After(model, left).ToArray();
        var meant = Nearest(word, members.Select(member => member.Name));
        if (type is not null)
        {
            var inner = Signatures.Inner(type);
            var isMisspelled = meant is null && !WrongDesign.Measures.Contains(word);
            var measure = isMisspelled ? Nearest(word, WrongDesign.Measures) ?? word : word;
            if ((SampleHints.Reason(inner.Name, word) ?? WrongDesign.Reason(Signatures.Name(inner), measure)) is { } reason)
                return reason;
            if (!inner.Equals(type, SymbolEqualityComparer.Default) && !model.LookupSymbols(left.SpanStart, inner, word).IsEmpty)
                return $"This result may be a problem and not a value, so take the value out first: .OrThrow().{word}";
        }

        if (meant is not null)
            return $"Did you mean {meant}?";
        if (Reference.Named(word).FirstOrDefault(entry => entry.Name == word && entry.Doc.Example is not null) is { } elsewhere)
            return $"{word} goes on another kind of result, as in\n{elsewhere.Doc.Example}";
        string[] ours = [.. members.Where(Signatures.IsEpis).Select(member => member.Name)];
        if (ours.Where(own => Resembles(own, word)).ToArray() is [_, ..] alike)
            return $"Did you mean {Words.Some(alike, 4)}?".Replace(" and ", " or ", StringComparison.Ordinal);
        return ours.Length > 0 ? $"It has {Words.Some(ours, 12)}." : null;
    }

    // "EpiCurve" is EpidemicCurve: each of its words starts one of the other's.
    private static bool Resembles(string name, string guess) =>
        guess.Length > 3 && Regex.IsMatch(name, Regex.Replace(Regex.Escape(guess), "(?<=[a-z])(?=[A-Z])", "[a-z]*"));

    private static string? UnknownParameter(SimpleNameSyntax name, SemanticModel model)
    {
        var overloads = name.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call ? Names.Overloads(model, call) : [];
        var meant = Nearest(
            name.Identifier.ValueText,
            overloads.SelectMany(Signatures.Parameters).Select(parameter => parameter.Name)
        );
        return meant is null ? Usage(name, model) : $"Did you mean {meant}?";
    }

    private static string? Usage(SyntaxNode node, SemanticModel model)
    {
        var call = node.Parent is ArgumentSyntax argument
            ? argument.Parent?.Parent
            : node.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        return
            call is ExpressionSyntax expression
            && Names.Overloads(model, expression).FirstOrDefault(Signatures.IsEpis) is { } method
            ? "It is called as "
                + $"{Signatures.Brief(method)}{(XmlDocs.Of(method)?.Example is { } example ? $", as in\n{example}" : ".")}"
            : null;
    }

    private static string? Wrapped(Diagnostic error)
    {
        var message = error.GetMessage(CultureInfo.InvariantCulture);
        return message.Contains("Validation<", StringComparison.Ordinal) && !message.Contains("Given", StringComparison.Ordinal)
            ? "A result may be a problem and not a value. Add .OrThrow() to take the value out, and then .Value for an "
                + "estimate's number."
            : null;
    }
}
