using System.IO.Pipes;
using Epi.Script.Repl;
using Epi.Script.Terminals;

namespace Epi.Properties.Repl;

public class PipeTests
{
    [Theory]
    [InlineData("\"abc\"\n  // why\n\n  .ToUpper()\n  .Length\n.5\n", "3", "0.5")]
    [InlineData("var s = \"abc\"\n  .Length\ns\n", "null", "3")]
    [InlineData("int Twice(int x)\n{\n  return 2 * x;\n}\nTwice(2)\n", "null", "4")]
    [InlineData("var n = 0\nif (n > 0) n = 1;\nelse n = 2;\nn\n", "null", "null", "2")]
    [InlineData("// only a comment\n/* and\nanother */\n1 // one\n", "1")]
    [InlineData("var x = 1 // no semicolon\n#vars\n#exit\n2\n", "null", "\"int x = 1\"")]
    [InlineData("Years(-1).Value +\n1\nOddsOf(0.2", "0", "{\"error\":\"(1,11): error CS1026: ) expected\"}")]
    public void Each_submission_gives_one_line_of_json(string input, params string[] lines)
    {
        using var sitting = new Sitting(input, json: true);
        sitting.Loop.Enter();
        Assert.Equal(lines, sitting.Out.TrimEnd().Split('\n'));
    }

    [Fact]
    public void A_program_that_waits_for_each_answer_is_not_kept_waiting()
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        using var reader = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, pipe.ClientSafePipeHandle));
        using var writer = new StreamWriter(pipe) { AutoFlush = true };
        using var input = new LineInput(new Terminal(reader, TextWriter.Null, TextWriter.Null));
        writer.WriteLine("1 + 1");
        Assert.Equal("1 + 1", input.Read());
    }

    [Fact]
    public void Code_reads_the_line_that_follows_it() =>
        Assert.Equal(new Tool(0, "ILL\n2\n", ""), Tool.Run([], "Console.ReadLine().ToUpper()\nill\n2\n"));
}
