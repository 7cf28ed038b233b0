namespace Epi;

/// <summary>A column of numbers that can be of any size, as the counts and the person-time of whole groups can.</summary>
internal record AsNumber(Selection Rows, Variable Variable, ColumnData Column) : ColumnUse(Rows, Variable, Column);

/// <summary>A column of numbers that are measured in each person, with any cuts that they are held against.</summary>
internal sealed record AsMeasurement(Selection Rows, Variable Variable, ColumnData Column, double[] Cuts)
    : AsNumber(Rows, Variable, Column);

/// <summary>A column of which <c>Is</c> has taken some values for yes, and all the others for no.</summary>
internal sealed record AsMatch(Selection Rows, Variable Variable, ColumnData Column, bool[] IsYes)
    : ColumnUse(Rows, Variable, Column)
{
    public IReadOnlyList<Literal> Wanted { get; init; } = [];
}

internal static partial class Rules
{
    private static Rule[] OfNumbers =>
        [For<AsMeasurement>(LostValues), For<AsMeasurement>(CodesAsValues), For<AsNumber>(LabeledCodes), For<AsMatch>(CodesAsNo)];

    // A code given for every column also blanks the 9-year-olds.
    private static Warning? LostValues(AsMeasurement use)
    {
        if (use.Values is not WrittenValues values || use.Column.IsCounts)
            return null;
        var everywhere = values
            .Source.Conventions.Missing.Where(code => code.Column is null)
            .Select(code => Notation.Number(code.Code));
        double[] codes =
        [
            .. everywhere.Where(x => values.Numbers.Any(other => other < x) && values.Numbers.Any(other => other > x)),
        ];
        return
            codes is not []
            && RowList.Of(use.Rows, row => codes.Contains(Notation.Number(values.Text(use.Column.Codes[row])))) is { } where
            ? Warnings.LostValues(use.At, where, codes[0])
            : null;
    }

    // A cut that parts the codes from the rest shows that the user knows.
    private static Warning? CodesAsValues(AsMeasurement use)
    {
        if (use.Column.IsCounts || CodesIn(use) is not var (codes, others))
            return null;
        var (from, to) = codes[0] < others[0] ? (codes[^1], others[0]) : (others[^1], codes[0]);
        return use.Cuts.Any(cut => cut >= from && cut <= to) ? null : Unknowns(use, codes, others, asNo: false);
    }

    private static Warning? CodesAsNo(AsMatch use)
    {
        const int MostValues = 12;
        if (use.Values.Count > MostValues || CodesIn(use) is not (var codes, [_, _] others))
            return null;
        return use.Values.Present.Any(value => use.IsYes[value] && codes.Contains(use.Values.Numbers[value]))
            ? null
            : Unknowns(use, codes, others, asNo: true);
    }

    private static (double[] Codes, double[] Others)? CodesIn(ColumnUse use)
    {
        // All rows, so that a small subgroup is judged as the whole list is.
        long[] Counts()
        {
            var counts = new long[use.Values.Count];
            for (var row = 0; row < use.Rows.RowCount; row++)
                counts[use.Column.Codes[row]] += use.Rows.Weight(row);
            return counts;
        }

        return use.Values is WrittenValues { HasLabels: false } values ? MissingDoubts.Find(values.Numbers, Counts) : null;
    }

    private static Warning? Unknowns(ColumnUse use, double[] codes, double[] others, bool asNo) =>
        use.Find(value => codes.Contains(use.Values.Numbers[value])) is { } found
            ? Warnings.UnknownCodes(use.At, $"{found}", codes, new(others[0], others[^1]), asNo)
            : null;

    private static Warning? LabeledCodes(AsNumber use)
    {
        if (use.Values is not WrittenValues { HasLabels: true } values)
            return null;
        var held = use.Rows.Held(use.Column);
        int[] labeled = [.. values.Present.Where(value => held[value] > 0 && values.Label(value) is not null)];

        // R stores a factor of 0, 1 and 2 as the codes 1, 2 and 3.
        var hidesNumbers = labeled.Any(value =>
            Notation.Number(values.Label(value)!) is var x and not double.NaN && x != values.Numbers[value]
        );
        return labeled is not [] && (hidesNumbers || values.Kind == ColumnKind.Number)
            ? Warnings.LabeledCodes(
                use.At,
                [.. labeled.Select(value => (values.Text(value), values.Label(value)!))],
                hidesNumbers
            )
            : null;
    }
}
