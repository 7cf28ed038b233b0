namespace Epi;

/// <summary>The table around a column, whose other columns help to tell how it writes its numbers and dates.</summary>
internal interface IValueSource
{
    Conventions Conventions { get; }

    IReadOnlyList<string> ColumnNames { get; }

    /// <summary>The values of every column's first rows, or of all of them.</summary>
    IReadOnlyList<WrittenValues> Sample { get; }

    /// <summary>All of the values of some of the sample's columns.</summary>
    Validation<Problem, WrittenValues[]> Whole(int[] columns);
}

/// <summary>What surrounds a column that Epi made: nothing but the conventions that it was written in.</summary>
internal sealed class NoOtherColumns(Conventions conventions) : IValueSource
{
    public static NoOtherColumns Typed { get; } = new(new() { Typed = true });

    public Conventions Conventions => conventions;

    public IReadOnlyList<string> ColumnNames => [];

    public IReadOnlyList<WrittenValues> Sample => [];

    public Validation<Problem, WrittenValues[]> Whole(int[] columns) => Checked.Ok<WrittenValues[]>([]);
}
