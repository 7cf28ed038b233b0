namespace Epi;

/// <summary>
/// One column: its values, and for each row which of them it holds. A repeated value is kept once, so whatever is asked of a
/// column is worked out for each value and then looked up for each row.
/// </summary>
internal sealed record ColumnData(ColumnValues Values, RowCodes Codes)
{
    // In the order of Truth, so that answers are their own codes.
    private static readonly WrittenValues Answers = WrittenValues.Of("no", "", "yes");

    /// <summary>For a column that a step made: what reading its inputs found.</summary>
    public Provenance Provenance { get; init; } = Provenance.None;

    /// <summary>For a column that <c>With</c> made: the names of all those that it comes from.</summary>
    public string[] MadeFrom { get; init; } = [];

    /// <summary>For a column that <c>With</c> replaced under another spelling of its name: the two spellings.</summary>
    public (string Old, string Given)? Respelled { get; init; }

    /// <summary>Whether it is known to hold counts, and not codes for a status.</summary>
    public bool IsCounts { get; init; }

    /// <summary>For dates that <c>Earliest</c> has cut off at a written date: that date, and the code of the dates that it cut.</summary>
    public (Moment Date, string Code)? Cutoff { get; init; }

    /// <summary>The value that the others are to be compared with, if the user chose one.</summary>
    public int? Reference { get; init; }

    public int RowCount => Codes.Count;

    public static ColumnData Of(Truth[] answers)
    {
        var codes = System.Runtime.InteropServices.MemoryMarshal.AsBytes(answers.AsSpan()).ToArray();
        return new(Answers, new([codes]));
    }

    /// <summary>A number for each row, and one slot more, which becomes the blank.</summary>
    public static ColumnData OfNumbers(double[] numbersAndBlank)
    {
        numbersAndBlank[^1] = double.NaN;
        return new(new WorkedNumbers(numbersAndBlank), RowCodes.OnePerRow(numbersAndBlank.Length - 1));
    }

    /// <summary>A date for each row, and one slot more, which becomes the blank.</summary>
    public static ColumnData OfDates(Moment[] momentsAndBlank)
    {
        momentsAndBlank[^1] = Moment.Missing;
        return new(new WorkedDates(momentsAndBlank), RowCodes.OnePerRow(momentsAndBlank.Length - 1));
    }

    /// <summary>The first of these values in every row.</summary>
    public static ColumnData Constant(ColumnValues values, int rowCount) => new(values, new([new byte[rowCount]]));

    /// <summary>For each row, the entry of its value.</summary>
    public T[] ForEachRow<T>(T[] byValue) => Codes.Look(byValue);

    /// <summary>The same rows in named categories: for each value its place among the names, or −1 for none.</summary>
    public ColumnData InCategories(int[] places, IReadOnlyList<string> names) =>
        new(WrittenValues.InOrder(names), new([ForEachRow(Array.ConvertAll(places, place => place < 0 ? names.Count : place))]));

    /// <summary>A column of these rows, in which −1 stands for a blank.</summary>
    public ColumnData Gathered(int[] rows)
    {
        int CodeOf(int row) => row < 0 ? Values.Blank : Codes[row];
        Array codes =
            Values.Blank <= byte.MaxValue ? Array.ConvertAll(rows, row => (byte)CodeOf(row)) : Array.ConvertAll(rows, CodeOf);
        return this with { Codes = new([codes]) };
    }
}
