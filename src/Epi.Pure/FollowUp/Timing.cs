namespace Epi;

/// <summary>The columns of a line list that say when each spell begins and ends.</summary>
internal abstract record Timing
{
    public abstract IEnumerable<NamedColumn?> Columns { get; }

    /// <summary>Checked apart from the columns, so that the problems of both are told.</summary>
    public abstract Validation<Problem, TimeAmount> Unit { get; }

    /// <summary>The conditions, as a user would write them, that find the rows whose times are impossible.</summary>
    public abstract RowFinders Finders { get; }

    /// <summary>Gives a spell for every row of the source, with NaN where a time is missing.</summary>
    public abstract Traced<Records> Read(Selection rows, Records blank);

    protected static NamedColumn? IfGiven(string? name) => name is null ? null : new(name);
}

/// <summary>Times in a unit, from each person's time 0.</summary>
internal sealed record ByDurations(string? Time, Given<TimeAmount> Length, string? Entry, string? Age) : Timing
{
    public override IEnumerable<NamedColumn?> Columns => [new(Time), IfGiven(Entry), IfGiven(Age)];

    public override Validation<Problem, TimeAmount> Unit => TimeAmount.CheckPositive(Length, "unit");

    public override RowFinders Finders =>
        new(
            Negative: Entry is null ? $"{Code(Time)} < 0" : $"({Code(Time)} < 0).Or({Code(Entry)} < 0)",
            Backward: $"{Code(Time)} < {Code(Entry)}",
            Unborn: $"{Code(Age)} < 0"
        );

    public override Traced<Records> Read(Selection rows, Records blank)
    {
        Traced<double[]> Optional(string? name) => name is null ? Array.Empty<double>() : rows.Numbers(name);
        var each = Unit.Unwrap().Value;
        double[] Scaled(double[] times) => each == 1 ? times : Array.ConvertAll(times, time => time * each);
        return new[] { rows.Numbers(Time), Optional(Entry), Optional(Age) }
            .Every()
            .As(read => new AsTime(rows, new(Time), read[0], Unit.Unwrap()) { Entries = Entry is null ? null : read[1] })
            .To(read =>
                blank with
                {
                    Exits = Scaled(read[0]),
                    Entries = Entry is null ? null : Scaled(read[1]),
                    Ages = Age is null ? null : read[2],
                }
            );
    }

    private static string Code(string? name) => new NamedColumn(name).Code;
}

/// <summary>Dates, which become years since each person's first entry.</summary>
internal sealed record ByDates(string? Entry, string? Exit, string? Birth) : Timing
{
    private const double DaysInYear = 365.25;

    public override IEnumerable<NamedColumn?> Columns => [new(Entry), new(Exit), IfGiven(Birth)];

    public override Validation<Problem, TimeAmount> Unit => new TimeAmount(1, new(Calendar.Year));

    public override RowFinders Finders
    {
        get
        {
            var (entry, exit, birth) = (new NamedColumn(Entry).Code, new NamedColumn(Exit).Code, new NamedColumn(Birth).Code);
            return new(Backward: $"{exit} < {entry}", Unborn: $"{entry} < {birth}");
        }
    }

    public override Traced<Records> Read(Selection rows, Records blank) =>
        rows.AsDates([.. Columns.OfType<Variable>()])
            .To(dates =>
            {
                var (entries, exits) = (dates[0].Days, dates[1].Days);
                var origins = blank.People is null ? entries : FirstEntries(entries, blank.People);
                static double[] Years(double[] from, double[] to) => [.. to.Select((day, row) => (day - from[row]) / DaysInYear)];
                return blank with
                {
                    Exits = Years(origins, exits),
                    Entries = blank.People is null ? null : Years(origins, entries),
                    FromStart = blank.People is null ? null : [.. entries.Select((day, row) => day == origins[row])],
                    Ages = Birth is null ? null : Years(dates[2].Days, origins),
                    Origins = origins,
                };
            });

    // A person's clock starts at their first entry, even if a filter has since removed that spell.
    private static double[] FirstEntries(double[] entries, int[] people)
    {
        var first = new Dictionary<int, double>();
        for (var row = 0; row < entries.Length; row++)
            first[people[row]] = double.MinNumber(entries[row], first.GetValueOrDefault(people[row], double.NaN));
        return Array.ConvertAll(people, person => first[person]);
    }
}
