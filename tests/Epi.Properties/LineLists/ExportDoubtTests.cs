using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Each kind of export that gave a wrong number, beside data like it that must not warn.</summary>
public class ExportDoubtTests
{
    private const string Forms =
        "record_id,form,age,fever,sbp / 1,,33,1, / 1,visit,,,125 / 1,visit,,,126 / 2,,36,1, / 2,visit,,,129 / 3,,39,0, / 4,,42,0,"
        + " / 4,visit,,,137 / 5,,45,0,";

    private const string Spells =
        "id,tstart,tstop,event / 1,0,13,0 / 1,13,62,1 / 2,0,10,0 / 2,10,13,1 / 3,0,4,1 / 4,0,14,1 / 5,0,4,0";

    [Fact]
    public void One_person_in_several_rows_warns_only_if_several_are_counted()
    {
        var list = Csv(Forms);
        Assert.Empty(list.Prevalence("fever").Doubts());
        Assert.Equal(["overlapping-rows"], list.Prevalence(Column("fever").MissingAsNo()).Doubts());
        var renamed = list.Rename("record_id", "code").Rename("form", "redcap_repeat_instrument");
        Assert.Equal(["overlapping-rows"], renamed.Prevalence(Column("fever").MissingAsNo()).Doubts());
        var visits = list.Where(Column("form").Is("visit"));
        Assert.Equal(["overlapping-rows"], visits.Mean("sbp").Doubts());
        Assert.Equal(["few-clusters"], visits.ClusteredBy("record_id").Mean("sbp").Doubts());
    }

    [Fact]
    public void Rows_of_start_and_stop_need_their_entry()
    {
        Assert.Equal(["doubtful-times", "overlapping-rows"], Csv(Spells).FollowUp("tstop", Months(1), "event").Doubts());
        Assert.Empty(Csv(Spells).FollowUp("tstop", Months(1), "event", entry: "tstart").Doubts());
        Assert.Empty(
            Csv(Spells).With("time", Column("tstop") - Column("tstart")).By("event").Rates("event", "time", Months(1)).Doubts()
        );
    }

    [Theory]
    [InlineData("1 0 UNK NASK", "1", true)]
    [InlineData("1 QQ 2 1 2 QQ 1", "1", true)]
    [InlineData("Positive Negative Unknown", "Positive", true)]
    [InlineData("yes no don't_know", "yes", true)]
    [InlineData("Yes No Refused", "Yes", true)]
    [InlineData("taken forgot refused", "taken", false)]
    [InlineData("current former never", "current", false)]
    [InlineData("1 2 3a", "1", false)]
    [InlineData("Positive Negative Unknown", "Unknown", false)]
    public void An_unknown_that_is_taken_for_no_warns(string values, string yes, bool warns)
    {
        var list = Csv("x / " + values.Replace(" ", " / ", StringComparison.Ordinal).Replace('_', ' '));
        Assert.Equal(warns, list.Prevalence(Column("x").Is(yes)).Doubts().Contains("doubtful-missing"));
        Assert.Empty(list.Where(Column("x").Is(yes)).Frequencies("x").Doubts());
    }

    [Fact]
    public void The_boxes_of_a_form_that_nobody_opened_are_no_answers()
    {
        var list = Csv(
            "record_id,base_complete,seen,s___1,s___2,visit_complete / 1,2,2024-05-13,1,0,2 / 2,2,,0,0,2 / 3,2,,0,1,0 / 4,2,,0,0,0"
        );
        Assert.Contains("in row 5,", list.Prevalence("s___1").Said("doubtful-missing"));
        Assert.Empty(list.Where(Column("visit_complete").Is(0).Not()).Prevalence("s___1").Doubts());
    }

    [Fact]
    public void Attack_rates_take_checked_boxes_and_name_other_columns_of_two_values()
    {
        var table = Csv(
                "ill,sex,rice,fish,soup,severity / 1,F,Checked,ate,x,mild / 1,M,Unchecked,ate,x,bad / 0,F,Checked,left,, / 0,M,Unchecked,left,,"
            )
            .AttackRates("ill");
        Assert.Equal("rice", Assert.Single(table.OrThrow().Rows).Exposure);
        Assert.Contains(": \"fish\" and \"soup\".", table.Said("skipped-column"));
    }

    [Fact]
    public void A_filter_before_a_survey_warns_if_it_drops_clusters_of_a_stratum()
    {
        var list = Csv("s,psu,w,y,kept / 1,1,1.5,1,1 / 1,2,2.5,0,1 / 1,3,1.5,1,0 / 1,2,1.2,1,1 / 2,1,1.5,0,1 / 2,2,2.5,1,1");
        string[] Doubts(Condition filter) => list.Where(filter).Survey("w", "s", "psu").Prevalence("y").Doubts();
        Assert.Contains("doubtful-input", Doubts("kept"));
        Assert.DoesNotContain("doubtful-input", Doubts(Column("s").Is(1)));
        Assert.DoesNotContain("doubtful-input", list.Survey("w", "s", "psu").Where("kept").Prevalence("y").Doubts());
    }

    [Theory]
    [InlineData(
        "Europe,A,10,100000 / Europe,B,30,200000 / Asia,C,5,500000 / Asia,D,9,400000 / ,Asia,14,900000 / ,Europe,40,300000",
        true
    )]
    [InlineData(",EL3,41,30100 / ,EL30,11,10050 / ,EL31,30,20050 / ,FR1,9,5000 / ,FR2,7,6000", true)]
    [InlineData(",Land,54,123456 / ,N,40,23456 / ,S,14,100000 / ,a,30,13456 / ,b,10,10000 / ,c,14,100000", true)]
    [InlineData(",North,41,30150 / ,a,11,10050 / ,b,30,20100 / ,c,9,5000 / ,d,7,6000 / ,e,2,700", true)]
    [InlineData("Luxembourg,Luxembourg,10,100000 / Luxembourg,Esch,3,30000 / Malta,Valletta,5,5000", false)]
    public void Totals_within_totals_are_seen(string rows, bool warns) =>
        Assert.Equal(
            warns,
            Csv($"parent,place,deaths,pop / {rows}")
                .With("y", 1)
                .By("y")
                .Rates("deaths", "pop", Years(1))
                .Doubts()
                .Contains("overlapping-rows")
        );

