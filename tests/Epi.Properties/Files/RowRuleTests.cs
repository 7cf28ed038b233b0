using System.Text.RegularExpressions;
using Epi.Host.Files;
using Epi.Script;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Files;

/// <summary>
/// Each rule about rows, met and just missed. Lines are set apart by " / ". One that is set aside starts with its reason, as
/// "note>", and one that is kept but doubted with "notes?>" or "totals?>". The rest are the header and the people.
/// </summary>
public partial class RowRuleTests
{
    private const string Named = "name,age,ill / Ann,30,no / Bob,41,yes / Cy,25,no / ",
        Numbered = "id,age,ill / 1,30,no / 2,41,yes / 3,25,no / ",
        Aged = "age,kg,ill / 30,60,no / 41,70,yes / 25,65,no / ",
        Dated = "day,age,kg / 2020-01-05,30,60 / 2020-01-09,41,70 / 2020-01-02,25,65 / ",
        Answered = "ill,age,kg / no,30,60 / yes,41,70 / no,25,65 / ",
        Counted = "ward,cases,beds / A,10,20 / B,30,50 / ",
        Wide = "age,a,b,c,d,e / 30,1,2,3,4,5 / 41,2,3,4,5,6 / 25,3,4,5,6,7 / ",
        Long = "these few were not seen by anybody";

    [Theory]
    [InlineData(Numbered + "totals>Total,1,2 / 4,50,no")]
    [InlineData(Numbered + "totals?>Total,50,no / 5,50,no")]
    [InlineData(Numbered + "totals>Mean,32, / 4,50,no")]
    [InlineData(Dated + "totals>Total,1,2 / 2020-01-03,50,61")]
    [InlineData(Dated + "totals?>Mean,1,2 / 2020-01-03,50,61")]
    [InlineData(Aged + "totals>Total,1, / 50,61,no")]
    [InlineData(Aged + "totals?>All,1, / 50,61,no")]
    [InlineData("age,kg,cm / 30,60,170 / 41,70, / 25,65, / totals?>Total,1, / 50,61,180")]
    [InlineData("ward,cases / totals?>Total,41 / A,10 / B,30")]
    [InlineData("ward,cases / totals?>All,40 / A,10 / B,30")]
    [InlineData("ward,cases / totals>Total,40 / A,10 / B,30 / note>Source: the wards,")]
    [InlineData("ward,cases,ill / totals?>Total,40,yes / A,10,yes / B,30,no")]
    [InlineData("ward,cases / totals?>Total,45 / A,10 / totals?>Total,5 / B,30")]
    [InlineData(Counted + "totals?>All,36,63")]
    [InlineData(Counted + "All,35,70")]
    [InlineData(Counted + "notes?>All,,")]
    [InlineData("id,ward,cases / P,A,10 / Q,B,30 / R,All,40")]
    [InlineData("ward,day,n / A,2020-01-01,1 / B,2020-01-02,2 / Total,2020-01-03,3")]
    [InlineData(Counted + "C,5,5 / totals>,45,75")]
    [InlineData(Counted + ",40,70")]
    [InlineData(Counted + "C,5,5 / D,45,75")]
    [InlineData("id,a,b / 1,1,2 / 2,1,2 / 3,1,2 / 6,3,6")]
    [InlineData(Counted + "totals>Subtotal,40,70 / C,1,2 / D,3,4 / totals>Subtotal,4,6 / E,1,1 / totals>Total,45,77 / F,9,9")]
    [InlineData(Counted + "repeated header>ward,cases,beds / C,1,2 / D,3,4 / totals>Subtotal,4,6 / E,1,1")]
    [InlineData("kind,n / a,1 / b,2 / totals?>total,3 / c,4 / totals?>total,20")]
    [InlineData("ill,ward,n / yes,A,1 / yes,B,2 / totals>yes,Total,3 / no,A,5")]
    [InlineData("ward,n,ill / A,1,yes / B,2,no / totals?>Total,3,yes / C,5,no")]
    public void Totals_need_a_label_out_of_place_or_sums_that_come_right(string text) => Sorts(text);

