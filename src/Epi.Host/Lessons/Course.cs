using System.Buffers.Binary;
using System.Security.Cryptography;
using Epi.Numerics;

namespace Epi.Host.Lessons;

/// <summary>One student's way through one lesson: their numbers, and the exercises set so far.</summary>
/// <param name="seed">Any text. Its case and outer spaces do not count.</param>
/// <param name="waits">Whether pauses are kept in <see cref="Waiting"/>, and not just printed.</param>
internal sealed class Course(string seed, bool waits)
{
    private static readonly AsyncLocal<Course?> Ambient = new();

    // A hash that is fixed by a standard, since a key must fit its seed on any machine.
    private readonly Draws draws = new(
        BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(seed.Trim().ToUpperInvariant())))
    );

    private readonly List<Exhibit> inThisPart = [];

    /// <summary>The course that running code belongs to. A lesson that is run as a plain script gets one with no seed.</summary>
    public static Course Current => Ambient.Value ??= new("", waits: false);

    public int Parts { get; private set; }

    public List<Exercise> Exercises { get; } = [];

    public Queue<Pause> Waiting { get; } = [];

    private static int Statement => Job.Current?.Passed ?? 0;

    /// <summary>Does work whose code belongs to this course.</summary>
    public async Task<T> During<T>(Func<Task<T>> work)
    {
        // The caller gets its own value back, as from any async method.
        Ambient.Value = this;
        return await work();
    }

    public void StartPart(string title)
    {
        Page.Show(Passage.Titled($"Part {++Parts}: {title}"));
        inThisPart.Clear();
    }

    /// <summary>Keeps what was shown, since the exercises after it may be about it.</summary>
    public void Note(Shown shown) => inThisPart.Add(new(shown, Statement));

    public int Pick(int from, int to) => (int)(from + (long)(draws.Uniform() * ((long)to - from + 1)));

    public void Reach(Pause pause)
    {
        if (waits)
            Waiting.Enqueue(pause);
        else
            pause.Show();
    }

    // With some students' numbers a slip may have no value. Then nobody can make it.
    public void Ask(string question, object answer, string hint, (object Value, string Why)[] slips)
    {
        var possible = slips.Where(slip => Values.Unwrap(slip.Value) is not (Failure or double.NaN));
        Slip[] known = [.. possible.Select(slip => new Slip(Figures.Of(slip.Value), slip.Why ?? ""))];
        Set(
            new(Exercises.Count + 1, question, Figures.Of(answer), hint, known)
            {
                IsCount = Values.Unwrap(answer) is int or long,
                Unit = AnswerUnit.Of(answer),
            }
        );
    }

    public void Choose(string question, string answer, string hint, (string Option, string Why)[] others)
    {
        List<(string Option, string? Why)> options = [(answer, null)];
        foreach (var (option, why) in others)
            options.Insert(Pick(0, options.Count), (option, why ?? ""));
        var numbered = options.Select((each, i) => (Number: i + 1, each.Option, each.Why)).ToArray();
        var list = string.Concat(numbered.Select(each => $"\n({each.Number}) {each.Option}"));
        Slip[] slips = [.. numbered.Where(each => each.Why is not null).Select(each => new Slip(each.Number, each.Why!))];
        var right = numbered.Single(each => each.Why is null).Number;
        Set(new(Exercises.Count + 1, $"{question} Answer with a number.{list}", right, hint, slips) { IsCount = true });
    }

    private void Set(Exercise exercise)
    {
        Exercises.Add(exercise with { Statement = Statement, Before = [.. inThisPart] });
        Note(new(Exercises[^1]));
        Reach(Exercises[^1]);
    }
}
