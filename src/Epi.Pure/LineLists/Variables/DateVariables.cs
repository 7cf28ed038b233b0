namespace Epi;

internal sealed record DateAtTime(Variable Date, Variable Time) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Date, Time];

    internal override string Label => $"{Date.Bracketed()} at {Time.Bracketed()}";

    internal override string Code => $"{Date.Code}.At({Time.Code})";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        (rows.AsDates(Date), rows.Clocks(Time)).To(
            (dates, clocks) =>
            {
                var moments = dates.ForEachRow(moment => moment, extra: 1);
                for (var row = 0; row < clocks.Length; row++)
                    moments[row] = !moments[row].IsMissing && clocks[row] is { } clock ? moments[row].At(clock) : Moment.Missing;
                return ColumnData.OfDates(moments);
            }
        );
}

internal sealed record Elapsed(Variable End, Variable Start, Validation<Problem, TimeUnit> Unit) : DerivedColumn
{
    private static readonly TimeUnit Day = new(Calendar.Day);

    internal override IEnumerable<Variable> Parts => [End, Start];

    internal override string Label =>
        $"{Unit.Match(unit => unit.Plural, _ => "time")} from {Start.Bracketed()} to {End.Bracketed()}";

    internal override string Code =>
        $"{End.Code}.Since({Start.Code}, {Unit.Match(unit => $"{unit.Calendar}s({Literals.Number(unit.Multiple)})", _ => "Days(1)")})";

    internal override Binding Binding => Binding.Sum;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        (
            rows.AsDates([End, Start]).Then(dates => rows.OnOneScale([End, Start], dates).To(seconds => (dates, seconds))),
            Unit.Traced()
        ).Then(
            (read, unit) =>
            {
                var (dates, seconds) = read;
                var needsClocks = unit.Convert(1, Day) <= 1 && dates.Any(side => side.HasClock);

                var (ends, starts, length) = (seconds[0], seconds[1], unit.Convert(Moment.SecondsInDay, Day));
                for (var row = 0; row < rows.RowCount; row++)
                    ends[row] = (ends[row] - starts[row]) / length;
                return Traces
                    .Of(ColumnData.OfNumbers(ends))
                    .Warned(
                        needsClocks ? [AtMidnight(rows, End, dates[0], Label), AtMidnight(rows, Start, dates[1], Label)] : []
                    );
            }
        );

    // A date in the code is the user's own choice.
    public static Warning? AtMidnight(Selection rows, Variable side, DateCells cells, string label)
    {
        bool HasNoClock(int row) => cells.Moments[cells.Column.Codes[row]] is { IsMissing: false, Clock.IsGiven: false };
        return side is GivenDate || RowList.Of(rows, HasNoClock) is not { } where
            ? null
            : Warnings.Midnight(rows.Place(side), where, label);
    }
}

/// <summary>The first or the last of those dates that are known.</summary>
internal sealed record ExtremeDate(Items<Variable> Dates, bool IsLatest) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => Dates;

    internal override string Label =>
        $"{(IsLatest ? "latest" : "earliest")} of {Words.List(Dates.Select(date => date.Bracketed()))}";

    internal override string Code => $"{(IsLatest ? "Latest" : "Earliest")}({Codes(Dates)})";

    internal override Binding Binding => Binding.Sum;

    public static ExtremeDate Of(IEnumerable<Variable>? dates, bool isLatest) =>
        new(new((dates ?? []).Select(GivenDate.OrColumn)), isLatest);

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Several(Dates, "dates")
            .Traced()
            .Then(variables => rows.AsDates(variables))
            .To(all =>
            {
                var best = all[0].ForEachRow(moment => moment, extra: 1);
                foreach (var dates in all.Skip(1))
                {
                    for (var row = 0; row < rows.RowCount; row++)
                    {
                        var next = dates.Moments[dates.Column.Codes[row]];
                        if (best[row].IsMissing || Beats(next, best[row]))
                            best[row] = next;
                    }
                }
                return ColumnData.OfDates(best) with { Cutoff = Cutoff };
            });

    private (Moment, string)? Cutoff =>
        !IsLatest
        && Dates.OfType<GivenDate>().ToArray() is [var end]
        && Dates.FirstOrDefault(date => date is not GivenDate) is { } cut
            ? (Moment.Given(end.Text).Unwrap(), cut.Code)
            : null;

    private bool Beats(Moment next, Moment best) => !next.IsMissing && (IsLatest ? best.IsBefore(next) : next.IsBefore(best));
}

