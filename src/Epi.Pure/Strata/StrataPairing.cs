namespace Epi;

/// <summary>A reference population's strata, in the order and unit of another's, and what to say of the two together.</summary>
internal sealed record StrataPairing((string Name, long Cases, double Size)[] Cells, Context Context)
{
    /// <summary>By name if the two have the same names, and otherwise by position.</summary>
    public static Validation<Problem, StrataPairing> Of(SpecificTable table, SpecificTable reference)
    {
        var (own, other) = (table.Cells, reference.Cells);
        if (Check.Unpaired(own.Length, "strata", other.Length, "in the reference population") is { } problem)
            return problem;
        if ((reference.Unit, table.Unit) is ({ } from, { } to))
            other = Array.ConvertAll(other, cell => cell with { Size = from.Convert(cell.Size, to) });
        var context = table.Context.With(reference.Context);
        if (IsNumbered(own) || IsNumbered(other))
            return new StrataPairing(other, context);

        var keys = Array.ConvertAll(other, cell => Key(cell.Name));
        int[] places = [.. own.Select((cell, i) => Key(cell.Name) == keys[i] ? i : Array.IndexOf(keys, Key(cell.Name)))];
        if (places.Order().SequenceEqual(Enumerable.Range(0, own.Length)))
            return new StrataPairing(Array.ConvertAll(places, i => other[i]), context);
        if (Enumerable.Range(0, own.Length).FirstOrDefault(i => places[i] >= 0 && places[i] != i, -1) is >= 0 and var moved)
        {
            return Problems.LengthMismatch(
                $"The stratum {Words.Quote(own[moved].Name)} is in another place in the reference, and the rest do not all match by name.",
                "Give both populations the same strata, with the same names."
            );
        }

        var odd = Array.IndexOf(places, -1);
        return new StrataPairing(other, context.Warned(Warnings.StrataDiffer(own[odd].Name, other[odd].Name)));
    }

    private static bool IsNumbered((string Name, long, double)[] cells) =>
        cells.Index().All(cell => cell.Item.Name == Digits.Count(cell.Index + 1));

    // "<65" is "0-64".
    private static string Key(string name) =>
        Standard.AgesOf(name) is var (from, to) ? $"{Digits.Exact(from)} {Digits.Exact(to)}" : Notation.Key(name);
}
