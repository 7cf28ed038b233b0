namespace Epi.Host.Lessons;

/// <summary>The exercises that one seed gets, with their answers and slips.</summary>
internal sealed record Key(string Lesson, string Seed, IReadOnlyList<Exercise> Exercises) : Printable
{
    /// <summary>Runs the whole lesson, unseen, as that student would get it.</summary>
    public static async Task<(Key Key, Outcome Outcome)> Of(LessonFile lesson, string seed, Func<Task<Outcome>> run)
    {
        var course = new Course(seed, waits: true);
        var unseen = Surroundings.Current.FrontEnd.Hushed();
        unseen.Watcher = course.Note;
        Surroundings.Current = Surroundings.Current with { FrontEnd = unseen };
        var outcome = await course.During(run);
        return (new(lesson.Heading, seed, course.Exercises), outcome);
    }

    internal override IEnumerable<Block> Blocks()
    {
        yield return new Heading($"{Lesson}. Key{(Seed == "" ? "" : $" for seed {Seed}")}");
        if (Exercises is [])
            yield return new Paragraph("It has no exercises.");
        foreach (var exercise in Exercises)
        {
            yield return new Heading($"Exercise {exercise.Number}");
            foreach (var block in Passage.Of(exercise.Question).Blocks())
                yield return block;
            yield return new Grid(
                [GridColumn.Words(), new("Value"), GridColumn.Words("Why")],
                [
                    ["Answer", CellOf(exercise.Answer), exercise.Hint],
                    .. exercise.Slips.Select(slip => new Cell[] { "Slip", CellOf(slip.Value), slip.Why }),
                ]
            );
        }
    }

    internal static Cell CellOf(double value) => new(Figures.Text(value), value);
}

/// <summary>A class's answers, a row for each seed.</summary>
internal sealed record ClassKey(IReadOnlyList<Key> Keys) : Printable
{
    internal override IEnumerable<Block> Blocks()
    {
        var places = Enumerable.Range(0, Keys.Max(key => key.Exercises.Count)).ToArray();
        yield return new Heading($"{Keys[0].Lesson}. Key");
        yield return new Grid(
            [GridColumn.Words("Seed"), .. places.Select(i => new GridColumn($"Exercise {i + 1}"))],
            [
                .. Keys.Select(key =>
                    (Cell[])
                        [
                            key.Seed,
                            .. places.Select(i => i < key.Exercises.Count ? Key.CellOf(key.Exercises[i].Answer) : Cell.Blank),
                        ]
                ),
            ]
        );
    }
}
