namespace Epi;

/// <summary>Dates moved by a length of time.</summary>
internal sealed record Later(Variable Inner, Validation<Problem, TimeAmount> Time) : DerivedColumn
{
    private const int MostYears = 400;

    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Bracketed()} plus {Time.Match(time => time.ToString(), _ => "a time")}";

    internal override string Code =>
        $"{Inner.Code}.Plus({Time.Match(time => $"{time.Basis.Calendar}s({Literals.Number(time.ValueIn(time.Basis.Single))})", _ => "Days(1)")})";

    internal override Binding Binding => Binding.Sum;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        (rows.AsDates(Inner), Time.Then(Bounded).Traced()).Then(
            (dates, time) =>
            {
                // A date with no time of day moves by whole days, unless it is moved by hours.
                var needsClock = time.Basis.Calendar == Calendar.Hour && time.ValueIn(new(Calendar.Day)) % 1 != 0;
                var moved = Array.ConvertAll(dates.Moments, moment => moment.IsMissing ? moment : Moved(moment, time));
                return Traces
                    .Of(new ColumnData(new WorkedDates(moved), dates.Column.Codes))
                    .Warned(needsClock ? Elapsed.AtMidnight(rows, Inner, dates, Label) : null);
            }
        );

    private static Validation<Problem, TimeAmount> Bounded(TimeAmount time) =>
        Math.Abs(time.ValueIn(new(Calendar.Year))) <= MostYears
            ? time
            : Problems.OutOfRange($"The time in Plus is {time}.", $"Give one of at most {MostYears} years, such as Days(14).");

    private static Moment Moved(Moment moment, TimeAmount time)
    {
        var (months, days) = (time.ValueIn(new(Calendar.Month)), time.ValueIn(new(Calendar.Day)));
        if (moment.Date.Year is <= MostYears + 1 or >= 9999 - MostYears)
            return Moment.Missing;
        if (time.Basis.Calendar is Calendar.Year or Calendar.Month && double.IsInteger(months))
            return moment with { Day = moment.Date.AddMonths((int)months).DayNumber };
        if (
            double.IsInteger(days)
            || moment.Clock.IsUnreadable
            || (!moment.Clock.IsGiven && time.Basis.Calendar != Calendar.Hour)
        )
            return moment with { Day = moment.Day + (int)Math.Round(days, MidpointRounding.AwayFromZero) };

        var seconds = moment.Clock.Seconds + Math.Round(days * Moment.SecondsInDay, 3);
        var passed = Math.Floor(seconds / Moment.SecondsInDay);
        return new(
            moment.Day + (int)passed,
            new(seconds - (passed * Moment.SecondsInDay), moment.Clock.HasOffset ? moment.Clock.Offset : null)
        );
    }
}
