using System.Globalization;
using System.Text.RegularExpressions;

namespace Epi.Properties.Teaching;

/// <summary>Works out a printed line of arithmetic as a student would, knowing nothing of how it was made.</summary>
internal sealed partial class Calculator(string text)
{
    private readonly Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));

    public static double Of(string text)
    {
        var calculator = new Calculator(text);
        var value = calculator.Sum();
        Assert.Empty(calculator.tokens);
        return value;
    }

    private bool Took(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() is not null;

    private double Sum()
    {
        var value = Took("−") ? -Product() : Product();
        while (tokens.TryPeek(out var sign) && sign is "+" or "−")
            value += tokens.Dequeue() == "+" ? Product() : -Product();
        return value;
    }

    private double Product()
    {
        var value = Power();
        while (tokens.TryPeek(out var sign) && sign is "×" or "/")
            value = tokens.Dequeue() == "×" ? value * Power() : value / Power();
        return value;
    }

    private double Power() =>
        Took("√") ? Math.Sqrt(Whole())
        : Whole() is var value && Took("²") ? value * value
        : value;

    private double Until(string end)
    {
        var value = Sum();
        Assert.True(Took(end), text);
        return value;
    }

    private double Whole() =>
        tokens.Dequeue() switch
        {
            "(" => Until(")"),
            "|" => Math.Abs(Until("|")),
            "ln(" => Math.Log(Until(")")),
            "exp(" => Math.Exp(Until(")")),
            "max(" => Math.Max(Until(","), Until(")")),
            "min(" => Math.Min(Until(","), Until(")")),
            var number => double.Parse(number.Replace('−', '-'), CultureInfo.InvariantCulture),
        };

    [GeneratedRegex(@"[\d.]+(e−?\d+)?|[a-z]+\(|\S")]
    private static partial Regex Token();
}
