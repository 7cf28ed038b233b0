using System.Text.Json.Nodes;
using Epi.Script;
using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

public class DeclaringTests
{
    private const string Form = "record_id,sex,age,smoker / 1,1,34,1 / 2,2,41,0 / 3,2,,1 / 4,1,134,0 / 5,2,58,0 / 5,2,58,0";
    private const string Fates = "died,age / 1,20 / 0,23 / ,26 / 1,29 / ,32 / 0,35 / ,38 / 1,41";

    private const string Dictionary = """
        Variable / Field Name,Form Name,Field Type,Field Label,"Choices, Calculations, OR Slider Labels",Text Validation Min,Text Validation Max
        sex,base,radio,<b>Sex</b> at birth,"1, Male | 2, Female, or girl",,
        smoker,base,yesno,Smokes,,,
        bmi,base,calc,BMI,"round([w]/[h], 1)",,
        seen,base,text,Seen on,,2020-01-01,today
        signs,base,checkbox,Signs:,"1, Fever | -9, Other",,
        intro,base,descriptive,Welcome,,,

        """;

    [Fact]
    public void Expect_names_the_rows_that_fail_and_passes_the_unknown()
    {
        var adult = Column("age").Between(18, 110);
        Assert.Contains("row 5. In row 5, age is \"134\"", Expect.Fails(Csv(Form).Expect(adult).RowCount(), "unexpected-values"));
        Assert.Equal(47.75, Csv(Form).Where(Column("record_id").Is(4).Not()).Expect(adult).Mean("age").Value.OrThrow());
        Expect.Fails(Csv(Form).Expect(adult).Where(Column("age") < 100).Prevalence("smoker"), "unexpected-values");
        Expect.Fails(
            Csv("id / 4").Join(Csv(Form).Distinct().Rename("record_id", "id").Expect(adult), "id").RowCount(),
            "unexpected-values"
        );
    }

    [Fact]
    public void OnePer_finds_repeats_and_settles_the_doubt_about_them()
    {
        Assert.Contains("rows 6 and 7", Expect.Fails(Csv(Form).OnePer("record_id").RowCount(), "duplicate-keys"));
        var visits = Csv("id,visit,ill / 1,1,0 / 1,2,1 / 2,1,0 / 3,1,1 / 4,1,0 / 5,1,0");
        Assert.Equal(["overlapping-rows"], visits.Prevalence("ill").Doubts());
        Assert.Empty(visits.OnePer("id", "visit").Prevalence("ill").Doubts());
        Assert.Equal(3, Csv("id,x / ,1 / ,2 / 1,3").OnePer("id").RowCount().OrThrow());
    }

    [Fact]
    public void An_accepted_warning_gives_way_to_its_reason_in_whatever_is_made_of_the_list()
    {
        var list = Csv(Fates).Accept("many-missing", "Some are still in hospital");
        Finding[] results =
        [
            list.Prevalence("died").OrThrow(),
            list.Where(Column("age") > 0).Cohort(Column("age") > 25, "died").Analyze().OrThrow(),
            list.AddRows(Csv("age / 3")).Frequencies("died").OrThrow(),
            list.By("died").Tally().WeightedBy("count").Prevalence("died").OrThrow(),
            list.Logistic("died", ["age"]).OddsRatios().OrThrow(),
            list.ClusteredBy("age").Prevalence("died").OrThrow(),
        ];
        Assert.All(results, result =>
        {
            Assert.DoesNotContain(result.Warnings, warning => warning.Code == "many-missing");
            Assert.Contains("Accepted (many-missing): Some are still in hospital", result.ToString());
            var json = Assert.Single(JsonNode.Parse(Effects.Json(result))!["accepted"]!.AsArray())!;
            Assert.Equal("many-missing: Some are still in hospital", $"{json["code"]}: {json["reason"]}");
        });
        Assert.DoesNotContain("accepted", Effects.Json(Csv(Fates).Prevalence("died")));
    }

    [Fact]
    public void Accepting_some_columns_leaves_the_others_in_doubt()
    {
        var list = Csv("a,b / " + string.Join(" / ", Enumerable.Range(20, 15).Append(999).Select(x => $"{x},{x}")));
        Assert.EndsWith("Accept(\"doubtful-missing\", \"why\", \"a\").", list.Mean("a").Said("doubtful-missing"));
        var checkedA = list.Accept("doubtful-missing", "It is a true count", "A");
        Assert.Empty(checkedA.Mean("a").Doubts());
        Assert.Empty(checkedA.Rename("a", "c").With("d", Column("c") * 2).Mean("d").Doubts());
        Assert.Equal(["doubtful-missing"], checkedA.Mean("b").Doubts());
    }

    [Fact]
    public void A_warning_of_the_method_can_be_accepted_too()
    {
        var table = Csv("x,y / 1,1 / 1,0 / 0,0 / 0,0")
            .Accept("sparse", "A pilot")
            .Accept("zero-cell", "Likewise")
            .Cohort("x", "y");
        Assert.DoesNotContain("Warning (sparse)", table.Analyze().OrThrow().ToString());
        Assert.DoesNotContain("Warning (zero-cell)", table.Analyze().OrThrow().ToString());
    }

    [Fact]
    public void Accept_takes_only_a_warnings_code_with_a_reason()
    {
        Assert.Contains("\"many-missing\"", Expect.Fails(Csv(Fates).Accept("many-mising", "x"), "unsupported"));
        Expect.Fails(Csv(Fates).Accept("unknown-column", "x"), "unsupported");
        Expect.Fails(Csv(Fates).Accept("sparse", " "), "missing-argument");
        Expect.Fails(Csv(Fates).Accept("sparse", "x", "nothing"), "unknown-column");
    }

