namespace Epi;

/// <summary>The designs that a 2×2 table can come from.</summary>
public static partial class TwoByTwoMethods
{
    /// <summary>The table as a cohort study, whose rows were followed for the same period.</summary>
    /// <example>TwoByTwo(19, 135, 15, 199).Cohort().RiskRatio()</example>
    public static Validation<Problem, CohortTable> Cohort(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => Prelude.Cohort(t.A, t.A + t.B, t.C, t.C + t.D));

    /// <summary>The table as a cross-sectional study, of people examined at one time.</summary>
    /// <example>TwoByTwo(4, 164, 26, 72).CrossSectional().PrevalenceRatio()</example>
    public static Validation<Problem, CrossSectionalTable> CrossSectional(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => Prelude.CrossSectional(t.A, t.A + t.B, t.C, t.C + t.D));

    /// <summary>The table as a case-control study, whose columns are the cases and the controls.</summary>
    /// <example>TwoByTwo(10, 5, 337, 1016).CaseControl().OddsRatio()</example>
    public static Validation<Problem, CaseControlTable> CaseControl(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => Prelude.CaseControl(t.A, t.C, t.B, t.D));

    /// <summary>The table as a test against the truth, whose rows are the positives and the negatives.</summary>
    /// <example>TwoByTwo(80, 24, 16, 294).Diagnostic().Sensitivity()</example>
    public static Validation<Problem, DiagnosticTable> Diagnostic(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => Prelude.Diagnostic(t.A, t.C, t.B, t.D));
}
