namespace Epi;

/// <summary>Reads a variable as yes and no, for every row.</summary>
internal static class Answers
{
    public static Truth Of(bool yes) => yes ? Truth.Yes : Truth.No;

    /// <summary>Yes as 1 and no as 0, with no branch, which would be mispredicted half of the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OneIfYes(Truth answer) => (int)answer / (int)Truth.Yes;

    /// <summary>Yes as 1, no as 0 and missing as NaN.</summary>
    public static double[] AsNumbers(Truth[] answers) =>
        Array.ConvertAll(answers, answer => answer == Truth.Missing ? double.NaN : OneIfYes(answer));

    /// <summary>Joins two sets of answers by "and" or by "or", into the first.</summary>
    public static Truth[] Join(Truth[] left, Truth[] right, bool both)
    {
        for (var row = 0; row < left.Length; row++)
        {
            if (both ? right[row] < left[row] : right[row] > left[row])
                left[row] = right[row];
        }
        return left;
    }

    /// <summary>The answers of a column that should hold nothing else.</summary>
    public static Traced<Truth[]> Of(Selection rows, Variable variable, ColumnData column)
    {
        var values = column.Values;
        var byValue = values.ForEach(value => values.Answer(value) is { } yes ? Of(yes) : Truth.Missing);
        bool IsUnclear(int value) => byValue[value] == Truth.Missing;

        // A column with other values and only one of the two answers has its own codes, such as 1/2 or F/M. It stays
        // unclear even when a filter has left only its 1s.
        if (!(byValue.Contains(Truth.Yes) && byValue.Contains(Truth.No)) && values.Present.Any(IsUnclear))
        {
            var first = Literal.Of(values.Shown(values.Present.First())).Code;
            var orCut = values.Numbers.Count(double.IsFinite) > 2 ? $", or give a cut with {variable.Code}.AtLeast(x)" : "";
            return Problems.UnclearValues(
                $"{rows.Place(variable)} holds {values.Examples()}, and Epi does not guess which means yes.",
                values.LooksLikeDates
                    ? $"For whether there is a date, use {variable.Code}.IsMissing().Not(). Or compare it with one, as in AtMost(\"2024-06-30\")."
                    : $"Say which, as in {variable.Code}.Is({first}){orCut}."
            );
        }
        if (Strays.Find(rows, variable, column, IsUnclear) is { } found)
        {
            return Problems.UnclearValues(
                $"{rows.Place(variable)} should hold yes or no, but has {found}.",
                $"Correct each such cell, or say which values count as yes with {variable.Code}.Is(…) or {variable.Code}.AtLeast(x). "
                    + found.IfMissing
            );
        }
        var label = Array.IndexOf(byValue, Truth.Yes) is >= 0 and var yesValue ? values.Label(yesValue) : null;
        return Traces
            .Of(column.ForEachRow(byValue))
            .And(new() { Answers = label is null ? [] : [(variable.Label, label)] })
            .As(_ => new AsAnswer(rows, variable, column));
    }
}