internal sealed record InCentury(Variable Inner, int Latest) : SameValues(Inner)
{
    internal override string Code => $"{Inner.Code}.LastYear({Latest})";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Latest is < 1000 or > 9999
            ? Problems.OutOfRange("year", Latest, "a year of four digits", "Write it as in LastYear(1999).")
            : rows.AsDates(Inner, lastYear: Latest)
                .To(dates => new ColumnData(new WorkedDates(dates.Moments), dates.Column.Codes));
}

internal sealed record Age(Variable Birth, Variable Date) : Formula
{
    internal override IEnumerable<Variable> Parts => [Birth, Date];

    internal override string Label => $"age at {Date.Bracketed()}";

    internal override string Code => $"{Birth.Code}.AgeAt({Date.Code})";

    internal override Binding Binding => Binding.Sum;

    protected override string Why => "before birth";

    protected override string Remedy =>
        $"AgeAt follows the date of birth. If years have two digits, say their century, as in {Birth.Code}.LastYear(1999).";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        rows.AsDates([Birth, Date])
            .Then(dates =>
            {
                var (ages, then) = (dates[0].ForEachRow(AsDigits, extra: 1), dates[1].ForEachRow(AsDigits));
                for (var row = 0; row < then.Length; row++)
                    ages[row] = then[row] < ages[row] ? Undefined : Math.Floor((then[row] - ages[row]) / 10_000);
                return Finished(rows, ColumnData.OfNumbers(ages))
                    .As(_ => new AsAge(rows, row => ages[row], $"{Birth.Label} and {Date.Label}"));
            });

    // As 20240630, so that the completed years are the ten thousands of a difference.
    private static double AsDigits(Moment moment) =>
        moment.IsMissing ? double.NaN : (10_000 * moment.Date.Year) + (100 * moment.Date.Month) + moment.Date.Day;
}

/// <summary>A number that the calendar gives each date.</summary>
internal abstract record CalendarNumber(Variable Inner) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        rows.AsDates(Inner)
            .To(dates => new ColumnData(
                new WorkedNumbers(
                    Array.ConvertAll(dates.Moments, moment => moment.IsMissing ? double.NaN : NumberOf(moment.Date))
                ),
                dates.Column.Codes
            ));

    protected abstract int NumberOf(DateOnly date);
}

internal sealed record YearOf(Variable Inner) : CalendarNumber(Inner)
{
    internal override string Label => $"year of {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.Year()";

    protected override int NumberOf(DateOnly date) => date.Year;
}

internal sealed record WeekNumber(Variable Inner) : CalendarNumber(Inner)
{
    internal override string Label => $"week number of {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.WeekOfYear()";

    protected override int NumberOf(DateOnly date) => ISOWeek.GetWeekOfYear(date);
}

/// <summary>The stretch of the calendar that each date is in, named so that the names sort in order of time.</summary>
internal abstract record CalendarPeriod(Variable Inner) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        rows.AsDates(Inner)
            .To(dates =>
            {
                var known = dates.Moments.Where(moment => !moment.IsMissing).Select(moment => moment.Day).Distinct();
                var nameOf = known.ToDictionary(day => day, day => NameOf(DateOnly.FromDayNumber(day)));
                string[] names = [.. nameOf.Values.Distinct().Order(StringComparer.Ordinal)];
                int PlaceOf(Moment moment) =>
                    moment.IsMissing ? -1 : Array.BinarySearch(names, nameOf[moment.Day], StringComparer.Ordinal);
                return dates.Column.InCategories(Array.ConvertAll(dates.Moments, PlaceOf), names);
            });

    protected abstract string NameOf(DateOnly date);
}

internal sealed record MonthOf(Variable Inner) : CalendarPeriod(Inner)
{
    internal override string Label => $"month of {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.Month()";

    protected override string NameOf(DateOnly date) => date.ToString("yyyy-MM", CultureInfo.InvariantCulture);
}

/// <summary>A week belongs to the year that holds its fourth day, and so most of it.</summary>
internal sealed record WeekOf(Variable Inner, DayOfWeek Start) : CalendarPeriod(Inner)
{
    internal override string Label => $"{(Start == DayOfWeek.Monday ? "ISO" : "MMWR")} week of {Inner.Bracketed()}";

    internal override string Code => $"{Inner.Code}.{(Start == DayOfWeek.Monday ? "IsoWeek" : "MmwrWeek")}()";

    protected override string NameOf(DateOnly date) => Name(date, Start);

    public static string Name(DateOnly date, DayOfWeek first)
    {
        var intoWeek = (date.DayOfWeek - first + 7) % 7;
        var fourth = DateOnly.FromDayNumber(Math.Clamp(date.DayNumber - intoWeek + 3, 0, DateOnly.MaxValue.DayNumber));
        return string.Create(CultureInfo.InvariantCulture, $"{fourth.Year:0000}-W{((fourth.DayOfYear - 1) / 7) + 1:00}");
    }
}
