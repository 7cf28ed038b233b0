namespace Epi;

/// <summary>What a column holds.</summary>
public enum ColumnKind
{
    /// <summary>Nothing but missing values.</summary>
    Empty,

    /// <summary>Yes and no, in any spelling that Epi knows.</summary>
    YesNo,

    /// <summary>Numbers.</summary>
    Number,

    /// <summary>Anything else.</summary>
    Text,

    /// <summary>Dates.</summary>
    Date,
}

/// <summary>
/// The values of one column, and what each means. They are numbered from 0, and the last is always a blank, so that any
/// row can be made missing. Which row holds which is not known here.
/// </summary>
internal abstract class ColumnValues
{
    /// <summary>How many values are kept. In a column of very many, the same one may be kept more than once.</summary>
    public abstract int Count { get; }

    public int Blank => Count - 1;

    /// <summary>The kind is the whole column's, so that a filter cannot change what a column means.</summary>
    public abstract ColumnKind Kind { get; }

    /// <summary>Each value as a number, or NaN if it is missing or is none. Callers must not change it.</summary>
    public abstract double[] Numbers { get; }

    /// <summary>Whether every value that is not missing has its number.</summary>
    public abstract bool AllNumbers { get; }

    /// <summary>Whether it is meant to hold dates, though some values may not be.</summary>
    public virtual bool LooksLikeDates => false;

    /// <summary>How many of the first values are categories in an order of their own, such as bands.</summary>
    public virtual int Listed => 0;

    /// <summary>The values that are not missing.</summary>
    public IEnumerable<int> Present => Enumerable.Range(0, Count).Where(value => !IsMissing(value));

    /// <summary>Whether each value would serve as a yes or a no, as a lone F does. <see cref="Kind"/> asks for more.</summary>
    public bool AllAnswers => Present.All(value => Answer(value) is not null);

    /// <summary>Whether it holds numbers beyond the 0 and 1 of yes and no.</summary>
    public bool IsMeasured => Array.Exists(Numbers, x => x is not (0 or 1 or double.NaN)) && Kind != ColumnKind.YesNo;

    public abstract bool IsMissing(int value);

    /// <summary>A value as it is written. For one with a label, that is its code.</summary>
    public abstract string Text(int value);

    public virtual string? Label(int value) => null;

    public string Shown(int value) => Label(value) ?? Text(value);

    /// <summary>A value spelled so that it means the same away from its column, as 2020-02-01 does and 1/2/20 does not.</summary>
    public virtual string Plain(int value) => Text(value);

    public virtual bool? Answer(int value) =>
        Numbers[value] switch
        {
            1 => true,
            0 => false,
            _ => null,
        };

    /// <summary>Each value as a date, missing where it is none.</summary>
    /// <param name="place">How a problem starts, such as: In a.csv, the column "onset".</param>
    /// <param name="excel">Whether a column of numbers is known to hold Excel's day numbers.</param>
    public virtual Validation<Problem, Moment[]> Moments(Phrase place, bool excel = false) => ForEach(_ => Moment.Missing);

    /// <summary>Each value as a date, if the column holds dates and their order of day and month is known.</summary>
    public virtual Moment[]? SettledDates => null;

    /// <summary>A number of this column as it meets a cut or another number.</summary>
    public virtual double AtCut(double number) => number;

    public T[] ForEach<T>(Func<int, T> read)
    {
        var results = new T[Count];
        for (var value = 0; value < results.Length; value++)
            results[value] = read(value);
        return results;
    }

    /// <summary>The first few values in quotes, for a message.</summary>
    public string Examples(int most = 8)
    {
        var first = Present.Select(value => Words.Quote(Shown(value))).Distinct().Take(most + 1).ToArray();
        return first.Length > most ? string.Join(", ", first[..most]) + " and others" : Words.List(first);
    }
}
