namespace Epi;

/// <summary>Numbers in bands, each closed on the left.</summary>
internal sealed record Banded(Variable Inner, Items<double>? Cuts) : Variable
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => Inner.Label;

    internal override string Code => $"{Inner.Code}.Bands({string.Join(", ", Cuts?.Select(Literals.Number) ?? [])})";

    /// <summary>For each value, how many of the cuts it has reached, or −1 if it is missing.</summary>
    public static int[] Places(ColumnValues values, double[] cuts)
    {
        var met = Array.ConvertAll(cuts, values.AtCut);
        return Array.ConvertAll(values.Numbers, x =>
        {
            if (double.IsNaN(x))
                return -1;
            var at = Array.BinarySearch(met, values.AtCut(x));
            return at >= 0 ? at + 1 : ~at;
        });
    }

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        (Check.Rising(Cuts, "cuts").Traced(), rows.AsNumbers(Inner)).To(
            (cuts, column) =>
            {
                var whole = cuts.All(double.IsInteger) && column.Values.Numbers.All(x => double.IsNaN(x) || double.IsInteger(x));
                return column.InCategories(Places(column.Values, cuts), Words.Bands(cuts, whole));
            }
        );
}

/// <summary>Numbers in bands that are cut at their own quantiles, among the list's rows.</summary>
internal sealed record QuantileBands(Variable Inner, int Count) : DerivedColumn
{
    private const int Most = 1000;

    internal override IEnumerable<Variable> Parts => [Inner];

    internal override bool UsesAllRows => true;

    internal override string Label => Inner.Label;

    internal override string Code => $"{Inner.Code}.Quantiles({Count})";

    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        if (Count is < 2 or > Most)
            return Problems.OutOfRange("n", Count, $"from 2 to {Most}", "Give the number of bands, such as 4 for quartiles.");
        return rows.Everyone.AsNumbers(Inner).Then(column => Cut(rows.Everyone, column));
    }

    private Traced<ColumnData> Cut(Selection rows, ColumnData column)
    {
        var values = column.Values;
        var ranked = Ranked.Of(Array.ConvertAll(values.Numbers, values.AtCut), rows.Held(column));
        if (ranked.Total == 0)
            return ColumnData.Constant(WrittenValues.Of(), rows.RowCount);

        double[] cuts = [.. Enumerable.Range(1, Count - 1).Select(k => ranked.Quantile(k, Count)).Distinct()];
        var (places, names) = (Banded.Places(values, cuts), Words.Bands(cuts, whole: false));
        var least = ranked.At(1);
        if (cuts[0] == least)
        {
            // Nothing lies below this cut, so its value takes the empty band.
            for (var value = 0; value < places.Length; value++)
                places[value] = values.AtCut(values.Numbers[value]) == least ? 0 : places[value];
            names[0] = Digits.Short(least);
            names[1] = cuts.Length == 1 ? $">{names[0]}" : $">{names[1]}";
        }
        if (names.Distinct().Count() < names.Length)
            names = [.. names.Select((name, i) => $"{name} ({i + 1})")];
        return Traces
            .Of(column.InCategories(places, names))
            .Warned(cuts.Length < Count - 1 ? Warnings.TiedQuantiles(rows.Place(Inner), Count) : null);
    }
}
