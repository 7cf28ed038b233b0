using Epi.Host.Running;

namespace Epi.Host.Files;

/// <summary>Tells on standard error of rows that were not counted, or perhaps should not have been.</summary>
internal static class Notices
{
    public static void Tell(string name, Gatherer gathered)
    {
        if (gathered.SetAside.Count > 0)
        {
            Write(
                $"In {name}, not counted as people: {Words.Some(gathered.SetAside.ConvertAll(row => row.ToString()), 3)}. "
                    + "Read takes keepRows to count a row, and skipRows to drop it without this note."
            );
        }

        foreach (var warning in gathered.Warnings)
            if (warning.Code == Gatherer.PossibleTotals)
                Write(warning.Message);
    }

    private static void Write(string text) => Surroundings.Current.FrontEnd.Remark(text);
}
