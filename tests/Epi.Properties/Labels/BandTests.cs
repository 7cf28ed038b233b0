namespace Epi.Properties.Labels;

public class BandTests
{
    private const double Up = double.PositiveInfinity,
        Down = double.NegativeInfinity;

    [Theory]
    [InlineData("Under 5", Down, 5)]
    [InlineData("<1", Down, 1)]
    [InlineData("≤4", Down, 5)]
    [InlineData("4 or younger", Down, 5)]
    [InlineData("no more than 4", Down, 5)]
    [InlineData("up to 14 years", Down, 15)]
    [InlineData("1 to 4 years", 1, 5)]
    [InlineData("05—09", 5, 10)]
    [InlineData("5 to <10", 5, 10)]
    [InlineData("5 ≤ age < 10", 5, 10)]
    [InlineData("15 bis unter 20 Jahre", 15, 20)]
    [InlineData("80 and over", 80, Up)]
    [InlineData("80+", 80, Up)]
    [InlineData(">=80", 80, Up)]
    [InlineData(">64", 65, Up)]
    [InlineData("85 ετών και άνω", 85, Up)]
    [InlineData("Κάτω των 5", Down, 5)]
    [InlineData("75 ans ou plus", 75, Up)]
    [InlineData("85 y más", 85, Up)]
    [InlineData("Y_GE85", 85, Up)]
    [InlineData("[5,15)", 5, 15)]
    [InlineData("[80,Inf)", 80, Up)]
    [InlineData("[1e+03,5e+03)", 1000, 5000)]
    [InlineData("6-11 months", 0.5, 1)]
    [InlineData("6 months to 4 years", 0.5, 5)]
    [InlineData("1,000-4,999", 1000, 5000)]
    [InlineData("18,5-24,9", 18.5, 25)]
    [InlineData("-5 to -1", -5, 0)]
    [InlineData("10-19 cigarettes/day", 10, 20)]
    public void A_label_means_its_band(string label, double from, double to) =>
        Assert.Equal((from, to), (Band.Of([label])[0]?.From, Band.Of([label])[0]?.To));

    [Theory]
    [InlineData("Under 5|5-9|10 to 14|80 and over|Unknown|All ages")]
    [InlineData("0-27 days|1-5 months|6-11 months|1-4 years|5+")]
    [InlineData("<7|7-13|14+ days")]
    [InlineData("None|1-999|1,000-4,999|5,000+")]
    [InlineData("0-499|500-999|1.000-4.999|5.000+")]
    [InlineData("<-2|-2 to -1.1|-1 to 0.9|1+")]
    [InlineData("(-Inf,0]|(0,5]|(5,15]|(15,100]")]
    [InlineData("Underweight (<18.5)|Normal (18.5-24.9)|Obese (30+)")]
    [InlineData("<2500 g|2.5-3.9 kg|4+ kg")]
    [InlineData("dose 1|dose 2|dose 10|dose 11+")]
    [InlineData("A|B12|clinic 10|ward 2")]
    [InlineData("Jan|February|Apr|Dec|unknown")]
    [InlineData("Nov 2020|Dec 2020|Jan 2021")]
    [InlineData("Μάρτιος|Απρίλιος|Μάιος")]
    [InlineData("2020-W53|2021-W01|2021-W10")]
    [InlineData("ALL|AML|CLL")]
    public void Labels_are_put_in_the_order_of_their_meaning(string listed)
    {
        string[] backward = [.. listed.Split('|').AsEnumerable().Reverse()];
        Assert.Equal(listed, string.Join('|', Band.InOrder(backward).Select(i => backward[i])));
    }

    [Theory]
    [InlineData("0-14|15-44|All ages", true)]
    [InlineData("0-14|10-19", true)]
    [InlineData("65+|85+", true)]
    [InlineData("North|South|Total", true)]
    [InlineData("0-15|15-44|45-64", true)]
    [InlineData("0-5|5-10|10+", false)]
    [InlineData("0|1-4|5-79|over 80", false)]
    [InlineData("0-11 months|1-4 years", false)]
    [InlineData("Men 0-14|Women 0-14", false)]
    [InlineData("ALL|AML|Total hip replacement", false)]
    [InlineData("1|1.5|2", false)]
    public void Bands_that_share_values_overlap(string listed, bool overlap) =>
        Assert.Equal(overlap, Band.Overlap(listed.Split('|')) is not null);
}
