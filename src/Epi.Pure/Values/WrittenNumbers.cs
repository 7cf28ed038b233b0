namespace Epi;

/// <summary>
/// A column's values as numbers. Whether 1,234 is a little over one or over a thousand is settled by the column's other
/// values, then by the other columns and the file's separator, and is otherwise left open.
/// </summary>
internal sealed class WrittenNumbers
{
    private readonly WrittenValues column;
    private readonly double[] values;

    // The marks that were seen surely before decimals, surely between thousands, and where they could be either.
    private readonly Marks decimals;
    private readonly Marks groups;
    private readonly Marks doubts;
    private readonly bool hasWhole;

    public WrittenNumbers(WrittenValues column)
    {
        (this.column, values) = (column, GC.AllocateUninitializedArray<double>(column.Count));
        for (var value = 0; value < values.Length; value++)
        {
            var missing = column.IsSpelledMissing(value);
            var text = column.Utf8(value);
            var numeral = missing ? new(double.NaN) : Numeral.Of(text);
            values[value] = numeral.Value;
            if (double.IsNaN(numeral.Value))
            {
                AllSpelled &= missing;
                continue;
            }
            HasCodes |= Numeral.IsCode(text);
            if (numeral.Doubtful)
                doubts |= Of(numeral.Point);
            else if (numeral is { Point: '\0', Group: '\0' })
                hasWhole = true;
            else
                (decimals, groups) = (decimals | Of(numeral.Point), groups | Of(numeral.Group));
            HasMarks |= numeral.Point != '\0' || numeral.Lettered || !double.IsInteger(numeral.Value);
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
    public bool AllSpelled { get; } = true;

    /// <summary>Whether every value that is not missing spells a number, and none is left open.</summary>
    public bool AllRead =>
        AllSpelled
        && (Values == values || Enumerable.Range(0, values.Length).All(i => double.IsNaN(Values[i]) == double.IsNaN(values[i])));

    /// <summary>Whether a number is written as only a code would be.</summary>
    public bool HasCodes { get; }

    /// <summary>Whether a number is written with a fraction, even of 0, or with a bare E.</summary>
    public bool HasMarks { get; }

    /// <summary>Whether all are whole numbers that can be told apart by value.</summary>
    public bool AllPlainAndWhole => AllSpelled && !HasCodes && !HasMarks;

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
        double Read(int value)
        {
            if (double.IsNaN(values[value]))
                return double.NaN;
            var numeral = Numeral.Of(column.Utf8(value));
            if (!numeral.Doubtful)
                return (Of(numeral.Point) & barred) == 0 ? numeral.Value : double.NaN;
            return (numeral.Point == '.' ? point : comma) switch
            {
                true => numeral.Value,
                false => Math.Round(numeral.Value * 1000),
                null => double.NaN,
            };
        }
        return column.ForEach(Read);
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
                .Source.Sample.Select(other => other.AsNumbers)
                .Where(other => other.AllSpelled)
                .Aggregate(Marks.None, (all, other) => all | other.decimals | Other(other.groups));
        }

        if (shown == mark)
            return true;
        if (shown == Other(mark))
            return usual == mark || Conventions.Typed ? null : false;
        if (shown == Marks.None && usual == Marks.Point)
            return mark == Marks.Point;
        return usual == mark && (usual == Marks.Point || !hasWhole) ? true : null;
    }
}
