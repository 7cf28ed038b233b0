using System.Security.Cryptography;

namespace Epi.Host.Homework;

/// <summary>A student's name or number, as the teacher's file has it.</summary>
internal sealed partial record Student(string Name)
{
    private const int LongestFileName = 40;

    /// <summary>
    /// What is left of the name however it is typed again: no case, accents, spaces or signs, and none of the leading zeros that
    /// a spreadsheet drops. Sheets that are out depend on this rule, so it must not change.
    /// </summary>
    public string Identity
    {
        get
        {
            var bare = string.Concat(Notation.Folded(Name).Where(char.IsLetterOrDigit)).TrimStart('0');
            return bare == "" ? Notation.Folded(Name) : bare;
        }
    }

    /// <summary>The name without the characters that cannot be written, which nobody could copy from a sheet.</summary>
    public string Shown
    {
        get
        {
            var seen = string.Concat(
                Name.Where(letter =>
                    char.IsSurrogate(letter) || char.IsWhiteSpace(letter) || Cells.Legal($"{letter}") == $"{letter}"
                )
            );
            return new Student(seen).Identity == Identity ? seen : Name;
        }
    }

    /// <summary>A name as a key or a sheet may have it, with such characters written as escapes.</summary>
    public static Student Written(string name) =>
        new(
            Escape()
                .Replace(name, found =>
                    (char)Convert.ToInt32(found.Value[2..], 16) is var letter && Cells.Safe($"{letter}") == found.Value
                        ? $"{letter}"
                        : found.Value
                )
        );

    /// <summary>A plain name as it is. Any other keeps only its letters and digits, and a few more that tell it from its like.</summary>
    public string FileName
    {
        get
        {
            if (Plain().IsMatch(Name) && !WindowsDevice().IsMatch(Name))
                return $"{Name}.html";
            var words = string.Join('-', Word().Matches(Name.Replace('\uFFFE', ' ').Normalize()).Select(word => word.Value));
            var mark = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Name)))[..8];
            return $"{(words == "" ? "student" : words[..Math.Min(words.Length, LongestFileName)])}_{mark}.html";
        }
    }

    /// <summary>The seed of a variant in a question bank, which is no student's.</summary>
    public static string VariantSeed(int number, string secret) => Keyed($"variant {number}", secret);

    /// <summary>The seed of their numbers, which cannot be had without the secret.</summary>
    public string Seed(string secret) => Keyed($"student {Identity}", secret);

    private static string Keyed(string text, string secret) =>
        Convert.ToHexString(
            HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret.Trim().Normalize()), Encoding.UTF8.GetBytes($"1 {text}"))
        );

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9-]{0,39}\z")]
    private static partial Regex Plain();

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();

    [GeneratedRegex(@"[\p{L}\p{Nd}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\\u[0-9A-F]{4}")]
    private static partial Regex Escape();
}
