using Epi.Host.Drawing;
using Epi.Script;

namespace Epi.Properties.Plots;

public class StudyPictureTests
{
    [Fact]
    public void A_flow_is_drawn_as_boxes_with_those_who_leave_at_the_side()
    {
        var list = Scratch.ListOf("id,age\n1,30\n2,\n3,12\n4,41\n5,9\n").Where(Column("age") >= 18);
        var picture = list.Flow().Plot().OrThrow();
        PictureLaws.IsWhole(picture);
        var stages = ((FlowChart)picture.Graphic).Stages;
        Assert.Equal(["n = 5", "n = 2"], stages.Select(stage => stage.Lines[^1]));
        Assert.Equal(["(n = 3)", "(n = 2)", "(n = 1)"], stages[1].Leaving.Select(line => line[^7..]));
    }

    // The clocks went forward in the night, so these onsets are one hour apart, and not two.
    [Theory]
    [InlineData("onset")]
    [InlineData(null)]
    public void An_epidemic_curve_puts_differing_offsets_on_one_scale(string? time)
    {
        var list = Scratch.ListOf("id,onset\n1,2024-03-31T01:30:00+01:00\n2,2024-03-31T03:30:00+02:00\n");
        var picture = list.EpidemicCurve("onset", time, Hours(1)).OrThrow();
        var bars = ((Mark.Bars)((Chart)picture.Graphic).Marks[0]).Boxes;
        Expect.Close(1, 24 * (bars[1].From.X - bars[0].From.X), 1e-6);
        Assert.Contains("UTC+01:00", picture.Caption);
    }
}
