using System.Text;
using Epi.Host.Files;

namespace Epi.Properties.Files;

/// <summary>The guess of what is between fields. Lines are set apart by " / ".</summary>
public class SeparatorTests
{
    [Theory]
    [InlineData("sep=| / a|b,c / 1|2,3", '|')]
    [InlineData("\"SEP=~\" / a~b / 1~2", '~')]
    [InlineData("sep=a,b / 1,2", ',')]
    [InlineData("\"a\" \"b\" / 1 2 / 3 4", ' ')]
    [InlineData("\"a b\",c / \"x\" \"y\",2", ',')]
    [InlineData("kg / 1,5 /  / NA / 2,25", ';')]
    [InlineData("Title / a,b / 1,5", ',')]
    [InlineData("kg / 1 / 2", ',')]
    [InlineData("a;b / 1,5;2,5 / 3,5;4,5", ';')]
    [InlineData("a,b / x;y,1 / z,2 / w,3", ',')]
    [InlineData("Title / a;b / 1;2 / 3;4", ';')]
    [InlineData("Title / a;b / p;q / r;s", ';')]
    [InlineData("Title /  / a;b / a;q / r;s", ';')]
    [InlineData("Title / a;b / p;q / a;b / r;s / Note", ';')]
    [InlineData("Title / a;;b / p;;q / r;s;t", ';')]
    [InlineData("Title / a;b / p;q / r;s / t;u;", ';')]
    [InlineData("Title / a;b / p;q / r;s;", ',')]
    [InlineData("Title / a;b / 1;2; / 3;4;", ';')]
    [InlineData("n / 1 / 2 / 3 / 4;5", ',')]
    [InlineData("Title / More / a;b / Note", ';')]
    [InlineData("a|b / p,q|r / s,t|u / v,w|x", '|')]
    [InlineData("a,b,c;d / 1,2,3;x / 4,5,6;y", ',')]
    [InlineData("a;b,c / p;q,r / s;t;u,v / w;x;y;z,a", ',')]
    [InlineData("Made, by us / a;b / 1;2 / 3;4", ';')]
    [InlineData("a;b / 1,5;2 / 3,5;4 / 5;6 / 7;8 / 9;1", ';')]
    [InlineData("a b,c\" \"d / 1 2,3 / 4 5,6", ',')]
    public void The_separator_is_the_one_that_leaves_the_tidiest_table(string text, char separator)
    {
        using var sample = new Sample(text.Replace(" / ", "\n") + "\n");
        var bytes = File.ReadAllBytes(sample.Path);
        Assert.Equal(
            separator,
            Separators.Declared(bytes)
                ?? Separators.Guess(bytes, new TextCoding(InputFile.Find(sample.Path, null).OrThrow(), Encoding.UTF8))
        );
    }
}