    [Theory]
    [InlineData(Named + "note>* see the annex,, / Di,50,no")]
    [InlineData(Named + "notes?>Second village,, / Di,50,no")]
    [InlineData(Named + "notes?>,* see the annex, / Di,50,no")]
    [InlineData(Numbered + "note>Second village,, / 4,50,no")]
    [InlineData(Numbered + "P7,, / 4,50,no")]
    [InlineData(Numbered + "notes?>Second village,50, / 4,50,no")]
    [InlineData(Aged + "note>Second village / 50,61,no")]
    [InlineData(Aged + "notes?>Second village,, / 50,61,no")]
    [InlineData(Aged + "note>one two three four five,, / 50,61,no")]
    [InlineData(Aged + "notes?>one two three four,, / 50,61,no")]
    [InlineData(Aged + "notes?>baby,light,maybe / 50,61,no")]
    [InlineData(Aged + "baby,baby,baby / 50,61,no")]
    [InlineData(Aged + "baby,4, / 50,61,no")]
    [InlineData("name,age / Ann,30 / Bob,41 / Eve, / Di,50")]
    [InlineData("name,age / Ann,30 / Bob,41 / notes?>" + Long + ", / Di,50")]
    [InlineData("age / 30 / 41 / * not seen / 50")]
    [InlineData("name,age,ill / *Ann,30,no / Bob,41,yes / Cy,25,no / notes?>*Eve,, / Di,50,no")]
    public void Words_among_the_people_are_a_note_only_if_they_cannot_be_a_value(string text) => Sorts(text);

    [Theory]
    [InlineData(Aged + "note>* of these,3,4")]
    [InlineData(Named + "note>* of these,3,")]
    [InlineData(Named + "* of these,3,4")]
    [InlineData(Named + "notes?>* of these,some,others")]
    [InlineData(Named + "note>Note: of these,some,others")]
    [InlineData(Named + "Note: of these,3,others")]
    [InlineData(Named + "* of these,,yes")]
    [InlineData(Named + "note>Total: 3 people,,")]
    [InlineData(Named + "totals?>Total,,")]
    [InlineData(Named + "totals?>Total: 3 people,7,")]
    [InlineData(Named + "note>" + Long)]
    [InlineData(Named + "notes?>" + Long + ",,")]
    [InlineData(Aged + "note>" + Long + ",3,")]
    [InlineData(Aged + "note>" + Long + ",some,some")]
    [InlineData(Aged + Long + ",3,some")]
    [InlineData("age / 30 / 41 / " + Long)]
    [InlineData(Aged + " / note>see annex,,")]
    [InlineData(Dated + " / note>see annex,, / note>and more,here,")]
    [InlineData(Answered + " / notes?>see annex,,")]
    [InlineData(Aged + " / 50,61,no / notes?>see annex,,")]
    [InlineData(Named + " / note>Checked by:,Eve,")]
    [InlineData(Named + " / note>People:,3,")]
    [InlineData(Named + "People:,3,")]
    [InlineData(Aged + " / People,3,")]
    [InlineData(Aged + "totals>Total,195, / note>People,3,")]
    [InlineData(Wide + " / note>People:,3,4,,,")]
    [InlineData(Wide + " / People:,3,4,5,,")]
    [InlineData(Wide + "note>some,words,,,, / note>,,stray,over,here,")]
    [InlineData(Wide + "notes?>,more,words,stray,here,")]
    [InlineData(Wide + "notes?>,,stray,7,,")]
    [InlineData(Wide + "notes?>,,stray,P7,,")]
    [InlineData("id,town,age,ill / 1,Patra,30,no / 2,Volos,41,yes / 3,Arta,25,no / notes?>,Corfu,,")]
    public void A_footnote_is_marked_far_too_long_or_set_apart(string text) => Sorts(text);

