namespace Epi;

/// <summary>A stratum or a row, and the number that it was given.</summary>
public sealed record NamedValue
{
    internal NamedValue(string name, double value) => (Name, Value) = (name, value);

    /// <summary>The stratum's or row's name.</summary>
    public string Name { get; }

    /// <summary>Its weight, reference rate or score.</summary>
    public double Value { get; }
}

/// <summary>The numbers that a result's strata were given, kept so that the pairing can be checked by eye.</summary>
internal sealed record Pairing(string Strata, string Title, NamedValue[] Values, Func<double, Cell> Show)
{
    private const int MostShown = 40;

    public Grid Grid =>
        new(
            [GridColumn.Words(Strata), new(Title)],
            new Computed<Cell[]>(Values.Length, i => [Values[i].Name, Show(Values[i].Value)])
        )
        {
            MostShown = MostShown,
        };
}
