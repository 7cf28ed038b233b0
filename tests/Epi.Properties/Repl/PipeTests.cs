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

    // Two bytes make each letter, so the last two fill half of a pipe and all of it.
    [Theory]
    [InlineData(0)]
    [InlineData(16_380)]
    [InlineData(32_764)]
    public async Task A_program_that_waits_for_each_answer_is_not_kept_waiting(int letters)
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        using var far = new AnonymousPipeClientStream(PipeDirection.In, pipe.ClientSafePipeHandle);
        using var reader = new PipedInput(far);
        using var input = new LineInput(new Terminal(reader, TextWriter.Null, TextWriter.Null));
        var code = "1 + 1//" + new string('ν', letters);
        using var writer = new StreamWriter(pipe, bufferSize: 1 << 16) { AutoFlush = true };
        writer.Write(code + "\n");
        Assert.Equal(code, await Task.Run(input.Read).WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_that_were_sent_together_stay_together_on_a_busy_machine(string end)
    {
        using var reader = new BusyReader($"var n = \"abc\"{end}  .Length{end}n{end}");
        using var input = new LineInput(new Terminal(reader, TextWriter.Null, TextWriter.Null));
        Assert.Equal(("var n = \"abc\"\n  .Length", "n", null), (input.Read(), input.Read(), input.Read()));
    }

    [Fact]
    public void A_long_input_loses_and_gains_no_line()
    {
        var lines = Enumerable.Range(0, 100_000).Select(i => new string('ν', i % 7)).Append(new string('x', 300_000)).ToList();
        using var source = new StringReader(string.Join("\r\n", lines));
        using var ahead = new ReadAhead(source);
        Assert.All(lines, line => Assert.Equal(line, ahead.ReadLine()));
        Assert.Null(ahead.ReadLine());
    }

    [Fact]
    public void Code_reads_the_line_that_follows_it() =>
        Assert.Equal(new Tool(0, "ILL\n2\n", ""), Tool.Run([], "Console.ReadLine().ToUpper()\nill\n2\n"));

    /// <summary>Has all of its text, but its thread is kept waiting at every call.</summary>
    private sealed class BusyReader(string text) : StringReader(text)
    {
        public override string? ReadLine() => Late(base.ReadLine());

        public override int Read(char[] buffer, int index, int count) => Late(base.Read(buffer, index, count));

        private static T Late<T>(T value)
        {
            Thread.Sleep(200);
            return value;
        }
    }
}
