namespace Epi;

/// <summary>A typed value from a workbook, a database or a record, as the text that stands for it in a column.</summary>
internal static class CellText
{
    public static string Of(object? value) =>
        value switch
        {
            null or DBNull => "",
            string text => text,
            bool truth => truth ? "true" : "false",
            DateTime time => time.ToString(
                time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            DateTimeOffset time => time.ToString("yyyy-MM-dd HH:mm:sszzz", CultureInfo.InvariantCulture),
            TimeOnly time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            TimeSpan span => Duration.Text(span.TotalSeconds),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            byte[] bytes => "0x" + Convert.ToHexString(bytes),
            IOptional option => option.MatchUntyped(Of, () => ""),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
}
