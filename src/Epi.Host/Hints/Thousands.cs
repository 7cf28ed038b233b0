using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>Warns of thousands written with a point or a comma, where C# reads them as something else without complaint.</summary>
internal static partial class Thousands
{
    public static string? Warning(LiteralExpressionSyntax number)
    {
        var text = number.Token.Text;
        if (WithPoint().IsMatch(text) && IsLikelyWhole(number))
        {
            var meant = text.Replace(".", "", StringComparison.Ordinal);
            return ErrorText.Warning(
                Syntax.Place(number.GetLocation()),
                $"{text} is {Digits.Exact((double)number.Token.Value!)} in C#, where a point starts the decimals.",
                $"If you mean {meant}, write {meant}. If not, write {(text.EndsWith('0') ? text.TrimEnd('0').TrimEnd('.') : text + "0")}."
            );
        }

        // Only a number that was cut in two starts with a zero.
        var comma = number.Token.GetPreviousToken();
        var before = comma.GetPreviousToken();
        if (text is not ['0', _, ..] || !before.IsKind(SyntaxKind.NumericLiteralToken) || comma.Text != ",")
            return null;
        var typed = $"{before.Text},{text}";
        if (typed.Length != number.Span.End - before.SpanStart || !WithComma().IsMatch(typed))
            return null;
        var whole = typed.Replace(",", before.Text == "0" ? "." : "", StringComparison.Ordinal);
        return ErrorText.Warning(
            Syntax.Place(before.GetLocation()),
            $"{typed} is two numbers in C#, {before.Text} and {number.Token.ValueText}.",
            $"If you mean {whole}, write {whole}."
        );
    }

    // Three decimals are common in a ratio, and rare in person-time. Few people write 12.5 as 12.500 in a sum of their own.
    private static bool IsLikelyWhole(LiteralExpressionSyntax number)
    {
        var text = number.Token.Text;
        if (CallOf(number) is not { } call)
            return text.EndsWith("00", StringComparison.Ordinal)
                && number.Parent is BinaryExpressionSyntax or EqualsValueClauseSyntax;
        return NameOf(call) switch
        {
            "Per" => true,
            "Years" or "Months" or "Weeks" or "Days" or "Hours" => text.EndsWith('0')
                || NameOf(CallOf(call)) is not ("Event" or "Censored" or "Competing" or "Risk" or "Survival"),
            _ => false,
        };
    }

    private static InvocationExpressionSyntax? CallOf(ExpressionSyntax argument) =>
        (argument.Parent as ArgumentSyntax)?.Parent?.Parent as InvocationExpressionSyntax;

    private static string? NameOf(InvocationExpressionSyntax? call) => call?.Expression.GetLastToken().Text;

    [GeneratedRegex(@"^[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^([1-9][0-9]{0,2},0[0-9]{2}|0,0[0-9]+)$")]
    private static partial Regex WithComma();
}
