namespace Epi;

/// <summary>Numbers that Epi worked out, which were never text. NaN is missing, and so the last is NaN.</summary>
internal sealed class WorkedNumbers(double[] numbers) : ColumnValues
{
    private const int DigitsAtCut = 12;

    public override int Count => numbers.Length;

    public override ColumnKind Kind => Array.TrueForAll(numbers, double.IsNaN) ? ColumnKind.Empty : ColumnKind.Number;

    public override double[] Numbers => numbers;

    public override bool AllNumbers => true;

    public override bool IsMissing(int value) => double.IsNaN(numbers[value]);

    /// <summary>Every digit, but for the last bit or two that make 25 into 24.999999999999996.</summary>
    public override string Text(int value)
    {
        if (IsMissing(value))
            return "";
        var (exact, rounded) = (numbers[value], AtCut(numbers[value]));
        return Literals.Number(Math.Abs(rounded - exact) <= 1e-15 * Math.Abs(exact) ? rounded : exact);
    }

    /// <summary>Only a number such as 20240630 is a date.</summary>
    public override Validation<Problem, Moment[]> Moments(Phrase place, bool excel = false) =>
        ForEach(value =>
            numbers[value] >= 1e7
                ? WrittenDate.Of(Text(value), Conventions.UsualLastYear).At(DateOrder.YearMonthDay)
                : Moment.Missing
        );

    /// <summary>To 12 significant digits, so that 64 / 1.6² is 25 and not just under. A whole number keeps every digit.</summary>
    public override double AtCut(double number)
    {
        if (double.IsInteger(number) || !double.IsFinite(number))
            return number;
        var decimals = DigitsAtCut - 1 - (int)Math.Floor(Math.Log10(Math.Abs(number)));
        if (decimals > 300)
            return number;
        var scale = Math.Pow(10, Math.Max(0, decimals));
        return Math.Round(number * scale) / scale;
    }
}

/// <summary>Dates that Epi worked out. The last is missing.</summary>
internal sealed class WorkedDates(Moment[] moments) : ColumnValues
{
    public override int Count => moments.Length;

    public override ColumnKind Kind => Array.TrueForAll(moments, moment => moment.IsMissing) ? ColumnKind.Empty : ColumnKind.Date;

    public override double[] Numbers => field ??= ForEach(_ => double.NaN);

    public override bool AllNumbers => Kind == ColumnKind.Empty;

    public override bool LooksLikeDates => true;

    public override Moment[] SettledDates => moments;

    public override bool IsMissing(int value) => moments[value].IsMissing;

    public override string Text(int value) => moments[value].Text;

    public override Validation<Problem, Moment[]> Moments(Phrase place, bool excel = false) => moments;
}
