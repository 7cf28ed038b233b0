namespace Epi;

/// <summary>The designs that a 2×2 table can come from.</summary>
public static partial class TwoByTwoMethods
{
    /// <summary>The table as a cohort study, whose rows were followed for the same period.</summary>
    /// <example>TwoByTwo(19, 135, 15, 199).Cohort().RiskRatio()</example>
    public static Validation<Problem, CohortTable> Cohort(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => t.As(Prelude.Cohort(t.A, t.A + t.B, t.C, t.C + t.D)));

    /// <summary>The table as a cross-sectional study, of people examined at one time.</summary>
    /// <example>TwoByTwo(4, 164, 26, 72).CrossSectional().PrevalenceRatio()</example>
    public static Validation<Problem, CrossSectionalTable> CrossSectional(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => t.As(Prelude.CrossSectional(t.A, t.A + t.B, t.C, t.C + t.D)));

    /// <summary>The table as a case-control study, whose columns are the cases and the controls.</summary>
    /// <example>TwoByTwo(10, 5, 337, 1016).CaseControl().OddsRatio()</example>
    public static Validation<Problem, CaseControlTable> CaseControl(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => t.As(Prelude.CaseControl(t.A, t.C, t.B, t.D)));

    /// <summary>The table as a test against the truth, whose rows are the positives and the negatives.</summary>
    /// <example>TwoByTwo(80, 24, 16, 294).Diagnostic().Sensitivity()</example>
    public static Validation<Problem, DiagnosticTable> Diagnostic(this Validation<Problem, TwoByTwoTable> table) =>
        table.Then(t => t.As(Prelude.Diagnostic(t.A, t.C, t.B, t.D)));

    /// <summary>The table whose cells are the sums of four variables: exposed and ill, exposed and not, unexposed and ill, unexposed and not.</summary>
    /// <example>LineListOf([new { A = 19, B = 135, C = 15, D = 199 }]).TwoByTwo("a", "b", "c", "d").Cohort().RiskRatio()</example>
    public static Validation<Problem, TwoByTwoTable> TwoByTwo(
        this Validation<Problem, LineList> list,
        Variable a,
        Variable b,
        Variable c,
        Variable d
    ) => list.Then(l => TwoByTwoStrata.Of(l, null, [a, b, c, d])).To(all => all.Only);

    /// <summary>Such a table for each stratum, as from a row of counts for each trial.</summary>
    /// <example>LineListOf([new { Trial = 1, A = 4, B = 119, C = 11, D = 128 }, new { Trial = 2, A = 6, B = 300, C = 29, D = 274 }]).By("trial").TwoByTwo("a", "b", "c", "d")</example>
    public static Validation<Problem, TwoByTwoStrata> TwoByTwo(
        this Validation<Problem, GroupedLineList> list,
        Variable a,
        Variable b,
        Variable c,
        Variable d
    ) => list.Then(groups => TwoByTwoStrata.Of(groups.List, groups, [a, b, c, d]));

    /// <summary>The strata as those of a cohort study.</summary>
    /// <example>LineListOf([new { Trial = 1, A = 4, B = 119, C = 11, D = 128 }, new { Trial = 2, A = 6, B = 300, C = 29, D = 274 }]).By("trial").TwoByTwo("a", "b", "c", "d").Cohort().RiskRatio()</example>
    public static Validation<Problem, Stratified<CohortTable>> Cohort(this Validation<Problem, TwoByTwoStrata> strata) =>
        strata.Then(all => all.As(table => Cohort(table)));

    /// <summary>The strata as those of a cross-sectional study.</summary>
    /// <example>LineListOf([new { Town = 1, A = 4, B = 119, C = 11, D = 128 }, new { Town = 2, A = 6, B = 300, C = 29, D = 274 }]).By("town").TwoByTwo("a", "b", "c", "d").CrossSectional().PrevalenceRatio()</example>
    public static Validation<Problem, Stratified<CrossSectionalTable>> CrossSectional(
        this Validation<Problem, TwoByTwoStrata> strata
    ) => strata.Then(all => all.As(table => CrossSectional(table)));

    /// <summary>The strata as those of a case-control study.</summary>
    /// <example>LineListOf([new { Town = 1, A = 4, B = 119, C = 11, D = 128 }, new { Town = 2, A = 6, B = 300, C = 29, D = 274 }]).By("town").TwoByTwo("a", "b", "c", "d").CaseControl().OddsRatio()</example>
    public static Validation<Problem, Stratified<CaseControlTable>> CaseControl(
        this Validation<Problem, TwoByTwoStrata> strata
    ) => strata.Then(all => all.As(table => CaseControl(table)));
}
