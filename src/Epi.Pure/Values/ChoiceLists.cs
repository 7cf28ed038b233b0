namespace Epi;

/// <summary>Cells that list several choices, as a form's "tick all that apply" gives: "pain fever", "1,10" or "Rice; Fish".</summary>
internal static class ChoiceLists
{
    private const int MostValues = 5000;
    private const int HighestCode = 30;

    private static readonly char[] Marks = [',', ';', '|', '\r', '\n'];

    // Programs write a list as ['a', 'b'] or {a,b}.
    private static readonly char[] Wrappers = [' ', '[', ']', '{', '}', '"', '\''];

    /// <summary>What stands between a cell's commas, semicolons and bars, folded. A piece may be several words.</summary>
    public static string[] Pieces(string? cell) =>
        [.. (cell ?? "").Split(Marks).Select(piece => Notation.Folded(piece).Trim(Wrappers)).Where(piece => piece != "")];

    /// <summary>A cell's pieces, parted at their spaces too.</summary>
    public static string[] Words(string? cell) => [.. Pieces(cell).SelectMany(piece => piece.Split(' '))];

    /// <summary>Whether a choice is the wanted one. A wanted number goes by its value.</summary>
    public static bool IsSame(string choice, string wanted, bool isNumber) =>
        choice == wanted || (isNumber && Notation.Number(choice) == Notation.Number(wanted));

    /// <summary>
    /// Whether the cells with commas seem to list codes, as 1,10 does. A decimal comma looks the same, so it takes a cell that is
    /// no number, such as 1,2,3, or second parts that behave as the other codes do.
    /// </summary>
    public static bool AreCodes(WrittenValues values)
    {
        if (
            values is not { Count: <= MostValues, HasLabels: false, Source.Conventions.DecimalMark: not ',' }
            || !values.Present.Any(value => HasComma(values, value))
        )
            return false;
        var cells = values.Present.Select(values.Text).Where(text => text.Any(char.IsAsciiDigit)).Select(Codes).ToArray();
        var lists = Array.FindAll(cells, codes => codes is not [_]);
        return lists is not []
            && lists.All(codes => codes.Length > 1 && codes.Distinct().Count() == codes.Length)
            && (lists.Any(codes => codes.Length > 2) || PairsAreCodes(cells, lists));
    }

    public static bool HasComma(WrittenValues values, int value) => values.Utf8(value).Contains((byte)',');

    /// <summary>The values that are not this choice, and yet list it among others that the column also has alone.</summary>
    public static bool[]? Holding(ColumnValues column, Literal choice)
    {
        if (column is not WrittenValues { Count: <= MostValues, HasLabels: false } values || Pieces(choice.Text) is not [var key])
            return null;
        if (values.ListsCodes)
            return values.ForEach(value => HasComma(values, value) && Words(values.Text(value)).Contains(key));
        if (values.AsNumbers.AllSpelled || values.LooksLikeDates)
            return null;
        var alone = values.Present.Select(value => Notation.Folded(values.Text(value))).ToHashSet();
        bool Lists(string[] choices) =>
            choices.Length > 1 && choices.Contains(key) && choices.All(other => other == key || alone.Contains(other));
        return values.ForEach(value =>
            double.IsNaN(values.Numbers[value]) && (Lists(Pieces(values.Text(value))) || Lists(Words(values.Text(value))))
        );
    }

    // None if a part is no code: 0,5 and 1,05 and 1,250 are numbers.
    private static int[] Codes(string cell)
    {
        var parts = cell.Split(',', StringSplitOptions.TrimEntries);
        return parts.All(part => part is [>= '1' and <= '9'] or [>= '1' and <= '9', >= '0' and <= '9'])
                ? Array.ConvertAll(parts, part => (int)Notation.Number(part))
            : parts.Length == 1 ? [0]
            : [];
    }

    private static bool PairsAreCodes(int[][] cells, int[][] pairs)
    {
        int[] seconds = [.. pairs.Select(pair => pair[1]).Distinct()];
        if (seconds.All(second => second is 5 or 25 or 50 or 75))
            return false;
        if (seconds.Length > 1 && seconds.All(second => cells.Any(codes => codes is [var only] && only == second)))
            return true;

        // Forms list the ticks in rising order. 1,10 beside 1,2 or 3 has a zero that no decimal would.
        var endsInZero =
            seconds.Any(second => second % 10 == 0)
            && seconds.Max() <= HighestCode
            && (pairs.Length < cells.Length || seconds.Min() < 10);
        return pairs.All(pair => pair[0] < pair[1])
            && (
                endsInZero
                || (
                    pairs.Length < cells.Length
                    && 2 * seconds.Count(second => cells.Any(codes => codes[0] == second)) >= seconds.Length
                )
            );
    }
}
