namespace Epi.Host.Running;

/// <summary>What a screen has told in full, so that a warning which comes again takes one line, and is still read.</summary>
internal sealed class Told
{
    private readonly Dictionary<Note, string?> notes = [];
    private string? cell;

    /// <summary>A notebook's cell is about to run. Its earlier output is lost, and with it whatever only that told.</summary>
    public void Begin(string? cellId)
    {
        lock (notes)
        {
            foreach (var (note, _) in notes.Where(each => cellId is not null && each.Value == cellId).ToArray())
                notes.Remove(note);
            cell = cellId;
        }
    }

    public void Forget()
    {
        lock (notes)
            notes.Clear();
    }

    /// <summary>The blocks of a result as they are to be shown now. <c>Check()</c> is asked for in order to read them all.</summary>
    public Block[] Shortened(Block[] blocks, bool inFull)
    {
        Block? Next(Block block) =>
            block is Note note and (Warned or Remark { IsToldOnce: true }) && !notes.TryAdd(note, cell) && !inFull
                ? (note as Warned)?.Warning.Reminder
                : block;
        lock (notes)
            return [.. blocks.Select(Next).OfType<Block>()];
    }
}
