namespace Epi;

/// <summary>Surveys, clusters and inverse weighting.</summary>
public static partial class SampleMethods
{
    /// <summary>
    /// The list as a sample with these weights, and with clusters nested in strata. Variances are by Taylor linearization,
    /// with t on clusters less strata. Put <c>Where</c> after it to study a subgroup.
    /// </summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village")</example>
    public static Validation<Problem, SampledList> Survey(
        this Validation<Problem, LineList> list,
        Variable weight,
        Variable? strata = null,
        Variable? cluster = null
    ) => Designs.Survey(list, weight, strata, cluster);

    /// <summary>
    /// The list as a sample of equal weights, in which the rows of one cluster, such as a household or a person, are not
    /// independent.
    /// </summary>
    /// <example>Read("villages.csv").ClusteredBy("village").Prevalence("anemia")</example>
    public static Validation<Problem, SampledList> ClusteredBy(this Validation<Problem, LineList> list, Variable column) =>
        Designs.Clustered(list, column);

    /// <summary>
    /// The list with stabilized inverse-probability weights, from a logistic model of the exposure on the confounders. It
    /// prints the balance before and after (Robins, Hernán and Brumback 2000).
    /// </summary>
    /// <example>Read("oswego.csv").InverseWeighted("vanilla.ice.cream", ["age", "cakes"])</example>
    public static Validation<Problem, SampledList> InverseWeighted(
        this Validation<Problem, LineList> list,
        Condition exposure,
        IEnumerable<Variable> confounders
    ) => Designs.InverseWeighted(list, exposure, confounders);

    /// <summary>A subgroup. The other rows stay in the design, as zeros.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Where("female").Prevalence("anemia")</example>
    public static Validation<Problem, SampledList> Where(this Validation<Problem, SampledList> sample, Condition condition) =>
        SampledList.After(sample, list => list.Where(condition));

    /// <summary>The sample with a column added or replaced. Its design stays as it was.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").With("old", Column("age") >= 50).Prevalence("old")</example>
    public static Validation<Problem, SampledList> With(
        this Validation<Problem, SampledList> sample,
        string name,
        Variable variable
    ) => SampledList.After(sample, list => list.With(name, variable));

    /// <summary>The sample with a column that holds this number in every row. Its design stays as it was.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").With("years", 1).Poisson("anemia", "years", Years(1), ["female"])</example>
    public static Validation<Problem, SampledList> With(
        this Validation<Problem, SampledList> sample,
        string name,
        double number
    ) => SampledList.After(sample, list => list.With(name, number));

    /// <summary>Groups of the sample, each of which keeps the whole design.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").By("female").Prevalence("anemia")</example>
    public static Validation<Problem, GroupedSample> By(
        this Validation<Problem, SampledList> sample,
        params Variable[] columns
    ) => sample.Then(s => s.List.By(columns).To(groups => new GroupedSample(groups, s.Design)));

    /// <summary>The weighted share with the outcome, with t limits on the logit scale.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Prevalence("anemia")</example>
    public static Validation<Problem, Estimate> Prevalence(
        this Validation<Problem, SampledList> sample,
        Condition outcome,
        double level = 0.95
    ) => SampleMeans.Of(sample, Measure.Prevalence, outcome, level);

    /// <summary>Each group's weighted share with the outcome.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").By("female").Prevalence("anemia")</example>
    public static Validation<Problem, EstimateTable> Prevalence(
        this Validation<Problem, GroupedSample> sample,
        Condition outcome,
        double level = 0.95
    ) => SampleMeans.Of(sample, Measure.Prevalence, outcome, level);

    /// <summary>The weighted mean, with t limits.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Mean("age")</example>
    public static Validation<Problem, Estimate> Mean(
        this Validation<Problem, SampledList> sample,
        Variable variable,
        double level = 0.95
    ) => SampleMeans.Of(sample, Measure.Mean, variable, level);

    /// <summary>Each group's weighted mean.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").By("female").Mean("age")</example>
    public static Validation<Problem, EstimateTable> Mean(
        this Validation<Problem, GroupedSample> sample,
        Variable variable,
        double level = 0.95
    ) => SampleMeans.Of(sample, Measure.Mean, variable, level);

    /// <summary>The rows that hold each value, beside their weighted share.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Frequencies("region")</example>
    public static Validation<Problem, FrequencyTable> Frequencies(
        this Validation<Problem, SampledList> sample,
        Variable variable
    ) => sample.Then(s => FrequencyTable.Of(s.List, variable, new(s.Design.Weights, s.Design.Provenance)));

    /// <summary>Table 1 with counts of rows beside weighted shares, means and quartiles.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").TableOne(["age", "female"])</example>
    public static Validation<Problem, TableOne> TableOne(
        this Validation<Problem, SampledList> sample,
        params IEnumerable<Variable> variables
    ) => sample.Then(s => TableOneRows.Of(s.List, variables, new(s.Design.Weights, s.Design.Provenance)));

    /// <summary>A weighted Table 1 with a column for each group. Two groups also get standardized differences.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").By("iron").TableOne(["age", "female"])</example>
    public static Validation<Problem, TableOne> TableOne(
        this Validation<Problem, GroupedSample> sample,
        params IEnumerable<Variable> variables
    ) => sample.Then(s => TableOneRows.Of(s.Groups, variables, new(s.Design.Weights, s.Design.Provenance)));