    [Theory]
    [InlineData("total_cases", "10 25 45 70", "doubtful-counts")]
    [InlineData("cumulative", "70 45 25 10", "doubtful-counts")]
    [InlineData("cases", "10 25 45 70", "doubtful-counts")]
    [InlineData("cases", "10 25 45", "")]
    [InlineData("total_cases", "10 25 8 70", "")]
    public void Weekly_counts_of_one_population_warn_only_if_they_are_running_totals(string name, string counts, string doubts)
    {
        var rows = counts.Split(' ').SelectMany((count, week) => new[] { $"{week},A,{count},10000", $"{week},B,{count},20000" });
        var list = Csv($"week,county,{name},pop / {string.Join(" / ", rows)}");
        Assert.Equal(doubts, string.Join(' ', list.By("county").Rates(name, "pop", Weeks(1)).Doubts()));
        Assert.Contains("doubtful-times", list.By("county").Rates(name, "pop", Years(1)).Doubts());
    }

    [Theory]
    [InlineData("w", 4, true)]
    [InlineData("perweight", 1, true)]
    [InlineData("w", 1, false)]
    public void Whole_sampling_weights_are_not_counts(string name, int inCluster, bool warns)
    {
        var rows = Enumerable.Range(0, 40).Select(i => $"{881_573 + (1020 * (i / inCluster))},{i % 2}");
        Assert.Equal(
            warns,
            Csv($"{name},y / {string.Join(" / ", rows)}").WeightedBy(name).Prevalence("y").Doubts().Contains("doubtful-weights")
        );
    }

    [Theory]
    [InlineData("A,2.1,1.4,3.15 / A,1.3,0.9,1.88 / B,2.6,1.7,3.98", "doubtful-input")]
    [InlineData("A,0.5,0.2,0.8 / B,0.7,0.4,1.0 / C,0.9,0.7,1.1", "asymmetric")]
    [InlineData("A,1.02,1.01,1.03 / B,1.05,1.00,1.10 / C,0.98,0.94,1.02", "")]
    public void A_study_twice_and_logarithms_are_not_pooled_unsaid(string rows, string doubts) =>
        Assert.Equal(doubts, string.Join(' ', Csv($"s,r,lo,hi / {rows}").Meta("s", "r", "lo", "hi").Fixed().Doubts()));

    [Fact]
    public void Sparse_studies_are_sent_to_strata_only_if_they_agree()
    {
        static string Advice(long cases) =>
            Meta(("a", Cohort(2, 40, 4, 40).RiskRatio()), ("b", Cohort(cases, 400, 40, 400).RiskRatio())).Random().Said("sparse");
        Assert.Contains("Stratify", Advice(20));
        Assert.DoesNotContain("Stratify", Advice(200));
    }

    [Theory]
    [InlineData(20, 95, "\"<40\" is under 20")]
    [InlineData(0, 64, "\"60+\" is over 64")]
    [InlineData(3, 85, null)]
    public void An_open_band_does_not_take_the_weight_of_absent_ages_unsaid(int from, int to, string? said)
    {
        var list = Csv("age,ill / " + string.Join(" / ", Enumerable.Range(0, 100).Select(age => $"{age},{age % 2}")));
        var result = list.With("band", Column("age").Bands(40, 60))
            .Where(Column("age").Between(from, to))
            .By("band")
            .Risks("ill")
            .Standardize(Standard.Us2000);
        if (said is null)
            Assert.Empty(result.Doubts());
        else
            Assert.Contains(said, result.Said("partial-standard"));
    }

    [Fact]
    public void Blanks_are_offered_as_no_only_where_no_row_says_no()
    {
        var list = Csv("died,tick,longitude / 1,1,23.7 / 0,,23.9 / ,1, / ,, / 1,,");
        Assert.Contains("MissingAsNo", list.Prevalence("tick").Said("many-missing"));
        Assert.DoesNotMatch(
            "MissingAsNo|OrElse",
            list.Prevalence("died").Said("many-missing") + list.Mean("longitude").Said("many-missing")
        );
    }

    [Fact]
    public void The_well_have_no_onset_to_miss_but_a_follow_up_needs_their_exit()
    {
        var list = Csv("ill,meal,onset / 1,2024-06-01,2024-06-02 / 1,2024-06-01,2024-06-04 / 0,2024-06-01, / 0,2024-06-01,");
        Assert.Empty(list.Mean(Column("onset").Since("meal", Days(1))).Doubts());
        Assert.Contains("many-missing", list.FollowUpByDates("meal", "onset", Column("onset").IsMissing().Not()).Doubts());
        Assert.Contains("many-missing", list.Drop("ill").Mean(Column("onset").Since("meal", Days(1))).Doubts());
    }

    [Fact]
    public void Distinct_after_a_sort_keeps_the_row_that_was_chosen()
    {
        var list = Csv("id,visit,x / 1,2,5 / 1,1,6 / 2,1,7");
        Assert.Empty(list.SortBy("visit").Distinct("id").Mean("x").Doubts());
        Assert.Equal(["duplicates-differ"], list.SortBy("id").Distinct("id").Mean("x").Doubts());
    }
}
