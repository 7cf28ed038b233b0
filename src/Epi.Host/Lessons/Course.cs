using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Epi.Host.Display;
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

    /// <summary>The course that running code belongs to. A lesson that is run as a plain script gets one with no seed.</summary>
    public static Course Current => Ambient.Value ??= new("", waits: false);

    public int Parts { get; set; }

    public List<Exercise> Exercises { get; } = [];

    public Queue<Pause> Waiting { get; } = [];

    /// <summary>Does work whose code belongs to this course.</summary>
    public async Task<T> During<T>(Func<Task<T>> work)
    {
        // The caller gets its own value back, as from any async method.
        Ambient.Value = this;
        return await work();
    }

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
        Exercises.Add(
            new(
                Exercises.Count + 1,
                question,
                Figures.Of(answer),
                hint,
                [
                    .. slips
                        .Where(slip => Values.Unwrap(slip.Value) is not (Failure or double.NaN))
                        .Select(slip => new Slip(Figures.Of(slip.Value), slip.Why ?? "")),
                ]
            )
            {
                IsCount = Values.Unwrap(answer) is int or long,
            }
        );
        Reach(Exercises[^1]);
    }
}
