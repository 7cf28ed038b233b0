namespace Epi;

/// <summary>
/// A column's values as numbers. Whether 1,234 is a little over one or over a thousand is settled by the column's other
/// values, then by the other columns and the file's separator, and is otherwise left open.
/// </summary>
internal sealed class NumberColumn
{
    private readonly ColumnData column;
    private readonly double[] values;
    private readonly Marks decimals,
        groups,
        doubts;
    private readonly bool hasWhole,
        allNumbers = true;

    public NumberColumn(ColumnData column)
    {
        (this.column, values) = (column, GC.AllocateUninitializedArray<double>(column.ValueCount));
        for (var value = 0; value < values.Length; value++)
        {
            var missing = column.IsSpelledMissing(value);
            var numeral = missing ? new(double.NaN) : Numeral.Of(column.Utf8(value));
            values[value] = numeral.Value;
            if (double.IsNaN(numeral.Value))
                allNumbers &= missing;
            else if (numeral.Doubtful)
                doubts |= Of(numeral.Point);
            else if (numeral is { Point: '\0', Group: '\0' })
                hasWhole = true;
            else
                (decimals, groups) = (decimals | Of(numeral.Point), groups | Of(numeral.Group));
        }
    }

    [Flags]
    private enum Marks
    {
        None = 0,
        Point = 1,
        Comma = 2,
        Both = 3,
    }

    /// <summary>Each value's number; NaN if it is missing, is no number, or is left open.</summary>
    public double[] Values => field ??= Settled();

    /// <summary>Whether every value that is not missing spells a number.</summary>
    public bool AllNumbers => allNumbers;

    /// <summary>Whether every value that is not missing was read just as it is spelled.</summary>
    public bool AllRead => allNumbers && Values == values;

    /// <summary>The decimal marks that the column was taken to use.</summary>
    public string DecimalMarks =>
        string.Concat(
            ".,".Where(mark =>
                ((decimals | Other(groups)) & Of(mark)) != 0
                || ((doubts & Of(mark)) != 0 && IsDecimal(Of(mark)) == true)
                || ((doubts & Other(Of(mark))) != 0 && IsDecimal(Other(Of(mark))) == false)
            )
        );

    private Conventions Conventions => column.Source.Conventions;

    /// <summary>Whether a value was left open.</summary>
    public bool IsOpen(int value) =>
        doubts != Marks.None
        && double.IsNaN(Values[value])
        && !column.IsMissing(value)
        && Numeral.Of(column.Utf8(value)).Doubtful;

    private static Marks Of(char? mark) =>
        mark switch
        {
            '.' => Marks.Point,
            ',' => Marks.Comma,
            _ => Marks.None,
        };

    private static Marks Other(Marks marks) => marks is Marks.Point or Marks.Comma ? Marks.Both ^ marks : marks;

    private double[] Settled()
    {
        var point = (doubts & Marks.Point) == 0 ? true : IsDecimal(Marks.Point);
        var comma = (doubts & Marks.Comma) == 0 ? true : IsDecimal(Marks.Comma);
        var barred = Other(Of(Conventions.DecimalMark)) & (Conventions.Typed ? Marks.Comma : Marks.Both);
        if (point == true && comma == true && (decimals & barred) == 0)
            return values;
        return column.ForEachValue(value =>
            double.IsNaN(values[value])
                ? double.NaN
                : Numeral.Of(column.Utf8(value)) switch
                {
                    { Doubtful: false } sure => (Of(sure.Point) & barred) == 0 ? sure.Value : double.NaN,
                    var open => (open.Point == '.' ? point : comma) switch
                    {
                        true => open.Value,
                        false => Math.Round(open.Value * 1000),
                        null => double.NaN,
                    },
                }
        );
    }

    /// <summary>Whether this mark, before three digits, is the decimal one; null if nothing tells.</summary>
    private bool? IsDecimal(Marks mark)
    {
        if (Conventions.Typed && mark == Marks.Point)
            return true;
        if (Conventions.DecimalMark is { } given)
            return Of(given) == mark;
        if (((decimals | groups) & mark) != 0)
            return (decimals & groups & mark) != 0 ? null : (decimals & mark) != 0;

        var usual = Conventions.Separator switch
        {
            ',' => Marks.Point,
            ';' => Marks.Comma,
            _ => Marks.None,
        };
        var shown = decimals | Other(groups);
        if (shown == Marks.None && !Conventions.Typed)
        {
            shown = column
                .Source.Preview.Select(other => other.AsNumbers)
                .Where(other => other.allNumbers)
                .Aggregate(Marks.None, (all, other) => all | other.decimals | Other(other.groups));
        }

        return shown switch
        {
            _ when shown == mark => true,
            _ when shown == Other(mark) => usual == mark || Conventions.Typed ? null : false,
            Marks.None when usual == Marks.Point => mark == Marks.Point,
            _ => usual == mark && (usual == Marks.Point || !hasWhole) ? true : null,
        };
    }
}