    [Fact]
    public void Labels_reach_tables_sentences_and_figures_but_not_JSON()
    {
        var plain = Repository.Oswego;
        var labeled = plain.Labels(("ill", "Gastroenteritis"), ("milk", "Drank milk"), ("age", "age in years"));
        Func<Validation<Problem, LineList>, Printable>[] results =
        [
            list => list.Cohort("milk", "ill").Analyze().OrThrow(),
            list => list.Where(Column("age") >= 18).By("milk").Prevalence("ill").OrThrow(),
            list => list.By(Column("age").Bands(40)).Cohort("milk", "ill").Analyze().OrThrow(),
            list => list.AttackRates("ill").OrThrow(),
            list => list.By("ill").TableOne("milk", "age").OrThrow(),
            list => list.Logistic("ill", ["milk", "age"]).OrThrow(),
            list => list.Logistic("ill", ["milk", "age"]).OddsRatio("milk").OrThrow(),
            list => list.Crosstab("milk", "ill").RiskRatios().OrThrow(),
            list => SideBySide(("all", list.Logistic("ill", ["milk"]))).OrThrow(),
        ];
        Assert.All(results, make =>
        {
            var result = make(labeled);
            Assert.All([result.ToString(), result.Plot().OrThrow().ToString()], text => Assert.Contains("Drank milk", text));
            Assert.DoesNotMatch(@"\bill\b|in years in years", result.ToString());
            Assert.Equal(WithoutWords(make(plain)), WithoutWords(result));
        });
        Assert.Contains("\"Gastroenteritis\"", labeled.Cohort("milk", "ill").Interpret().OrThrow().Text);
        Assert.Equal("no yes", labeled.By("milk").Prevalence("ill").AsLineList().Values("milk"));
    }

    [Fact]
    public void A_label_follows_its_column_and_is_no_value_or_new_name()
    {
        var list = Csv("case,n2 / case,1 / control,2").Labels(("case", "Status"), ("n2", "Status"));
        Assert.StartsWith(
            "Prevalence of Status = case:",
            list.Rename("case", "c").Prevalence(Column("c").Is("case")).OrThrow().ToString()
        );
        Assert.StartsWith("Mean of n2:", list.With("n2", Column("n2") * 2).Mean("n2").OrThrow().ToString());
        var table = list.Crosstab("case", "n2").OrThrow();
        Assert.Contains("Status (n2) by Status (case)", table.ToString());
        Assert.Equal(("case", "n2"), (Expect.Some(table.Exposure), Expect.Some(table.Outcome)));
    }

    [Fact]
    public void A_codebook_labels_codes_and_holds_the_data_to_them()
    {
        Validation<Problem, LineList> Coded(string entry) =>
            Csv(Form).Distinct().Codebook(Csv($"name,label,values,min,max / {entry}"));
        var sexes = Coded("sex,Sex,\"1, Male | 2, Female\",,");
        Assert.Equal("Male:2, Female:3", sexes.Counts("sex"));
        Assert.Equal(0.6, sexes.Prevalence(Column("sex").Is(2)).Value.OrThrow());
        Assert.Contains("\"2\" in row 3", Expect.Fails(Coded("sex,,\"1, Male | 3, Female\",,").RowCount(), "unexpected-values"));
        Assert.Contains("0 to 120", Expect.Fails(Coded("age,,,0,120").RowCount(), "unexpected-values"));
        Assert.Equal(5, Coded("age,,\"134, Unknown\",0,120").RowCount().OrThrow());
        Expect.Fails(Coded("other,Other,,,"), "unknown-column");
        Expect.Fails(Csv(Form).Codebook(Csv(Form)), "unknown-column");
    }

    [Fact]
    public void REDCaps_dictionary_serves_as_it_is_exported()
    {
        var book = Scratch.ListOf(Dictionary);
        var list = Csv("sex,smoker,bmi,seen,signs___1,signs____9 / 1,1,22.5,2021-03-04,1,0 / 2,0,30,,0,1").Codebook(book);
        Assert.Equal("Male:1, Female, or girl:1", list.Counts("sex"));
        Assert.Equal(
            ["Sex at birth", "Smokes", "BMI", "Seen on", "Signs: Fever", "Signs: Other"],
            list.Describe().OrThrow().Columns.SelectMany(column => column.Label)
        );
        Assert.StartsWith("Prevalence of Smokes: 0.500", list.Prevalence("smoker").OrThrow().ToString());
        Expect.Fails(Csv("seen / 2019-12-31").Codebook(book).RowCount(), "unexpected-values");
        Expect.Fails(Csv("smoker / 2").Codebook(book).RowCount(), "unexpected-values");
    }

    [Fact]
    public void Check_gives_each_doubt_once_and_none_of_a_clean_file()
    {
        var rows = Enumerable
            .Range(20, 15)
            .Select(i => $"{i},{i},{i % 2},{(i % 2 == 0 ? "Athens" : "ATHENS")},{(i % 3 == 0 ? "unknown" : "died")}");
        var list = Csv($"id,age,ill,town,fate / {string.Join(" / ", rows)} / 20,999,yse,Rome,well");
        Assert.Equal(
            ["doubtful-missing", "doubtful-missing", "merged-spellings", "overlapping-rows", "unclear-values"],
            list.Check().OrThrow().Warnings.Select(warning => warning.Code).Order()
        );
        Assert.EndsWith("no doubts", Repository.Oswego.Check().OrThrow().ToString());
    }

    // A warning's message is a sentence, and so has the labels.
    private static string WithoutWords(Printable result) =>
        System.Text.RegularExpressions.Regex.Replace(Effects.Json(result), @"""message"":""(\\.|[^""\\])*""", "");
}
