namespace Epi;

/// <summary>A model's terms as read from a list, before it is known which rows are complete.</summary>
internal sealed class TermValues
{
    private const int MostColumns = 300;
    private const long MostNumbers = 500_000_000;
    private const double Largest = 1e30;

    private readonly Variable[] terms;
    private readonly Read[] variables;
    private readonly bool[] missing;

    private TermValues(Variable[] terms, Read[] variables, int rowCount)
    {
        (this.terms, this.variables, missing) = (terms, variables, new bool[rowCount]);
        foreach (var variable in variables)
            MarkMissing(variable.Numbers);
    }

    public static Validation<Problem, Variable[]> Given(IEnumerable<Variable>? terms) =>
        Checked.Present(terms?.Select(Variable.OrUnnamed).ToArray(), nameof(terms));

    public static Traced<TermValues> Of(Selection rows, Variable[] terms) =>
        terms
            .SelectMany(Multiplied)
            .Distinct()
            .Select(variable => ReadOne(rows, variable))
            .Every()
            .To(all => new TermValues(terms, all, rows.RowCount));

    public bool Has(int row) => !missing[row];

    /// <summary>Whether these complete rows have the same value of every term.</summary>
    public bool AreAlike(int[] rows) => variables.All(read => rows.All(row => read.Numbers[row] == read.Numbers[rows[0]]));

    /// <summary>The term, if any, that has so many categories for so few people that they must be matched sets.</summary>
    public Variable? SmallSets(int[] used, double people)
    {
        bool AreSmallSets(Read read)
        {
            var count = read.Levels is null ? 0 : used.Select(row => read.Numbers[row]).Distinct().Count();
            return count >= 10 && people <= 12.0 * count;
        }

        return variables.FirstOrDefault(AreSmallSets)?.Variable;
    }

    /// <summary>Each category that some complete row has, and none of those that are used.</summary>
    public string[] CategoriesLost(int[] complete, int[] used) =>
        [
            .. from read in variables
            where read.Levels is not null
            from code in Vectors.Pick(read.Numbers, complete).Except(Vectors.Pick(read.Numbers, used)).Order()
            select $"{read.Label} = {read.Levels!.Names[(int)code]}",
        ];

    /// <summary>The terms for these rows, and each predictor's values in them. Ask once: the caller may change the values.</summary>
    public Validation<Problem, (ModelTerms Terms, double[][] Columns)> For(int[] used) =>
        variables
            .Select(variable => variable.Among(used))
            .Every()
            .Then<(Factor Factor, double[] Numbers)[], (ModelTerms, double[][])>(all =>
            {
                var factors = Array.ConvertAll(all, each => each.Factor);
                Factor FactorOf(Variable variable) => factors[Array.FindIndex(variables, read => read.Variable == variable)];
                var count = terms.Sum(term =>
                    Multiplied(term).Aggregate(1.0, (width, variable) => width * FactorOf(variable).Width)
                );
                var most = Math.Min(MostColumns, MostNumbers / used.Length);
                if (count > most)
                    return Problems.TooLarge("The number of coefficients", Digits.Short(count), Digits.Count(most));

                Predictor[] predictors = [.. terms.SelectMany(term => Expand([.. Multiplied(term).Select(FactorOf)]))];
                double[] NumbersOf(Factor factor) => all[Array.IndexOf(factors, factor)].Numbers;

                // A plain term's numbers are its column, and copying a million of them costs as much as a step of the fit.
                bool IsPlain(Predictor predictor) =>
                    predictor.Only is YesNoFactor or (NumberFactor and not SplineFactor)
                    && predictors.Count(other => other.Only == predictor.Only) == 1;
                var columns = Array.ConvertAll(predictors, predictor =>
                    IsPlain(predictor) ? NumbersOf(predictor.Only!) : predictor.Values(NumbersOf)
                );
                return (new ModelTerms(factors, predictors), columns);
            });

    private static IEnumerable<Variable> Multiplied(Variable variable) =>
        variable is Product product ? [.. Multiplied(product.Left), .. Multiplied(product.Right)] : [variable];

    private static IEnumerable<Predictor> Expand(Factor[] factors)
    {
        var term = string.Join(" × ", factors.Select(factor => factor.Label));
        IEnumerable<(Factor, int)[]> combinations =
        [
            [],
        ];
        foreach (var factor in factors)
            combinations = combinations.SelectMany(parts =>
                Enumerable.Range(0, factor.Width).Select(column => parts.Append((factor, column)).ToArray())
            );
        return combinations.Select(parts => new Predictor(term, parts));
    }

