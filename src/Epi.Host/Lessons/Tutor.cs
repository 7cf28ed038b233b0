namespace Epi.Host.Lessons;

/// <summary>A pause, all that the lesson showed on the way to it, and the part that it is in.</summary>
internal sealed record Stop(Pause Pause, IReadOnlyList<object?> Lead, int Part);

/// <summary>Sits with the student at a lesson's pauses: gives them the prompt, marks their answers and keeps their place.</summary>
internal sealed class Tutor(LessonFile lesson, IStudent student, ILessonSession session, FrontEnd frontEnd)
{
    private readonly List<Stop> stops = [];
    private Progress progress = new(lesson);
    private int resumeAt;
    private IReadOnlyList<object?>? onScreen;

    private enum Move
    {
        Forward,
        Back,
        Leave,
    }

    /// <summary>Whether the lesson is to run unseen, on its way to where the student stopped last time.</summary>
    public bool IsCatchingUp => resumeAt > 0 && stops.Count <= resumeAt;

    /// <summary>Whether the student has buttons for moving about, and so need not be told what to type.</summary>
    public bool HasButtons { get; init; }

    private IEnumerable<Exercise> Exercises => stops.Select(stop => stop.Pause).OfType<Exercise>();

    /// <summary>Offers to resume, if they have been here before. Gives false if they left.</summary>
    public async Task<bool> Begin()
    {
        if (Progress.IsLater(student.Bookmark))
            Tell("Your place in this lesson is from a newer Epi. It is left as it is, so new work is not stored.");
        if (Progress.From(student.Bookmark) is not { IsBlank: false } saved)
            return true;
        progress.Join(saved);
        var place =
            saved.IsFinished ? "You have finished this lesson."
            : saved.Part > 0 ? $"Last time you came as far as part {saved.Part}."
            : "Last time you stopped on the way.";
        var edited =
            saved.Edition == progress.Edition ? "" : " The lesson has been edited, so it resumes from the top, with your marks.";
        var how = HasButtons ? "" : " Enter resumes, and restart starts again with no marks.";
        while (true)
        {
            Tell($"{place}{progress.Score}{edited}{how}", Emphasis.None);
            switch (await Read())
            {
                case null:
                    return false;
                case "" or "next" or "resume" or "y" or "yes":
                    resumeAt = progress.Pauses;
                    return true;
                case "restart" or "n" or "no":
                    (progress, student.Bookmark) = (new(lesson), null);
                    return true;
            }
        }
    }

    /// <summary>Stays at this pause, and at any earlier ones that the student goes back to. Gives false if they left.</summary>
    public async Task<bool> Attend(Stop newest, bool leadWasShown)
    {
        if (stops.Count == resumeAt)
            Recall();
        stops.Add(newest);
        if (leadWasShown)
            onScreen = newest.Lead;
        return await GoOnFrom(Math.Max(stops.Count - 1, resumeAt));
    }

    /// <summary>Leaves the student at the prompt, so that a broken lesson does not cost them their variables.</summary>
    public async Task Linger()
    {
        const string Broken = "The lesson cannot go on. The prompt is still yours, and #exit leaves.";
        if (HasButtons)
            return;
        Tell(Broken);
        while (await Read() is { } entry)
        {
            if (IsOwnWord(entry))
                Tell(Broken);
            else if (entry != "")
                await session.Submit(new(entry));
        }
    }

    /// <summary>Ends the lesson. While an exercise is open, that takes the student's word.</summary>
    public async Task Finish(string seed)
    {
        while (Exercises.Where(exercise => !progress.IsSettled(exercise)).ToArray() is [var first, ..] open)
        {
            var ending = new Unfinished([.. open.Select(exercise => exercise.Number)]);
            ending.Show();
            student.Offer(ending);
            if (!HasButtons)
                Tell("Type back to go there, or finish to end the lesson.");
            var entry = await Read();
            if (entry == "finish")
                break;
            if (
                entry is null
                || (entry == "back" && !await GoOnFrom(stops.FindIndex(stop => ReferenceEquals(stop.Pause, first))))
            )
                return;
        }

        progress.Finish(Exercises.Count());
        Keep();
        Page.Say($"That is the end of the lesson.{progress.Score}");
        if (lesson.Number is not { } number || HasButtons)
            return;
        if (seed == "")
            Tell($"For the exercises with other numbers: epi learn {number} --seed 2");
        if (number < Shelf.All.Length)
            Tell($"Next: epi learn {number + 1}");
    }

    public void Tell(string text, Emphasis emphasis = Emphasis.Faint) =>
        frontEnd.Write(Cells.Wrap(Cells.Safe(text), frontEnd.Width).Select(line => new TextLine(line, emphasis)));

    private static bool IsOwnWord(string word) =>
        word is "hint" or "skip" or "next" or "back" or "restart" or "resume" or "finish";

