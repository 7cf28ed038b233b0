using Epi.Script;

namespace Epi.Properties.Files;

/// <summary>A row is a person unless there is proof that it is not. Each count was made by hand.</summary>
public class PeopleTests
{
    [Theory]
    [InlineData("id,ate,ill\n0,yes,yes\n1,yes,yes\n\nid,ate,ill\n0,yes,no\n1,yes,no\n", 4)]
    [InlineData("name,age,ill\nA,30,yes\nB,41,no\n\nC,unknown,pending\nD,22,yes\nE,50,no\n", 5)]
    [InlineData("name,age,ill\n\nC,unknown,pending\nD,22,yes\nE,50,no\n", 3)]
    [InlineData("name,age,ill\nA,30,yes\n\nB,baby,maybe\nD,22,yes\nE,50,no\n", 4)]
    [InlineData("procedure,operations,infections\nHernia repair,90,2\nBypass,210,8\nTotal hip replacement,140,3\n", 3)]
    [InlineData("procedure,infected\nBypass,yes\nColectomy,no\nTotal knee replacement,\n", 3)]
    [InlineData("id,test,value\n1,HDL,50\n2,LDL,120\n3,Total cholesterol,190\n", 3)]
    [InlineData("diagnosis,age,wbc\nAML,60,12.5\nCML,55,80.1\nALL,4,\n", 3)]
    [InlineData("teeth,age\n2,60\n7,55\nall,81\n1,40\n", 4)]
    [InlineData("sample,lead,mercury,zinc\nS1,<0.5,<0.2,<1\nS2,3.0,0.4,9\nS3,4.0,0.3,7\n", 3)]
    [InlineData("lead,mercury,zinc\n<0.5,ND,>900\n3.0,0.4,9\n4.0,0.3,7\n", 3)]
    [InlineData("sample,a,b,c\nS1,trace,haemolysed,clotted\nS2,3,4,9\nS3,4,3,7\n", 3)]
    [InlineData("name,dose,age\nA,n/d,(missing)\nB,3,40\nC,4,30\n", 3)]
    [InlineData("protein,glucose\n+,-\n+++,++\n-,-\n+++,+\n", 4)]
    [InlineData("protein\n+++\n+\n++++\n---\n", 4)]
    [InlineData("a,b\n1,---\n---,---\n2,3\n---,4\n", 4)]
    [InlineData("diagnosis,outcome\nInfluenza,recovered\nPneumonia,died\nHepatitis: type A,transferred\n", 3)]
    [InlineData("diagnosis,age,ill\nInfluenza,30,no\nPneumonia,41,yes\nHepatitis: type A,,\n", 3)]
    [InlineData("exposure,cases\nSource: well,12\nSource: tap,3\nSource: river,\n", 3)]
    [InlineData("allele,count\n*1 normal,30\n*2 slow,12\n*3 null,\n", 3)]
    [InlineData("exposed,case\nexposed,control\nunexposed,case\nexposed,case\nunexposed,control\n", 4)]
    [InlineData("symptoms,foods\nfever;cough,ham;egg\nfever;rash,egg;rice\ncough;rash,ham;rice\n", 3)]
    [InlineData("id,signs\n1,a;b;c;d;e\n2,a;b;c;d;f\n", 2)]
    [InlineData("symptoms\nfever;cough\nrash\nfever;cough;rash\ncough;rash\n", 4)]
    [InlineData("ill\nyes\n\"\"\nno\n\"\"\n", 4)]
    [InlineData("ill\n\"\"\nyes\n", 2)]
    [InlineData("age,sex,ill\n30,F,yes\n41,M,no\nunknown,,\nnot known,,\n", 4)]
    [InlineData("region,2019,2020\nNorth,12,15\nSouth,7,3\n", 2)]
    [InlineData("Deaths\n\nname,1,2,3\nA,5,5,4\nB,1,0,2\n", 2)]
    [InlineData(",v,,v\n1,a,1.1,aa\n2,b,2.1,bb\n", 2)]
    [InlineData("surgery,age,grade\npartial,30,1\npartial,20,1\ntotal,41,2\n", 3)]
    [InlineData("test,value\nAlbumin,40\nGlobulin,30\nTotal protein,70\n", 3)]
    [InlineData("lead,zinc,iron\nneg,trace,pos\n3,4,5\n6,7,8\n", 3)]
    [InlineData("sex,size,age\nM,L,\nF,M,40\nF,S,30\n", 3)]
    [InlineData("a,b\n---,---\n+,+\n-,-\n", 3)]
    [InlineData("id,age,ill\n1,30,0\n2,40,0\n\nnew,50,\n", 3)]
    [InlineData("id,n\n1,1\n2,1\n3,0\n,2\n", 4)]
    [InlineData("foods\nham;egg\negg;rice\nrice;tea\n", 3)]
    [InlineData("Site,Athens\nYear,2020\n\nid,age,ill\n1,30,no\n2,40,yes\n", 2)]
    [InlineData("doses,n\n1,30\n2,40\n3,10\nall,5\n", 4)]
    public void Without_proof_every_row_is_a_person(string text, int people) =>
        Assert.Equal(people, Scratch.ListOf(text).Describe().OrThrow().Rows);