    [Theory]
    [InlineData("a,b / rule>---,--- / 1,2 / 3,4")]
    [InlineData("a,b / 1,2 / rule>--- / 3,4")]
    [InlineData("a,b / 1,2 / rule>----,--- / 3,4")]
    [InlineData("a,b / 1,2 / ---,--- / 3,4")]
    [InlineData("a,b / ----,5 / 1,2 / 3,4")]
    [InlineData("a,b / rule>----,---- / A+,2 / -,4")]
    [InlineData("id,age,ill / units>,–,— / 1,30,no / 2,41,yes")]
    [InlineData("id,age,ill / -,-,- / 1,30,no / 2,41,yes")]
    [InlineData("name,age,kg / units>(text),years, / Ann,30,60 / Bob,41,70")]
    [InlineData("name,age,kg / Eve,years, / Ann,30,60 / Bob,41,70")]
    [InlineData("age,kg / years,55 / 30,60 / 41,70")]
    [InlineData("age,size / units>,m / 30,1.6 / 41,1.7")]
    [InlineData("age,ill / ,m / 30,no / 41,yes")]
    [InlineData("age,kg,cm / notes?>Your age,Your weight,Your height / 30,60,170 / 41,70,180")]
    [InlineData("age,kg / notes?>How old are you?,What do you weigh? / 30,60 / 41,70")]
    [InlineData("age,kg / 30,60 / 41,70 / notes?>years,kg / 50,61")]
    [InlineData("town,job / Patra,cook / repeated header>town,job / Volos,actor")]
    [InlineData("age / 30 / repeated header>age / 41")]
    [InlineData("town / Patra / town / Volos")]
    [InlineData("id,age,ill / ,-,late / 1,30,no / 2,41,yes")]
    [InlineData("age,ill / units>,yes/no / 30,no / 41,yes")]
    [InlineData("town,job / town,cook / repeated header>town,job / Volos,actor")]
    public void Rules_units_and_names_under_the_header_are_told_from_values(string text) => Sorts(text);

    [Theory]
    [InlineData("title>Outbreak / title>June / name,town / Ann,Patra / Bob,Volos")]
    [InlineData("title>Site,Athens / title>Year,2020 / id,age,ill / 1,30,no / 2,40,yes")]
    [InlineData("title>Site,Athens / title>By,Eve /  / age,ill / 30,no / 40,yes / 50,no")]
    [InlineData("title>Made,here /  / age,ill / 30,no / 40,yes")]
    [InlineData("title>Made,here, / age,ill / 30,no / 40,yes")]
    [InlineData("title>Group,,, / ,age,kg,cm / 1,30,60,170 / 2,40,70,180")]
    [InlineData("title>Report,,,,x / a,b,c,d,e / p,q,r,s,t / u,v,w,x,z")]
    [InlineData("title>Report / title>Rows:,2,3 / id,age,kg / 1,30,60 / 2,40,70")]
    [InlineData("x,y / 1,no / 2,yes")]
    [InlineData("town,y / Patra,no / Volos,yes")]
    [InlineData("town,1900,2100 / Patra,1,2 / Volos,3,4")]
    [InlineData("town,1,2 / Patra,5,7 / Volos,3,4")]
    [InlineData("town,0,6,12 / Patra,5,7,1 / Volos,3,4,2")]
    [InlineData("town,1,2,3 / Patra,1,7,1 / Volos,3,4,2")]
    [InlineData("title>Year,2020,, / id,age,kg,cm / 1,30,60,170 / 2,40,70,180")]
    [InlineData("title>Report,, / title>,,3 / id,age,kg / 1,30,60 / 2,40,70")]
    [InlineData("id,Health, / notes?>,age,ill / 1,30,no / 2,40,yes")]
    [InlineData("Made,by,us,here /  / notes?>,age,mass,size / 1,30,60,170 / 2,40,70,180")]
    [InlineData("a,b,c,d /  / 1,age,kg,cm / 2,30,60,170 / 3,40,70,180 / 4,41,71,181")]
    [InlineData("a,b,c,d /  / notes?>nr,age,, / 2,30,60,170 / 3,40,70,180 / 4,41,71,181")]
    [InlineData("town,2019,2020 / Patra,2000,2 / Volos,3,4")]
    [InlineData("title>Made,here /  / age,ill,a,b,c / 30,no,,, / 40,yes,,, / 50,no,,, / 60,no,1,2,3")]
    public void The_header_is_the_row_that_best_names_what_is_below(string text) => Sorts(text);

