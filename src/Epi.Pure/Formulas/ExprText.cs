namespace Epi;

/// <summary>Writes a formula in symbols, or with its numbers in.</summary>
internal static class ExprText
{
    public const int MostTerms = 5;

    private const int MostSpelledOut = 3;

    public static string Symbols(Expr expr) => Write(expr, numbers: false).Text;

    public static string Numbers(Expr expr) => Write(expr, numbers: true).Text;

    /// <summary>Enough digits that a reader with a calculator gets the next line.</summary>
    public static string Number(double value) => double.IsNaN(value) ? "undefined" : Digits.Short(value).Replace('-', '−');

    private static (string Text, Binding Binding) Write(Expr expr, bool numbers) =>
        expr switch
        {
            Expr.Named named when !numbers => (named.Symbol, Binding.Whole),
            Expr.Refined refined => Write(refined.Plain, numbers),
            Expr.Form { Template: "{0}" } form => Write(form.Parts[0].Part, numbers),
            Expr.Form form => (
                string.Format(null, form.Template, [.. form.Parts.Select(part => Within(part.Part, part.Needs, numbers))]),
                form.Binding
            ),
            Expr.Series { Count: > 0 } series when !numbers => (
                $"{(series.IsProduct ? "Π" : "Σ")}[{Symbols(series.Term(0))}]",
                Binding.Whole
            ),
            Expr.Series { Count: > 0 } series => (Terms(series), series.IsProduct ? Binding.Product : Binding.Sum),
            _ => (Number(expr.Value), expr.Value < 0 ? Binding.Sum : Binding.Whole),
        };

    private static string Within(Expr part, Binding needs, bool numbers)
    {
        var (text, binding) = Write(part, numbers);
        return binding < needs ? $"({text})" : text;
    }

    private static string Terms(Expr.Series series)
    {
        var terms = Enumerable
            .Range(0, Math.Min(series.Count, MostTerms))
            .Select(series.Term)
            .Select(term => Within(series.Count <= MostSpelledOut ? term : term.Value, Binding.Product, numbers: true));
        return string.Join(
            series.IsProduct ? " × " : " + ",
            series.Count > MostTerms ? terms.Append($"… ({series.Count} in all)") : terms
        );
    }
}
