using System.Data.Common;
using System.Reflection;

namespace Epi;

/// <summary>Rows that were handed over once, by a database or as a sequence of records, and are all kept.</summary>
internal sealed class MemorySource : RowSource
{
    private readonly ColumnData[] data;
    private Warning[] inherited = [];

    private MemorySource(string name, IReadOnlyList<string> names, Conventions conventions, IReadOnlyList<MemoryColumn> builders)
        : base(name, names, conventions with { Typed = true }) =>
        data = [.. builders.Select((builder, i) => builder.Build(this, i))];

    public override IReadOnlyList<ColumnData> Preview => data;

    public override Provenance Provenance => base.Provenance.Warned(inherited);

    public static Validation<Problem, LineList> Of(DbDataReader? reader, Validation<Problem, Conventions> options) =>
        (Checked.Present(reader, nameof(reader)), options).Then((rows, conventions) => Guarded("query's result", () =>
                {
                    var names = Enumerable.Range(0, rows.FieldCount).Select(rows.GetName).ToArray();
                    if (names is [])
                        return Problems.UnreadableFile("The query gave no columns.", "Give the reader of a SELECT.");
                    var builders = Array.ConvertAll(names, _ => new MemoryColumn());
                    while (rows.Read())
                        for (var i = 0; i < builders.Length; i++)
                            builders[i].Add(rows.GetValue(i));
                    return LineList.Of(new MemorySource("the query's result", names, conventions, builders));
                }));

    /// <summary>Rows that a line list gave are already read, so no option applies to them.</summary>
    public static Validation<Problem, LineList> Of<T>(IEnumerable<T>? records, Validation<Problem, Conventions> options) =>
        records?.GetType().Name == typeof(Validation<,>).Name
            ? Problems.Unsupported(
                "This is a result, and not a list of records.",
                "For a row for each of its estimates, use AsLineList(). Split follow-up has SplitRows()."
            )
        : records is IEnumerable<LineListRow> rows ? options.Then(given => OfRows(rows, given))
        : OfRecords(records, options);

    private static Validation<Problem, LineList> OfRows(IEnumerable<LineListRow> rows, Conventions given) =>
        given is { Missing: [], DecimalMark: null, DateOrder: null, DayZero: null, LastYear: Conventions.UsualLastYear }
            ? Guarded("list of rows", () => LineListRow.Gather(rows))
            : Problems.Unsupported(
                "These rows were read already, so they take no options.",
                "Give the options to the first Read or LineListOf."
            );

    private static Validation<Problem, LineList> OfRecords<T>(
        IEnumerable<T>? records,
        Validation<Problem, Conventions> options
    ) => (Checked.Present(records, nameof(records)), options).Then((items, conventions) => Guarded("list of records", () =>
                {
                    var (columns, count) = (new OrderedDictionary<string, MemoryColumn>(), 0);
                    var members = new Dictionary<Type, MemberInfo[]>();
                    MemberInfo[] MembersOf(Type type) =>
                        members.TryGetValue(type, out var known) ? known : members[type] = Members(type);
                    foreach (var member in MembersOf(typeof(T)))
                        columns.Add(member.Name, new());
                    var (cells, warnings) = (new Dictionary<string, object?>(), new List<Warning>());
                    foreach (var item in items)
                    {
                        if (item is null)
                            return Problems.Missing($"Record {count + 1}");
                        cells.Clear();
                        var entries = Entries(item)
                            ?? MembersOf(item.GetType()).Select(member => (member.Name, Get(member, item)));
                        foreach (
                            var (name, value) in entries.SelectMany(entry => ResultRows.Cells(entry.Item1, entry.Item2, warnings))
                        )
                        {
                            cells[name] = value;
                            if (!columns.TryAdd(name, new()))
                                continue;
                            for (var row = 0; row < count; row++)
                                columns[name].Add("");
                        }

                        foreach (var (name, builder) in columns)
                            builder.Add(cells.GetValueOrDefault(name));
                        count++;
                    }

                    return columns.Count == 0
                        ? Problems.Unsupported(
                            "The records have no public properties to take as columns.",
                            "Give records with a property for each column, as in people.Select(p => new { p.Age, p.Ill })."
                        )
                        : LineList.Of(
                            new MemorySource("the list of records", columns.Keys, conventions, columns.Values)
                            {
                                inherited = [.. warnings],
                            }
                        );
                }));

    protected override Validation<Problem, ColumnData[]> Read(int[] columns) => Array.ConvertAll(columns, i => data[i]);

    private static MemberInfo[] Members(Type type) =>
        type.IsPrimitive || typeof(IEnumerable).IsAssignableFrom(type)
            ? []
            :
            [
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                    .Where(property =>
                        property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
                        && property.GetIndexParameters() is []
                    )
                    .Concat<MemberInfo>(type.GetFields(BindingFlags.Public | BindingFlags.Instance))
                    .DistinctBy(member => member.Name),
            ];

    private static object? Get(MemberInfo member, object item) =>
        member is PropertyInfo property ? property.GetValue(item) : ((FieldInfo)member).GetValue(item);

    private static IEnumerable<(string, object?)>? Entries(object item) =>
        item switch
        {
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => (pair.Key, pair.Value)),
            IDictionary map => map.Keys.Cast<object>().Select(key => (CellText.Of(key), map[key])),
            _ => null,
        };

    // The rows come from the caller's code, which may throw anything. Only a request to stop is let through.
    private static Validation<Problem, LineList> Guarded(string what, Func<Validation<Problem, LineList>> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e.GetBaseException() is not (OperationCanceledException or ThreadInterruptedException))
        {
            return Problems.UnreadableFile(
                $"The {what} cannot be read: {e.GetBaseException().Message}",
                "Check that the source is still open, and that each of its values can be read."
            );
        }
    }
}