    /// <summary>Logistic regression that allows for the design.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Logistic("anemia", ["female", "age"])</example>
    public static Validation<Problem, LogisticModel> Logistic(
        this Validation<Problem, SampledList> sample,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => RowModels.Logistic(sample.To(s => s.Source), outcome, terms);

    /// <summary>Poisson regression that allows for the design, and so for overdispersion too.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").Poisson("disease", "years", Years(1), ["smoker"])</example>
    public static Validation<Problem, PoissonModel> Poisson(
        this Validation<Problem, SampledList> sample,
        Condition cases,
        string time,
        Given<TimeAmount> unit,
        IEnumerable<Variable> terms
    ) => RowModels.Poisson(sample.To(s => s.Source), cases, time, unit, terms);

    /// <summary>Risk ratios by modified Poisson regression that allows for the design.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").ModifiedPoisson("anemia", ["female", "age"])</example>
    public static Validation<Problem, ModifiedPoissonModel> ModifiedPoisson(
        this Validation<Problem, SampledList> sample,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => RowModels.ModifiedPoisson(sample.To(s => s.Source), outcome, terms);

    /// <summary>Linear regression that allows for the design. Of a yes/no outcome it gives risk differences.</summary>
    /// <example>Read("villages.csv").Survey("weight", strata: "region", cluster: "village").Linear("hemoglobin", ["female", "age"])</example>
    public static Validation<Problem, LinearModel> Linear(
        this Validation<Problem, SampledList> sample,
        Variable outcome,
        IEnumerable<Variable> terms
    ) => RowModels.Linear(sample.To(s => s.Source), outcome, terms);

    /// <summary>
    /// A sample's follow-up from a column of times, for <c>Cox</c>. With no clusters, each <paramref name="person"/> is
    /// one.
    /// </summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").FollowUp("years", Years(1), "disease")</example>
    public static Validation<Problem, SampleFollowUp> FollowUp(
        this Validation<Problem, SampledList> sample,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        string? person = null,
        string? age = null
    ) => sample.FollowUp(time, unit, outcome, competing, entry, Variable.IfNamed(person), age);

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").FollowUp("years", Years(1), "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, SampleFollowUp> FollowUp(
        this Validation<Problem, SampledList> sample,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        Variable? person = null,
        string? age = null
    ) =>
        sample.Then(s =>
            s.List.FollowUp(time, unit, outcome, competing, entry, person, age)
                .Then(study => SampleFollowUp.Of(study, s.Design, person))
        );

    /// <summary>A sample's follow-up from columns of dates, for <c>Cox</c>.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").FollowUpByDates("entry", "exit", "disease")</example>
    public static Validation<Problem, SampleFollowUp> FollowUpByDates(
        this Validation<Problem, SampledList> sample,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        string? person = null
    ) => sample.FollowUpByDates(entry, exit, outcome, competing, birth, Variable.IfNamed(person));

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").FollowUpByDates("entry", "exit", "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, SampleFollowUp> FollowUpByDates(
        this Validation<Problem, SampledList> sample,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        Variable? person = null
    ) =>
        sample.Then(s =>
            s.List.FollowUpByDates(entry, exit, outcome, competing, birth, person)
                .Then(study => SampleFollowUp.Of(study, s.Design, person))
        );

    /// <summary>A sample's follow-up from a column of times, with the groups as the strata of <c>Cox</c>.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").By("screen").FollowUp("years", Years(1), "disease")</example>
    public static Validation<Problem, SampleFollowUp> FollowUp(
        this Validation<Problem, GroupedSample> sample,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        string? person = null,
        string? age = null
    ) => sample.FollowUp(time, unit, outcome, competing, entry, Variable.IfNamed(person), age);

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").By("screen").FollowUp("years", Years(1), "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, SampleFollowUp> FollowUp(
        this Validation<Problem, GroupedSample> sample,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        Variable? person = null,
        string? age = null
    ) =>
        sample.Then(s =>
            s.Groups.FollowUp(time, unit, outcome, competing, entry, person, age)
                .Then(all => SampleFollowUp.Of(all.Everyone, s.Design, person, s.By))
        );

    /// <summary>A sample's follow-up from columns of dates, with the groups as the strata of <c>Cox</c>.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").By("screen").FollowUpByDates("entry", "exit", "disease")</example>
    public static Validation<Problem, SampleFollowUp> FollowUpByDates(
        this Validation<Problem, GroupedSample> sample,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        string? person = null
    ) => sample.FollowUpByDates(entry, exit, outcome, competing, birth, Variable.IfNamed(person));

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").By("screen").FollowUpByDates("entry", "exit", "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, SampleFollowUp> FollowUpByDates(
        this Validation<Problem, GroupedSample> sample,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        Variable? person = null
    ) =>
        sample.Then(s =>
            s.Groups.FollowUpByDates(entry, exit, outcome, competing, birth, person)
                .Then(all => SampleFollowUp.Of(all.Everyone, s.Design, person, s.By))
        );

    /// <summary>
    /// Cox regression that allows for the design. As in R, d tied events are d steps of Efron's rule at their mean weight.
    /// </summary>
    /// <example>Read("cohort.csv").ClusteredBy("id").FollowUp("years", Years(1), "disease").Cox(["smoker"])</example>
    public static Validation<Problem, CoxModel> Cox(
        this Validation<Problem, SampleFollowUp> followUp,
        IEnumerable<Variable> terms
    ) => followUp.Then(all => all.Cox(terms));
}
