namespace Epi;

/// <summary>A value written in the user's code, to be looked for in a column.</summary>
/// <param name="Text">How it is written, or null for a null.</param>
/// <param name="IsNumber">Whether it was a number and not a text, so that 42 finds the code 042.</param>
internal sealed record Literal(string? Text, bool IsNumber)
{
    /// <summary>As it would be written in a call.</summary>
    public string Code =>
        IsNumber || Text is null
            ? Text ?? "null"
            : $"\"{Text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    public static Literal Of(object? value) =>
        value switch
        {
            null => new(null, false),
            DateOnly or DateTime or DateTimeOffset => new(CellText.Of(value), false),
            Number number => Of(number.Value),
            double number when double.IsFinite(number) => new(Literals.Number(number), true),
            _ => new(
                Convert.ToString(value, CultureInfo.InvariantCulture),
                value is byte or sbyte or short or ushort or int or uint or long or ulong or float or double or decimal
            ),
        };

    /// <summary>The value itself, or each item if it is a list.</summary>
    public static IEnumerable<Literal> Each(object? value) =>
        value is IEnumerable list and not string ? list.Cast<object>().Select(Of) : [Of(value)];

    /// <summary>The answer that it spells in this column, if any.</summary>
    public bool? AnswerIn(ColumnValues values) =>
        Notation.Number(Text) switch
        {
            1 => true,
            0 => false,
            _ => values is WrittenValues written ? written.AnswerWords.Meaning(Text!) : AnswerWords.Anywhere(Text!),
        };

    /// <summary>For each value, whether its label is this text.</summary>
    public bool[] LabelsIn(ColumnValues values)
    {
        var key = Sameness.Word(Text);
        return values.ForEach(value => values.Label(value) is { } label && Sameness.Word(label) == key);
    }

    /// <summary>For each value, whether it is this one, by the rule of <see cref="Sameness"/>. Labels do not count here.</summary>
    public bool[] ValuesIn(ColumnValues values)
    {
        var written = values as WrittenValues;
        if (written is { Rules.Exact: true } && !IsNumber)
            return values.ForEach(value => values.Text(value) == Text!.Trim());

        var key = values.AllNumbers ? Notation.Folded(Text) : Sameness.Word(Text);
        var number =
            Numeral.IsLettered(Encoding.UTF8.GetBytes(key)) && (!values.AllNumbers || double.IsNaN(Numeral.Of(key).Value))
                ? double.NaN
                : Numeral.Meant(Notation.Number(Text));
        var codes = written is { AsNumbers.HasCodes: true };
        bool IsWord(int value) =>
            double.IsNaN(values.Numbers[value])
            || (written is { AsNumbers.AllSpelled: false } && Numeral.IsLettered(written.Utf8(value)));
        bool IsSame(int value)
        {
            if (values.IsMissing(value))
                return false;
            if (double.IsNaN(number) || IsWord(value) || (codes && !IsNumber))
                return Sameness.Word(values.Text(value)) == key;

            // Past 15 digits, two whole numbers can be one double.
            return values.AtCut(values.Numbers[value]) == values.AtCut(number)
                && (!codes || Math.Abs(number) < 1e15 || !key.All(char.IsAsciiDigit) || values.Text(value).TrimStart('0') == key);
        }
        var same = values.ForEach(IsSame);

        // "yes" finds 1 and Ναι, but F does not find N, and a code finds no other code.
        var isMoreThanAnInitial = key.Length > 1 || !double.IsNaN(number);
        var mayFindAnswers =
            values.Kind == ColumnKind.YesNo || (isMoreThanAnInitial && !same.Contains(true) && values.AllAnswers);
        var isCode = (codes || written is { HasLabels: true }) && !double.IsNaN(number);
        if (mayFindAnswers && !isCode && AnswerIn(values) is { } answer)
            return values.ForEach(value => !values.IsMissing(value) && values.Answer(value) == answer);
        return same;
    }
}
