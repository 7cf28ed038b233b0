namespace Epi;

/// <summary>What a model predicts for each row of any list that has the columns of its terms.</summary>
/// <param name="Fit">The model, or null if there is none.</param>
/// <param name="Faults">Why there is none. A variable is no <c>Validation</c>, so they are told where it is used.</param>
internal sealed record Prediction(Fit? Fit, Problem[] Faults) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => Fit?.Terms.Factors.Select(factor => factor.Variable) ?? [];

    internal override string Label => Fit is null ? "prediction" : $"{Fit.Family.Predicts} of {Fit.Context.Outcome}";

    public static Prediction Of<T>(Validation<Problem, T> model)
        where T : Regression => new(model.IsSuccess ? model.Unwrap().Fit : null, model.Faults());

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Fit is { } fit
            ? fit.Terms.Factors.Select(factor => factor.Read(rows)).Every().Then(numbers => Predict(fit, rows, numbers))
            : Checked.Fail<ColumnData>(Faults);

    private Traced<ColumnData> Predict(Fit fit, Selection rows, double[][] numbers)
    {
        var eta = fit.Predict(fit.Columns(factor => numbers[Array.IndexOf(fit.Terms.Factors, factor)]), rows.RowCount);
        var predicted = new double[rows.RowCount + 1];
        for (var row = 0; row < rows.RowCount; row++)
        {
            var value = fit.Family.Mean(eta[row]);
            predicted[row] = double.IsFinite(value) && !numbers.Any(own => double.IsNaN(own[row])) ? value : double.NaN;
        }

        // A missing value gives a missing prediction in silence, as in any variable. Anything else is said.
        var columns = Parts.SelectMany(part => part.ColumnNames).Select(rows.Column).ToArray();
        bool IsUndefined(int row) =>
            double.IsNaN(predicted[row]) && !columns.Any(column => column.Values.IsMissing(column.Codes[row]));
        return Traces
            .Of(ColumnData.OfNumbers(predicted))
            .Warned(
                RowList.Of(rows, IsUndefined) is { } where ? Warnings.NoPrediction(Label, where) : null,
                fit.Family.Measure == Measure.RiskRatio && RowList.Of(rows, row => predicted[row] > 1 + 1e-9) is { } above
                    ? Warnings.RiskAboveOne(Label, above)
                    : null
            );
    }
}
