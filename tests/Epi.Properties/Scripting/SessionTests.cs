using Epi.Host.Code;
using Epi.Host.Running;

namespace Epi.Properties.Scripting;

public class SessionTests
{
    [Theory]
    [InlineData("while (true) Begin();")]
    [InlineData("for (;;) try { Begin(); } catch { }")]
    [InlineData("again: Begin(); goto again;")]
    [InlineData("Begin(); System.Threading.Thread.Sleep(-1);")]
    [InlineData("await Task.Yield(); do Begin(); while (true);")]
    [InlineData("Parallel.For(0, 2, _ => { while (true) Begin(); });")]
    [InlineData("Enumerable.InfiniteSequence(0L, 1L).Count(i => Begin() && i < 0)")]
    [InlineData("Enumerable.InfiniteSequence(0L, 1L).Where(i => Begin() && i < 0)")]
    [InlineData("long Slow(int n) => Begin() && n < 2 ? n : Slow(n - 1) + Slow(n - 2); Slow(200)")]
    public async Task Ctrl_C_stops_it_and_keeps_the_variables(string endless)
    {
        using var sitting = new Sitting();
        sitting.Value("var begun = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)");
        var begun = (TaskCompletionSource)sitting.Session.Variables.Single().Value!;
        sitting.Value("var turns = 0L; bool Begin() { turns++; begun.TrySetResult(); return true; }");
        var running = Task.Run(() => sitting.Loop.Submit(new(endless)));
        await Task.WhenAny(begun.Task, running);
        sitting.Interrupt();
        Assert.IsType<Outcome.Stopped>(await running);

        // The work has ended, and has not merely been left behind.
        var turns = sitting.Value("turns");
        Assert.NotEqual(0L, turns);
        Assert.Equal(turns, sitting.Value("turns"));
    }

    [Theory]
    [InlineData("int F(int n) => F(n + 1) + 1; F(0)", "F calls itself")]
    [InlineData("void F() { F(); } F()", "F calls itself")]
    [InlineData("int P => P; P", "P calls itself")]
    [InlineData("class C { public C() { new C(); } } new C()", "C calls itself")]
    [InlineData("class C { public int P { set => P = value; } } new C().P = 1", "P calls itself")]
    [InlineData("{ int Local() => Local(); Local(); }", "Local calls itself")]
    [InlineData("async Task<int> F(int n) => await F(n + 1); await F(0)", "F calls itself")]
    [InlineData("Action a = null; a = () => a(); a()", "calls itself")]
    [InlineData("var kept = int.Parse(\"x\")", "FormatException")]
    [InlineData("var other = 1; var kept = int.Parse(\"x\")", "FormatException")]
    public void An_exception_or_a_runaway_recursion_keeps_the_variables(string code, string error)
    {
        using var sitting = new Sitting();
        sitting.Value("var kept = 42");
        Assert.Contains(error, Assert.IsType<Outcome.Threw>(sitting.Loop.Submit(new(code))).Message);
        Assert.Equal(42, sitting.Value("kept"));
    }

    [Theory]
    [InlineData("async Task A() => await Task.Yield(); async Task<int> B() => await Task.FromResult(3); await A(); await B()")]
    [InlineData("int[] a = [3]; ref int R() => ref a[0]; int T() => throw new Exception(); R()")]
    [InlineData("System.Linq.Expressions.Expression<Func<int, int>> e = x => x + 1; e.Compile()(2)")]
    [InlineData("Func<int, Func<int, int>> add = x => y => x + y; int.Parse($\"{new[] { 1 }.Sum(n => add(n)(2))}\")")]
    [InlineData("class C { public int this[int i] => i; public static int operator -(C c) => 3; } -new C()")]
    [InlineData(
        "IEnumerable<int> Two() { yield return 1; yield return 2; } var n = 0; foreach (var i in Two()) for (var j = 0; j < "
            + "i; j++) n++; n"
    )]
    [InlineData("var n = 0; // count\r\nwhile (n < 3) /* up */\r\n\tn++;\r\nn")]
    public void Guards_change_no_meaning_and_come_out_again(string code)
    {
        using var sitting = new Sitting();
        Assert.Equal(3, sitting.Value(code));
        var compiled = sitting.Session.Submissions[0].Compilation.SyntaxTrees.Single().ToString();
        Assert.Contains("Guard.", compiled);
        Assert.Equal(code, Marks.Remove(compiled));
    }

    [Fact]
    public void Referring_to_one_of_Epis_own_dependencies_leaves_its_types_as_they_were()
    {
        var (output, error) = Sitting.Of(
            "var t = Cohort(19, 154, 15, 214)",
            "#r \"MathNet.Numerics\"",
            "MathNet.Numerics.SpecialFunctions.Factorial(4)",
            "t.RiskRatio()"
        );
        Assert.Equal("", error);
        Assert.StartsWith("24 Risk ratio: 1.76", output);
    }

    [Fact]
    public void An_exception_on_another_thread_does_not_end_the_prompt()
    {
        var run = Tool.Run(
            [],
            "var t = new System.Threading.Thread(() => throw new Exception(\"no\")); t.Start(); t.Join();\nt.IsAlive\n"
        );
        Assert.Equal(("false\n", "In the background: Exception: no\n"), (run.Out, run.Error));
    }

    [Fact]
    public void A_long_list_is_cut_short() =>
        Assert.EndsWith("99, … 999900 more]", Sitting.Of("Enumerable.Range(0, 1000000).ToList()").Out);
}
