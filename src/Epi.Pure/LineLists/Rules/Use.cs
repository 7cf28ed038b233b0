namespace Epi;

/// <summary>Some columns in the role that an analysis gives them. Its type is the role, and decides which rules apply.</summary>
internal abstract record Use(Selection Rows);

internal abstract record ColumnUse(Selection Rows, Variable Variable, ColumnData Column) : Use(Rows)
{
    public ColumnValues Values => Column.Values;

    public Place At => Rows.Place(Variable);

    public Strays? Find(Func<int, bool> isStray) => Strays.Find(Rows, Variable, Column, isStray);
}

internal delegate IEnumerable<Warning?> Rule(Use use);

/// <summary>The doubts about data. Each rule is a pure function of columns in one role, and a file of rules starts with its own table.</summary>
internal static partial class Rules
{
    private static readonly Rule[] All =
    [
        .. OfCategories,
        .. OfChoices,
        .. OfNumbers,
        .. OfDates,
        .. OfWeights,
        .. OfTimes,
        .. OfOutcomes,
    ];

    public static Warning[] Of(Use use) => [.. All.SelectMany(rule => rule(use)).OfType<Warning>()];

    private static Rule For<TRole>(Func<TRole, Warning?> rule) => use => use is TRole role ? [rule(role)] : [];

    private static Rule ForEach<TRole>(Func<TRole, IEnumerable<Warning>> rule) => use => use is TRole role ? rule(role) : [];
}