    // Takes the pauses from this one to the newest. Gives false if they left.
    private async Task<bool> GoOnFrom(int at)
    {
        while (at < stops.Count)
        {
            var stop = stops[at];
            if (stop.Lead != onScreen)
                Page.Repeat(onScreen = stop.Lead);
            stop.Pause.Show();
            progress.Reach(at, stop.Part);
            if (stop.Pause is Exercise set)
            {
                progress.Note(set.Number, Standing.Open);
                if (progress.IsSettled(set))
                    Tell(HowItWent(set));
            }

            Keep();
            var move = stop.Pause is Exercise exercise ? await Examine(exercise) : await Wait((Suggestion)stop.Pause);
            if (move == Move.Leave)
                return false;
            at = move == Move.Forward ? at + 1 : Math.Max(0, at - 1);
        }

        return true;
    }

    // The exercises that were passed unseen, on the way to where the student stopped.
    private void Recall()
    {
        foreach (var exercise in Exercises)
        {
            exercise.Show();
            Tell(HowItWent(exercise), Emphasis.None);
        }
    }

    private string HowItWent(Exercise exercise) =>
        progress[exercise] switch
        {
            Standing.SolvedAtOnce => $"You solved this at the first try: {Figures.Text(exercise.Answer)}.",
            Standing.Solved => $"You solved this: {Figures.Text(exercise.Answer)}.",
            Standing.GivenUp => $"You were shown the answer: {Figures.Text(exercise.Answer)}.",
            _ => "This one is still open.",
        };

    private void Keep()
    {
        if (!Progress.IsLater(student.Bookmark))
            student.Bookmark = progress.Bookmark;
    }

    private async Task<Move> Wait(Suggestion suggestion)
    {
        var offer = student.Offer(suggestion);
        if (!HasButtons)
            Tell($"{offer} Enter alone goes on, and #exit leaves.".TrimStart());
        while (await Read() is { } entry)
        {
            if (entry is "" or "next" or "skip")
                return Move.Forward;
            if (entry == "back")
                return Move.Back;
            if (entry == "hint")
                Page.Show(
                    suggestion.Code is { } code
                        ? new Listing(code, "    ")
                        : Passage.Of("This one has no hint. Enter alone goes on.")
                );
            else
                await Run(entry);
        }

        return Move.Leave;
    }

    private async Task<Move> Examine(Exercise exercise)
    {
        const string How = "Answer with a number or with code. Or type hint, skip, next or back.";
        student.Offer(exercise);
        if (!HasButtons)
            Tell(How);
        while (await Read() is { } entry)
        {
            switch (entry)
            {
                case "back":
                    return Move.Back;
                case "next":
                    return Move.Forward;
                case "skip":
                    Tell($"The answer is {Figures.Text(exercise.Answer)}. {exercise.Hint}", Emphasis.None);
                    Note(exercise, Standing.GivenUp);
                    return Move.Forward;
                case "" or "hint":
                    Tell(entry == "" ? How : exercise.Hint, Emphasis.None);
                    break;
                default:
                    if (await Mark(exercise, entry))
                        return Move.Forward;
                    break;
            }
        }

        return Move.Leave;
    }

    // Gives whether it was right.
    private async Task<bool> Mark(Exercise exercise, string entry)
    {
        var verdict = Marking.Of(exercise, entry);
        var isWorking = verdict is null or { Worked: not null };
        if (verdict?.Worked is { } worked)
            frontEnd.Show(worked);
        verdict ??= await Run(entry) is Outcome.Finished { Value: var value } ? Marking.OfResult(exercise, value) : null;
        if (verdict is null)
            return false;
        if (isWorking && verdict.Kind == VerdictKind.Wrong)
        {
            Tell("That is not the answer, though it may be a step on the way.");
            return false;
        }

        var isFirstTry = progress[exercise] == Standing.Open;
        if (verdict.IsRight)
        {
            Tell(verdict.Comment, Emphasis.Strong);
            Note(exercise, isFirstTry ? Standing.SolvedAtOnce : Standing.Solved);
            return true;
        }

        // The first time it is named, so that the student can still find the way alone.
        Tell(isFirstTry ? verdict.Brief : verdict.Comment, Emphasis.Warning);
        if (verdict.Kind != VerdictKind.Unclear)
            Note(exercise, Standing.Missed);
        return false;
    }

    private void Note(Exercise exercise, Standing standing)
    {
        progress.Note(exercise.Number, standing);
        Keep();
    }

    private Task<Outcome> Run(string entry)
    {
        frontEnd.SetNextApart(false);
        return session.Submit(new(entry));
    }

    // The lesson's own words are taken in any case, with or without a #.
    private async Task<string?> Read()
    {
        if (await student.Read() is not { } entry || CommandText.IsExit(entry))
            return null;

        // They may have gone further in another window while this one waited.
        progress.Join(Progress.From(student.Bookmark));
        var word = entry.Trim().TrimStart('#').TrimEnd(';', '.', '!').ToLowerInvariant();
        return IsOwnWord(word) ? word : entry.Trim();
    }
}
