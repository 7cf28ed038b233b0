namespace Epi;

/// <summary>A reference population's strata, in the order and unit of another's, and what to say of the two together.</summary>
internal sealed record StrataPairing((string Name, long Cases, double Size)[] Cells, Context Context)
{
    /// <summary>By what their names mean. Only strata whose names say nothing against it are paired by position.</summary>
    public static Validation<Problem, StrataPairing> Of(SpecificTable table, SpecificTable reference)
    {
        var (own, other) = (table.Cells, reference.Cells);
        if (Check.Unpaired(own.Length, "strata", other.Length, "in the reference population") is { } problem)
            return problem;
        if ((reference.Unit, table.Unit) is ({ } from, { } to))
            other = Array.ConvertAll(other, cell => cell with { Size = from.Convert(cell.Size, to) });
        var context = table.About.With(reference.About);
        if (IsNumbered(own) || IsNumbered(other))
            return new StrataPairing(other, context.Warned([.. table.IfPairedInOrder, .. reference.IfPairedInOrder]));

        var (ownKeys, keys) = (Keys(table.Names), Keys(reference.Names));
        int[] places = [.. ownKeys.Select((key, i) => key == keys[i] ? i : Array.IndexOf(keys, key))];
        if (places.Order().SequenceEqual(Enumerable.Range(0, own.Length)))
            return new StrataPairing(Array.ConvertAll(places, i => other[i]), context);
        var moved = Enumerable.Range(0, own.Length).FirstOrDefault(i => places[i] >= 0 && places[i] != i, -1);
        if (moved >= 0)
        {
            return Problems.LengthMismatch(
                $"The stratum {Words.Quote(own[moved].Name)} is in another place in the reference, and the rest do not all match by name.",
                "Give both populations the same strata, with the same names."
            );
        }

        var odd = Math.Max(0, Array.IndexOf(places, -1));
        var (ownBands, bands) = (Band.Of(table.Names), Band.Of(reference.Names));
        foreach (var i in Enumerable.Range(0, own.Length).Where(i => places[i] < 0))
        {
            if (ownBands[i] is { Label.IsSingle: false } && bands[i] is { Label.IsSingle: false })
                return Problems.LengthMismatch(
                    $"The reference has no stratum of the same range as {Words.Quote(own[i].Name)}. In its place is {Words.Quote(other[i].Name)}.",
                    "Give both populations the same bands, merging some if need be."
                );
        }

        return new StrataPairing(other, context.Warned(Warnings.StrataDiffer(own[odd].Name, other[odd].Name)));
    }

    private static bool IsNumbered((string Name, long, double)[] cells) =>
        cells.Index().All(cell => cell.Item.Name == Digits.Count(cell.Index + 1));

    // "Under 65" is "0-64".
    private static string[] Keys(string[] names)
    {
        string Key(string name, Band? meaning) =>
            meaning is { } band
                ? $"{Literals.Number(double.IsFinite(band.From) ? band.From : 0)} {Literals.Number(band.To)} {band.Label.Rest}"
                : Notation.Folded(name);
        return [.. names.Zip(Band.Of(names), Key)];
    }
}