    [Theory]
    [InlineData("ward,cases,rate\nA,10,2.5\nB,30,1.5\nTotal,40,1.7\n", 2)]
    [InlineData("ward,cases\nA,10\nB,30\nAll,40\n", 2)]
    [InlineData("name,ill\nAnn,yes\nBob,yes\nEve,no\nTotal,2\n", 3)]
    [InlineData("name,town\nAnn,Patra\nBob,Volos\nSource: the registry,\n", 2)]
    [InlineData("name,town\nAnn,Patra\nBob,Volos\n\nThese were all the people who answered,\n", 2)]
    [InlineData("id,age\n1,30\n2,40\nMean,35\n", 2)]
    [InlineData("id,age,kg\n(no.),(years),kg\n1,30,60\n2,40,70\n", 2)]
    [InlineData("start,age,ill\nStart date,How old are you?,Were you ill?\n2020-01-02,30,yes\n2020-01-03,41,no\n", 2)]
    [InlineData(
        "name,job,age,kids,born\nAnn,actor,60,true,1950-01-02\nBob,actor,61,false,1951-01-02\nEve,cook,40,true,1970-01-02\nSome,,,,\n,also write,,,\n,,at the,bottom,\n,,,,too!\n",
        3
    )]
    [InlineData("town,sex,n\nA,F,3\nA,M,7\nA,Total,10\nB,F,4\nB,M,5\nB,Total,9\nTotal,,19\n", 4)]
    [InlineData("region,cases,pop,rate\nN,10,1000,10\nS,30,1500,20\nTotal,40,2500,16\n", 2)]
    [InlineData("region,cases\nTotal,40\nN,10\nS,30\n", 2)]
    [InlineData("name,age\nAnn,30\nBob,40\n\n(2 rows affected)\n", 2)]
    [InlineData("name,age,ill\nAnn,30,no\nBob,40,yes\nMean,35,\n", 2)]
    public void With_proof_a_row_is_set_aside_and_that_is_said(string text, int people)
    {
        var (description, told) = Heard.Read(() => Scratch.ListOf(text));
        Assert.Equal(people, description.OrThrow().Rows);
        Assert.All(description.OrThrow().SetAside, row => Assert.Contains($"row {row.Row} ({row.Reason}", told));
    }

    [Theory]
    [InlineData("ward,cases\nA,10\nB,30\nTotal,41\n", "possible-totals")]
    [InlineData("ward,cases\nA,10\nB,30\nTotal cases,41\n", "possible-totals")]
    [InlineData("name,age,ill\nAnn,30,no\nBob,41,yes\nsee the annex,,\n", "possible-notes")]
    [InlineData("fever,ham\nrash,ham\nfever,egg\n", "possible-people")]
    public void A_doubt_is_a_warning_and_is_said(string text, string code)
    {
        var (description, told) = Heard.Read(() => Scratch.ListOf(text));
        Assert.Empty(description.OrThrow().SetAside);
        Assert.Equal(
            $"Warning ({code}): {Assert.Single(description.OrThrow().Warnings, warning => warning.Code == code).Message}",
            told
        );
    }

    [Theory]
    [InlineData("1,37,1,1\n2,44,0,1\n3,51,1,1\n")]
    [InlineData("P1,37,yes\nP2,44,no\nP3,51,no\n")]
    [InlineData("A,0,1\nB,1,1\nC,0,0\n")]
    [InlineData("yes\nno\nyes\n")]
    [InlineData("Outbreak\n\n1,37,1\n2,44,0\n3,51,0\n")]
    public void A_first_row_of_values_is_never_taken_for_names(string text) =>
        Assert.Contains("headerRow", Expect.Fails(Scratch.ListOf(text), "unreadable-file"));

    [Fact]
    public void A_blank_line_in_a_lone_column_is_said_and_can_be_counted()
    {
        using var sample = new Sample("ill\nyes\n\nno\n");
        Assert.Contains("row 3 (blank", Heard.Read(() => Effects.Read(sample.Path)).Told);
        Assert.Equal(["yes", "", "no"], Sample.Cells(Effects.Read(sample.Path, keepRows: [3]), "ill"));
    }
}