    [Fact]
    public void What_the_user_or_the_quotes_vouch_for_is_a_person_with_no_doubt()
    {
        Sorts(Counted + "\"Total\",\"40\",\"70\" / C,1,1");
        Sorts("ward,cases / \"Total\",\"40\" / A,10 / B,30");
        Sorts("\"ward\",\"cases\" / A,10 / B,30 / totals>\"Total\",\"40\"");
        Assert.Equal(3, Csv("\"ill\" / \"yes\" / \"\" / \"no\"").Describe().OrThrow().Rows);
        Sorts("\"age\" / 30 / repeated header>\"age\" / 41");
        using var ragged = new Sample("1,2\n3,4,5\n");
        Assert.Equal(["column1", "column2", "column3"], Effects.Read(ragged.Path, headerRow: 0).OrThrow().Columns);
        Assert.Equal(["1", "2"], Effects.Read(ragged.Path, headerRow: 1, lastRow: 1).OrThrow().Columns);
        Sorts(Numbered + "note>\"Source: the registry\"");
        using var sample = new Sample("id,note\n1,\"a\n2,b\"\n3,c\nTotal,\n");
        var kept = Effects.Read(sample.Path, keepRows: [2, 4]).Describe();
        Assert.Equal(3, kept.OrThrow().Rows);
        Assert.Empty(kept.Doubts());
        using var lone = new Sample("age\n\n30\n\n\n41\nage\n50\n");
        Assert.Equal(
            [(5, "blank"), (7, "repeated header")],
            Effects.Read(lone.Path, skipRows: [4]).Describe().OrThrow().SetAside.Select(row => (row.Row, row.Reason))
        );
    }

    [Fact]
    public void Only_a_row_that_could_be_set_aside_leaves_the_quick_path()
    {
        Assert.All(["Total", "* a note", "---", "two\nlines"], cell => Assert.True(Margins.IsSuspect(cell), cell));
        Assert.False(Margins.IsSuspect("Patra"));
        (string First, int Filled, int Width)[] suspect =
        [
            ("", 3, 4),
            ("see annex", 2, 3),
            ("see annex", 3, 6),
            ("a b c d", 2, 2),
        ];
        (string First, int Filled, int Width)[] plain = [("P7", 1, 4), ("see annex", 2, 2), ("see annex", 4, 6), ("a b c", 2, 2)];
        Assert.All(suspect, row => Assert.True(Margins.IsSuspect(row.First, row.Filled, row.Width)));
        Assert.All(plain, row => Assert.False(Margins.IsSuspect(row.First, row.Filled, row.Width)));
    }

    private static void Sorts(string text)
    {
        var description = Csv(Tag().Replace(text, "")).Describe().OrThrow();
        var tags = description.SetAside.ToDictionary(row => (int)row.Row, row => $"{row.Reason}>");
        foreach (
            var doubt in description.Warnings.Select(warning => Doubt().Match(warning.Message)).Where(doubt => doubt.Success)
        )
        foreach (var row in doubt.Groups[1].Captures.AsEnumerable())
            tags[int.Parse(row.Value, null)] = $"{doubt.Groups[2]}?>";
        var got = string.Join(
            " / ",
            Tag().Replace(text, "").Split(" / ").Select((line, i) => tags.GetValueOrDefault(i + 1) + line)
        );
        Assert.True(text == got, got);
    }

    [GeneratedRegex("(repeated header|[a-z]+[?]?)>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"rows? (?:(\d+)(?:, | and )?)+ may hold (\w+)")]
    private static partial Regex Doubt();
}
