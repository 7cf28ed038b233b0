using Epi.Host.Help;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Hints;

/// <summary>Rewrites a line that is typed as it would be on paper. The compiler judges each guess, and nothing is run.</summary>
internal static partial class Mends
{
    // Each one that might be part of a number costs a compilation.
    private const int MostCommas = 8;

    private const string NoSeparator = "A number has no comma or point between its thousands.";

    /// <summary>The mended lines, or null if these slips do not explain the error.</summary>
    public static Draft? Of(Draft typed)
    {
        var legible = typed
            .Replaced(CurlyQuote(), _ => "\"", "Text goes in straight double quotes.")
            .Replaced(Sign(), sign => Ascii(sign.Value), "C# writes minus, times and over as -, * and /.");
        var mended = WithCommasMended(legible) ?? legible;
        return mended == typed ? null : mended;
    }

    /// <summary>The two sides of a ^, were it to bind as tightly as a power does.</summary>
    public static (ExpressionSyntax Left, ExpressionSyntax Right)? Operands(SyntaxToken caret)
    {
        var (last, first) = (caret.GetPreviousToken(), caret.GetNextToken());
        var left = last
            .Parent?.AncestorsAndSelf()
            .TakeWhile(node =>
                node.Span.End == last.Span.End
                && node is not (BinaryExpressionSyntax or PrefixUnaryExpressionSyntax or CastExpressionSyntax)
            );
        var right = first
            .Parent?.AncestorsAndSelf()
            .TakeWhile(node => node.SpanStart == first.SpanStart && node is not BinaryExpressionSyntax);
        return left?.LastOrDefault() is ExpressionSyntax one && right?.LastOrDefault() is ExpressionSyntax other
            ? (one, other)
            : null;
    }

    private static string Ascii(string sign) =>
        sign switch
        {
            "−" or "–" or "—" => "-",
            "÷" => "/",
            _ => "*",
        };

    // A comma between digits may part two arguments or belong to one number. Where two readings compile, neither is offered.
    private static Draft? WithCommasMended(Draft draft)
    {
        Comma[] all = [.. draft.Matches(TightComma()).Select(found => Comma.Of(found.Span, found.Match))];
        Comma[] likely = [.. all.Where(comma => comma.IsLikely)];
        Draft? Try(IEnumerable<Comma> commas)
        {
            var thousands = commas.ToLookup(comma => comma.IsThousands);
            var sentences = new[]
            {
                (NoSeparator, thousands[true]),
                ("A decimal takes a point, and not a comma.", thousands[false]),
            };
            var joined = draft.Changed(
                string.Join(' ', sentences.Where(each => each.Item2.Any()).Select(each => each.Item1)),
                commas.Select(comma => new TextChange(comma.Span, comma.IsThousands ? "" : "."))
            );
            var mended = WithTheRestMended(joined);
            return mended.Sentences is not [] && mended.Compiles ? mended : null;
        }

        var plain = (likely is [] ? null : Try(likely)) ?? Try([]);
        if (plain is not null || all.Length is 0 or > MostCommas)
            return plain;
        if (draft.Lines.Contains(", ", StringComparison.Ordinal) && Try(all) is { } spaced)
            return spaced;
        Draft[] readings = [.. all.Except(likely).Select(comma => Try([.. likely, comma])).OfType<Draft>().Take(2)];
        return readings is [var only] ? only : null;
    }

    private static Draft WithTheRestMended(Draft draft)
    {
        draft = draft
            .Replaced(Percentage(), Fraction, "A percentage is written as a fraction of 1.")
            .Replaced(Millions(), number => number.Value.Replace(".", "", StringComparison.Ordinal), NoSeparator)
            .Replaced(Superscript(), power => power.Value == "²" ? "^2" : "^3", "A power is written with Math.Pow.");
        while (LastPower(draft) is { } power)
            draft = draft.Changed(
                power.NewText!.StartsWith("Math.Exp", StringComparison.Ordinal)
                    ? "A power of e is written with Math.Exp."
                    : "A power is written with Math.Pow.",
                [power]
            );
        draft = draft.Changed("The natural logarithm is Math.Log, and its like are Math.Exp and Math.Sqrt.", Functions(draft));
        draft = draft.Changed("A column's name, like any text, goes in double quotes.", BareNames(draft));
        return draft.Changed(NoSeparator, Counts(draft));
    }

    private static string Fraction(Match percentage) =>
        (decimal.Parse(percentage.Groups[1].Value, CultureInfo.InvariantCulture) / 100).ToString(
            "0.0###########",
            CultureInfo.InvariantCulture
        );

    // From the right, as a^b^c is read.
    private static TextChange? LastPower(Draft draft)
    {
        var last = draft
            .Nodes.OfType<BinaryExpressionSyntax>()
            .Where(node => node.IsKind(SyntaxKind.ExclusiveOrExpression))
            .MaxBy(node => node.OperatorToken.SpanStart);
        if (last is null || Operands(last.OperatorToken) is not var (left, right))
            return null;
        if (draft.Model.GetTypeInfo(left).Type?.SpecialType == SpecialType.System_Boolean)
            return null;
        static ExpressionSyntax Bare(ExpressionSyntax value) => (value as ParenthesizedExpressionSyntax)?.Expression ?? value;
        var isE = left is IdentifierNameSyntax { Identifier.Text: "e" } name && IsUnknown(name, draft.Model);
        return new(
            TextSpan.FromBounds(left.SpanStart, right.Span.End),
            isE ? $"Math.Exp({Bare(right)})" : $"Math.Pow({Bare(left)}, {Bare(right)})"
        );
    }

