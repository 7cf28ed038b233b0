namespace Epi;

/// <summary>One column of a regression: a column of one factor, or the product of those of several.</summary>
/// <param name="Term">The term that it is part of.</param>
/// <param name="Parts">Each factor that is multiplied, and which of its columns.</param>
internal sealed record Predictor(string Term, (Factor Factor, int Column)[] Parts)
{
    /// <summary>Its factor, unless it is a product.</summary>
    public Factor? Only => Parts.Length == 1 ? Parts[0].Factor : null;

    public bool IsSpline => Parts.Any(part => part.Factor is SplineFactor);

    public string? Category
    {
        get
        {
            var categories = Parts.Select(part => part.Factor.Category(part.Column)).OfType<string>().ToArray();
            return categories.Length == 0 ? null : string.Join(" × ", categories);
        }
    }

    public string Name => Category is null ? Term : $"{Term}: {Category}";

    /// <summary>Its name, with what its coefficient is measured against.</summary>
    public string Label =>
        Only switch
        {
            SplineFactor => Name,
            NumberFactor => $"{Name} (per unit)",
            CategoryFactor categories => $"{Name} (against {categories.Names[0]})",
            _ => Name,
        };

    /// <summary>Its row in a table of estimates.</summary>
    public EstimateRow Row(Measure measure, Validation<Problem, Estimate> estimate) =>
        EstimateRow.Of(measure, estimate).Called(Label, new("term", Term), new("category", Category ?? "")) with
        {
            Term = new(Term, Category, Only is NumberFactor),
        };

    /// <summary>The same, after a row for the reference if this is the first of some categories.</summary>
    public EstimateRow[] Rows(Measure measure, Validation<Problem, Estimate> estimate) =>
        Parts is [(CategoryFactor categories, 0)]
            ? [new(measure) { Role = RowRole.Reference, Term = new(Term, categories.Names[0]) }, Row(measure, estimate)]
            : [Row(measure, estimate)];

    /// <summary>Its value in some rows, given each factor's numbers there.</summary>
    public double[] Values(Func<Factor, double[]> numbers) =>
        Parts.Select(part => part.Factor.Column(part.Column, numbers(part.Factor))).Aggregate(Vectors.Product);
}

/// <summary>The right-hand side of a model. It keeps no rows, and can be worked out for those of any list.</summary>
internal sealed record ModelTerms(Factor[] Factors, Predictor[] Predictors)
{
    /// <summary>Each predictor's value for one person, given each factor's number.</summary>
    public double[] For(Func<Factor, double> number) =>
        Array.ConvertAll(Predictors, predictor => predictor.Values(factor => [number(factor)])[0]);

    /// <summary>Whether a factor is multiplied by another anywhere.</summary>
    public bool IsMultiplied(Factor factor) =>
        Predictors.Any(predictor => predictor.Only is null && predictor.Parts.Any(part => part.Factor == factor));

    /// <summary>The factors that are worked out from any of these columns of a list.</summary>
    public Factor[] Using(LineList list, int[] columns) =>
        Array.FindAll(Factors, factor => ColumnsOf(list, factor).Intersect(columns).Any());

    public static int[] ColumnsOf(LineList list, Factor factor) => [.. list.ColumnsOf(factor.Variable).Unwrap().Distinct()];

    /// <summary>The places of a term's predictors, by its own name or else by that of the one column behind it.</summary>
    public Validation<Problem, int[]> Find(LineList list, string term)
    {
        var column = list.Find(term).Match(position => position, _ => -1);
        Func<Predictor, bool>[] ways =
        [
            predictor => predictor.Term == term,
            predictor => Notation.Same(predictor.Term, term),
            predictor => Notation.Same(predictor.Term, term.Replace(" * ", " × ", StringComparison.Ordinal)),
            predictor => predictor.Only is { } factor && ColumnsOf(list, factor).SequenceEqual([column]),
        ];
        foreach (var isMeant in ways)
        {
            int[] found = [.. Enumerable.Range(0, Predictors.Length).Where(j => isMeant(Predictors[j]))];
            if (found.Length > 0)
                return found;
        }

        return Unknown(term);
    }

    public Problem Unknown(string term) =>
        Problems.UnknownColumn(
            $"The model has no term {Words.Quote(term)}.",
            Predictors.Length == 0
                ? "Add it to the model."
                : $"Its terms are {Words.Some([.. Predictors.Select(p => Words.Quote(p.Term)).Distinct()], 12)}."
        );
}
