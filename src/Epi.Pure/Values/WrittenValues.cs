namespace Epi;

/// <summary>How the texts of a column are to be taken, beyond the conventions of its source.</summary>
internal sealed record TextRules
{
    public MissingCodes OwnCodes { get; init; } = MissingCodes.None;

    /// <summary>Whether NA and its like are values, as they are in a column that Epi made.</summary>
    public bool OnlyBlankIsMissing { get; init; }

    /// <summary>Whether two texts are one value only if they are the same to the letter.</summary>
    public bool Exact { get; init; }

    /// <summary>The labels that a Stata or SPSS file gives to codes.</summary>
    public IReadOnlyDictionary<string, string>? Labels { get; init; }

    /// <inheritdoc cref="ColumnValues.Listed"/>
    public int Listed { get; init; }

    /// <summary>The number of the first row that holds a value, for a message.</summary>
    public Func<int, long>? RowOf { get; init; }
}

/// <summary>A column's values as trimmed text. What they mean is worked out when first asked, once for each.</summary>
internal sealed class WrittenValues(TextPool texts, IValueSource source, TextRules rules) : ColumnValues
{
    private readonly string?[]? labels = LabelsOf(texts, rules.Labels);
    private ColumnKind? kind;
    private bool? listsCodes;

    public IValueSource Source => source;

    public TextRules Rules => rules;

    public override int Count => texts.Count;

    public override ColumnKind Kind => kind ??= FindKind();

    public override double[] Numbers =>
        field ??= rules.OwnCodes.Any
            ? Array.ConvertAll(AsNumbers.Values, x => rules.OwnCodes.Holds(x) ? double.NaN : x)
            : AsNumbers.Values;

    public override bool AllNumbers => AsNumbers.AllRead;

    public override bool LooksLikeDates => AsDates.LooksLikeDates;

    public override Moment[]? SettledDates => AsDates.Settled;

    public override int Listed => rules.Listed;

    public WrittenNumbers AsNumbers => field ??= new(this);

    public WrittenDates AsDates => field ??= new(this, source.Conventions.LastYear);

    public AnswerWords AnswerWords => field ??= new(this);

    public bool HasLabels => labels is not null;

    /// <inheritdoc cref="ChoiceLists.AreCodes"/>
    public bool ListsCodes => listsCodes ??= ChoiceLists.AreCodes(this);

    /// <summary>The same texts, taken just as they are shown.</summary>
    public WrittenValues Verbatim =>
        field ??= new(
            HasLabels ? TextPool.Of(ForEach(Shown)) : texts,
            source,
            new()
            {
                OnlyBlankIsMissing = true,
                Exact = true,
                Listed = Listed,
                RowOf = rules.RowOf,
            }
        );

    /// <summary>These categories, in this order.</summary>
    public static WrittenValues InOrder(IReadOnlyList<string> names) =>
        new(TextPool.Of([.. names, ""]), NoOtherColumns.Typed, new() { OnlyBlankIsMissing = true, Listed = names.Count });

    /// <summary>These values, in no order of their own.</summary>
    public static WrittenValues Of(params string[] values) =>
        new(TextPool.Of([.. values, ""]), NoOtherColumns.Typed, new() { OnlyBlankIsMissing = true });

    public override string Text(int value) => Encoding.UTF8.GetString(texts[value]);

    public ReadOnlySpan<byte> Utf8(int value) => texts[value];

    public override string? Label(int value) => labels?[value];

    public override bool IsMissing(int value) =>
        IsSpelledMissing(value) || (rules.OwnCodes.Any && rules.OwnCodes.Holds(AsNumbers.Values[value]));

    /// <summary>
    /// Whether a value is missing on its face. 9,999 is the code 9999 only once the column's numbers are settled.
    /// </summary>
    public bool IsSpelledMissing(int value)
    {
        var text = texts[value];
        if (rules.OnlyBlankIsMissing)
            return text.IsEmpty;

        // NA with a label is a code like any other, as for Namibia.
        return (Notation.IsMissing(text) && labels?[value] is null) || rules.OwnCodes.Holds(text);
    }

    public override bool? Answer(int value)
    {
        if (HasLabels && AnswerWords.ByLabel)
            return Label(value) is { } label && !IsMissing(value) ? AnswerWords.Meaning(label) : null;
        if (!double.IsNaN(Numbers[value]))
            return base.Answer(value);
        return AnswerWords.MayBeOne(texts[value]) && !IsMissing(value) ? AnswerWords.Meaning(Text(value)) : null;
    }

    public override Validation<Problem, Moment[]> Moments(Phrase place, bool excel = false) => AsDates.Moments(place, excel);

    public override string Plain(int value)
    {
        if (IsMissing(value))
            return "";
        var (text, number) = (Text(value), Numbers[value]);
        if (!double.IsNaN(number))
        {
            // In a column of words, 1,2 may be a list.
            var isMeantAsNumber = (AsNumbers.AllSpelled && !ListsCodes) || Numeral.Of(texts[value]).Doubtful;
            return isMeantAsNumber && Notation.Number(text) != number ? Literals.Number(number) : text;
        }
        if (Kind == ColumnKind.YesNo && !HasLabels && AnswerWords.Anywhere(text) != Answer(value))
            return Answer(value) == true ? "yes" : "no";
        return AsDates.Settled?[value] is { IsMissing: false, Clock.IsUnreadable: false } moment ? moment.Text : text;
    }

    /// <summary>A value and the first row that holds it, for a message.</summary>
    public string Cite(int value) => Words.Quote(Text(value)) + (rules.RowOf is null ? "" : $" in row {rules.RowOf(value)}");

    // Two codes with one label are still two values, so each is shown with its code.
    private static string?[]? LabelsOf(TextPool texts, IReadOnlyDictionary<string, string>? given)
    {
        if (given is null || given.Count == 0)
            return null;
        var codesByLabel = given.ToLookup(pair => Notation.Folded(pair.Value));
        var found = new string?[texts.Count];
        for (var value = 0; value < found.Length; value++)
        {
            var code = Encoding.UTF8.GetString(texts[value]);
            if (code != "" && given.TryGetValue(code, out var label) && !string.IsNullOrWhiteSpace(label))
                found[value] = codesByLabel[Notation.Folded(label)].Count() > 1 ? $"{label.Trim()} ({code})" : label.Trim();
        }
        return Array.TrueForAll(found, label => label is null) ? null : found;
    }

    private ColumnKind FindKind()
    {
        if (!Present.Any())
            return ColumnKind.Empty;
        if (HasLabels && !AnswerWords.ByLabel && Present.All(value => Label(value) is not null))
            return ColumnKind.Text;
        if (AllAnswers && AnswerWords.AreBeyondDoubt)
            return ColumnKind.YesNo;
        if (AsNumbers.AllSpelled)
            return ColumnKind.Number;
        return LooksLikeDates && Present.All(value => AsDates.Written[value].IsDate) ? ColumnKind.Date : ColumnKind.Text;
    }
}