    // What a variable is to a model is decided by its values, so that a column made by With acts as its variable does.
    private static Traced<Read> ReadOne(Selection rows, Variable variable)
    {
        if (variable is Spline spline)
            return (Knots(spline).Traced(), rows.Numbers(spline.Inner).Then(numbers => Usual(spline, numbers))).To(
                (knots, numbers) => new Read(variable, variable.Label, numbers) { Knots = knots }
            );
        return variable
            .Evaluate(rows)
            .Then(column =>
            {
                var values = column.Values;
                var isListed =
                    values.Kind == ColumnKind.Text && (values.Listed > 0 || values is WrittenValues { HasLabels: true });
                if (column.Reference is not null || isListed)
                    return Levels
                        .Of(variable, column, rows)
                        .To(levels => new Read(
                            variable,
                            variable.Label,
                            Array.ConvertAll(levels.Codes, code => code < 0 ? double.NaN : code)
                        )
                        {
                            Levels = levels,
                            HasReference = column.Reference is not null,
                        });

                if (values.IsMeasured)
                    return rows.AsNumbers(variable, column)
                        .Then(numbers => Usual(variable, numbers.ForEachRow(numbers.Values.Numbers)))
                        .To(numbers => new Read(variable, variable.Label, numbers));
                if (values.Kind == ColumnKind.Date)
                    return Problems.UnclearValues(
                        $"{rows.Place(variable)} holds dates, and a term must be a number or a category.",
                        $"Use {variable.Code}.Year(), or the time since a date, as in {variable.Code}.Since(\"2020-01-01\", Years(1))."
                    );
                var answers = Answers.Of(rows, variable, column);
                if (answers.Result.IsSuccess)
                    return answers.To(all => new Read(
                        variable,
                        rows.And(answers.Provenance).LabelOf(variable),
                        Answers.AsNumbers(all)
                    )
                    {
                        IsYesNo = true,
                    });
                var orCategories = $"For a term with several categories, use {variable.Code}.Categories(reference).";
                return Checked.Fail<Read>(
                    answers.Result.Faults().Select(problem => problem.Advising(problem.Advice.Then(orCategories)))
                );
            });
    }

    private static Validation<Problem, double[]> Knots(Spline spline) =>
        Check
            .Rising(spline.Knots, "knots")
            .Then<double[], double[]>(knots =>
                knots.Length >= 3 && knots.All(knot => Math.Abs(knot) <= Largest)
                    ? knots
                    : Problems.OutOfRange(
                        $"A spline needs three or more knots of ordinary size, and has {Words.List(knots.Select(Digits.Short))}.",
                        "Give three to five, such as the 10th, 50th and 90th percentiles."
                    )
            );

    /// <summary>The numbers, if they are small enough to multiply and square.</summary>
    public static Traced<double[]> Usual(Variable variable, double[] numbers)
    {
        var seen = Range(numbers);
        var extreme = seen.Upper > -seen.Lower ? seen.Upper : seen.Lower;
        return seen.Upper > Largest || seen.Lower < -Largest
            ? Problems.TooLarge($"A number in {Words.Quote(variable.Label)}", Digits.Exact(extreme), "10^30")
            : numbers;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Interval Range(double[] numbers)
    {
        var (lowest, highest) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var x in numbers)
        {
            if (x < lowest)
                lowest = x;
            if (x > highest)
                highest = x;
        }

        return new(lowest, highest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkMissing(double[] numbers)
    {
        for (var row = 0; row < missing.Length; row++)
            missing[row] |= double.IsNaN(numbers[row]);
    }

    private sealed record Read(Variable Variable, string Label, double[] Numbers)
    {
        public bool IsYesNo { get; init; }

        public double[]? Knots { get; init; }

        public Levels? Levels { get; init; }

        public bool HasReference { get; init; }

        public Validation<Problem, (Factor Factor, double[] Numbers)> Among(int[] used)
        {
            var numbers = AreAll(used) ? Numbers : Vectors.Pick(Numbers, used);
            if (Levels is not null)
                return InCategories(Levels, numbers);
            if (IsYesNo)
                return (new YesNoFactor(Variable) { Label = Label }, numbers);
            return Variable is Spline spline
                ? (new SplineFactor(spline.Inner, Range(numbers), Knots!) { Label = Label }, numbers)
                : (new NumberFactor(Variable, Range(numbers)) { Label = Label }, numbers);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private bool AreAll(int[] used)
        {
            var inPlace = 0;
            while (inPlace < used.Length && used[inPlace] == inPlace)
                inPlace++;
            return inPlace == Numbers.Length;
        }

        private Validation<Problem, (Factor, double[])> InCategories(Levels levels, double[] codes)
        {
            var present = codes.Select(code => (int)code).Distinct().Order().ToArray();
            var reference = HasReference ? levels.Reference : present[0];
            if (!present.Contains(reference))
                return Problems.EmptyGroup($"No complete row has {Label} = {levels.Names[reference]}, which is the reference.");
            if (present.Length == 1)
                return Problems.Collinear($"The term {Label} is the same in every row.", "Leave it out.");
            int[] places = [reference, .. present.Where(place => place != reference)];
            var numbers = new double[levels.Names.Length];
            foreach (var (number, place) in places.Index())
                numbers[place] = number;
            var factor = new CategoryFactor(Variable, Vectors.Pick(levels.Names, places), places) { Label = Label };
            return (factor, Array.ConvertAll(codes, code => numbers[(int)code]));
        }
    }
}
