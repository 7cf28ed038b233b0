namespace Epi;

/// <summary>Numbers as data, in a cell or in code, where they must read back the same. <see cref="Digits"/> is for people.</summary>
internal static class Literals
{
    /// <summary>The fewest digits that give this very number, with an exponent written as 1e-7 or 1e21.</summary>
    public static string Number(double value) => Tidy((value + 0.0).ToString("R", CultureInfo.InvariantCulture));

    public static string Tidy(string number) =>
        number.Split('E') is [var digits, var power]
            ? $"{digits}e{(power[0] == '-' ? "-" : "")}{power[1..].TrimStart('0')}"
            : number;
}
