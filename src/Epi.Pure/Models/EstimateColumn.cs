namespace Epi;

/// <summary>A model, a table of estimates or one estimate, as a column of <c>SideBySide</c>.</summary>
public readonly struct EstimateColumn
{
    private EstimateColumn(Validation<Problem, EstimateTable> table) => Table = table;

    internal Validation<Problem, EstimateTable> Table { get; }

    /// <summary>Takes a table of estimates.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, EstimateTable> table) => new(table);

    /// <summary>Takes a plain table of estimates.</summary>
    public static implicit operator EstimateColumn(EstimateTable table) => new(Checked.Present(table, "A column"));

    /// <summary>Takes one estimate, as the row of its exposure.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, Estimate> estimate) => new(estimate.To(Alone));

    /// <summary>Takes one plain estimate, as the row of its exposure.</summary>
    public static implicit operator EstimateColumn(Estimate estimate) => Checked.Present(estimate, "A column");

    /// <summary>Takes a plain model.</summary>
    public static implicit operator EstimateColumn(Regression model) => Of(Checked.Present(model, "A column"));

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, LogisticModel> model) => Of(model);

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, PoissonModel> model) => Of(model);

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, ModifiedPoissonModel> model) => Of(model);

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, LinearModel> model) => Of(model);

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, ConditionalLogisticModel> model) => Of(model);

    /// <summary>Takes a model.</summary>
    public static implicit operator EstimateColumn(Validation<Problem, CoxModel> model) => Of(model);

    private static EstimateColumn Of<T>(Validation<Problem, T> model)
        where T : Regression => new(model.To(fitted => fitted.UsualTable));

    private static EstimateTable Alone(Estimate estimate) =>
        new(
            estimate.Measure.Title() + estimate.Context.SubjectOf(estimate.Measure),
            estimate.Request,
            [EstimateRow.Of(estimate).Called(estimate.Context.Exposure ?? estimate.Measure.Title())],
            estimate.Context
        );
}