    private static IEnumerable<TextChange> Functions(Draft draft) =>
        from name in draft.Nodes.OfType<IdentifierNameSyntax>()
        let meant = name.Identifier.Text.ToUpperInvariant() switch
        {
            "LN" or "LOG" => "Math.Log",
            "LOG10" => "Math.Log10",
            "EXP" => "Math.Exp",
            "SQRT" => "Math.Sqrt",
            _ => null,
        }
        where meant is not null && name.Parent is InvocationExpressionSyntax && IsUnknown(name, draft.Model)
        select new TextChange(name.Span, meant);

    private static IEnumerable<TextChange> BareNames(Draft draft)
    {
        foreach (var name in draft.Nodes.OfType<IdentifierNameSyntax>())
        {
            // A column may be called vanilla.ice.cream, and a file cases.csv.
            ExpressionSyntax whole = name;
            while (whole.Parent is MemberAccessExpressionSyntax access && access.Expression == whole)
                whole = access;
            var isValue = whole.Parent is ArgumentSyntax or ExpressionElementSyntax or BinaryExpressionSyntax;
            if (!isValue || !IsUnknown(name, draft.Model) || !TakesText(whole, draft.Model))
                continue;

            // A misspelled variable has its own advice, unless it is a number, which could not stand here.
            var variables = Names
                .At(draft.Model, name.SpanStart)
                .Where(symbol => Names.Rank(symbol) == 0 && symbol is not IFieldSymbol { Type.IsValueType: true });
            if (Advice.Nearest(name.Identifier.ValueText, variables.Select(symbol => symbol.Name)) is not null)
                continue;
            yield return whole.Parent switch
            {
                BinaryExpressionSyntax { OperatorToken.Text: "==", Right: LiteralExpressionSyntax value } test => new(
                    test.Span,
                    $"Column(\"{whole}\").Is({value})"
                ),
                BinaryExpressionSyntax => new(whole.Span, $"Column(\"{whole}\")"),
                _ => new(whole.Span, $"\"{whole}\""),
            };
        }
    }

    // 1.038 where only a count will do.
    private static IEnumerable<TextChange> Counts(Draft draft) =>
        from number in draft.Nodes.OfType<LiteralExpressionSyntax>()
        where Thousand().IsMatch(number.Token.Text) && number.Parent is ArgumentSyntax or ExpressionElementSyntax
        where
            draft
                .Model.GetDiagnostics()
                .Any(error => error.Id is "CS1503" or "CS0266" or "CS0029" && error.Location.SourceSpan == number.Span)
        select new TextChange(number.Span, number.Token.Text.Replace(".", "", StringComparison.Ordinal));

    private static bool IsUnknown(IdentifierNameSyntax name, SemanticModel model) =>
        name.GetFirstToken().GetPreviousToken().Text != "."
        && model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).IsEmpty;

    private static bool TakesText(ExpressionSyntax value, SemanticModel model) =>
        value.FirstAncestorOrSelf<ArgumentListSyntax>()?.Parent is InvocationExpressionSyntax call
        && Names
            .Overloads(model, call)
            .Where(Signatures.IsEpis)
            .SelectMany(Signatures.Parameters)
            .Any(parameter => TextType().IsMatch(Signatures.Name(parameter.Type)));

    [GeneratedRegex("[“”„«»‘’]")]
    private static partial Regex CurlyQuote();

    [GeneratedRegex("[−–—×÷\u00B7\u0387\u22C5\u2219]")]
    private static partial Regex Sign();

    [GeneratedRegex("[²³]")]
    private static partial Regex Superscript();

    [GeneratedRegex(@"(?<![\w.])([0-9]{1,9}(\.[0-9]{1,9})?) ?%(?=\s*($|[,;)\]*/+-]))", RegexOptions.Multiline)]
    private static partial Regex Percentage();

    [GeneratedRegex(@"(?<![\w.])[1-9][0-9]{0,2}(\.[0-9]{3}){2,}(?![\w.])")]
    private static partial Regex Millions();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex Thousand();

    [GeneratedRegex(@"(?<=(?<![\w.])(?<left>[0-9]+)),(?=(?<right>[0-9]+))")]
    private static partial Regex TightComma();

    [GeneratedRegex(@"\b(string|Condition|Variable)\b")]
    private static partial Regex TextType();

    /// <summary>A comma with a digit on each side. It is likely part of a number in 0,5 and in 1,038.</summary>
    private sealed record Comma(TextSpan Span, bool IsThousands, bool IsLikely)
    {
        public static Comma Of(TextSpan span, Match match)
        {
            var (left, right) = (match.Groups["left"].Value, match.Groups["right"].Value);
            return new(span, left != "0" && left.Length <= 3 && right.Length == 3, left == "0" || right is ['0', _, ..]);
        }
    }
}
