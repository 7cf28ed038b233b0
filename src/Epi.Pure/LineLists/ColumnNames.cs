namespace Epi;

/// <summary>The names of a list's columns, and which of them a user's spelling means.</summary>
internal sealed class ColumnNames(IReadOnlyList<string> names)
{
    public IReadOnlyList<string> All => names;

    public int Count => names.Count;

    public int[] Positions => [.. Enumerable.Range(0, Count)];

    private Dictionary<string, List<int>> ByKey => field ??= Index(name => Notation.Key(name));

    private Dictionary<string, List<int>> ByJoined => field ??= Index(Notation.Joined);

    /// <summary>A key's name, as "by time" if one of these columns has it already.</summary>
    public static string Apart(string name, IEnumerable<string> taken) =>
        taken.Any(other => Notation.Same(other, name)) ? Apart($"by {name}", taken) : name;

    /// <summary>The columns of this name, in any case, spacing or Unicode form. Of Nh and nh, each names only itself.</summary>
    public int[] Named(string name)
    {
        var alike = ByKey.GetValueOrDefault(Notation.Key(name)) ?? [];
        var exact = alike.FindAll(position => names[position] == name.Trim());
        return [.. exact is [] ? alike : exact];
    }

    /// <summary>The columns that have this name to the letter.</summary>
    public int[] Spelled(string name) => Array.FindAll(Named(name), position => names[position] == name);

    /// <summary>
    /// The columns of this name; failing that, those that differ from it only in accents and in how words are joined.
    /// </summary>
    public int[] PositionsOf(string name)
    {
        var named = Named(name);
        if (named.Length > 0)
            return named;
        var joined = Notation.Joined(name);
        return joined == "" ? [] : [.. ByJoined.GetValueOrDefault(joined) ?? []];
    }

    private Dictionary<string, List<int>> Index(Func<string, string> keyOf)
    {
        var index = new Dictionary<string, List<int>>();
        for (var position = 0; position < names.Count; position++)
        {
            var key = keyOf(names[position]);
            index.TryAdd(key, []);
            index[key].Add(position);
        }
        return index;
    }
}
