using Epi.Properties.Files;
using LanguageExt;
using Microsoft.Data.Sqlite;

namespace Epi.Properties.LineLists;

public sealed class SourceTests : IDisposable
{
    private readonly SqliteConnection database = new("Data Source=:memory:");

    public SourceTests()
    {
        database.Open();
        string[] Cells(string name) => Sample.Cells(Repository.Oswego, name);
        var (potato, ill, sex, age) = (Cells("mashed.potato"), Cells("ill"), Cells("sex"), Cells("age"));
        var rows = potato.Select(
            (ate, i) => $"({(ate is "Y" or "N" ? $"'{ate}'" : "NULL")}, {(ill[i] == "Y" ? 1 : 0)}, '{sex[i]}', {age[i]})"
        );
        Query(
                "CREATE TABLE guests (potato TEXT, ill INTEGER, sex TEXT, age REAL); "
                    + $"INSERT INTO guests VALUES {string.Join(", ", rows)}"
            )
            .Dispose();
    }

    // The expected counts are R's table() of the Oswego file.
    [Fact]
    public void Rows_that_SQLite_counted_give_the_published_table()
    {
        using var reader = Query("SELECT potato, ill, COUNT(*) FROM guests GROUP BY potato, ill");
        Assert.Equal((23, 37, 23, 37, 1), Sample.Table(LineListOf(reader).WeightedBy("count(*)"), "potato"));
    }

    [Fact]
    public void A_closed_reader_is_a_problem()
    {
        var reader = Query("SELECT * FROM guests");
        reader.Dispose();
        Expect.Fails(LineListOf(reader), "unreadable-file");
    }

    [Fact]
    public void Records_give_their_properties_as_columns()
    {
        Guest[] guests =
        [
            new(true, 1, 1.234, new DateOnly(2020, 2, 1)),
            new(null, 0, Option<double>.None, null),
            new(false, 9, 2.0, null),
        ];
        var list = LineListOf(guests, missing: [9]);
        Assert.Equal((1, 1, 0, 0, 2), Sample.Table(list));
        Assert.Equal([1.234, double.NaN, 2], Sample.Numbers(list, "dose").OrThrow());
        Assert.Equal("2020-02-01 - -", Sample.Days(list, "onset").OrThrow());
        Assert.Equal(4, LineListOf(Array.Empty<Guest>()).OrThrow().Columns.Count);
        Dictionary<string, string>[] maps = [new() { ["ill"] = "no" }, new() { ["smoker"] = "yes", ["ill"] = "yes" }];
        Assert.Equal((1, 1, 0, 0, 1), Sample.Table(LineListOf(maps)));
    }

    [Fact]
    public void Records_that_cannot_be_read_are_a_problem()
    {
        Expect.Fails(LineListOf<Guest>(null!), "missing-argument");
        Expect.Fails(LineListOf<Guest?>([null]), "missing-argument");
        Expect.Fails(LineListOf([1, 2]), "unsupported");
        Expect.Fails(LineListOf(Enumerable.Range(0, 2).Select(i => new { Share = 1 / i })), "unreadable-file");
    }

    // Npgsql hands over a timestamptz as a DateTime in UTC, and an interval as a TimeSpan.
    [Fact]
    public void Times_in_UTC_are_doubted_and_lengths_of_time_are_hours_when_asked()
    {
        var midnightInAthens = new DateTime(2023, 12, 31, 22, 0, 0, DateTimeKind.Utc);
        var list = LineListOf([
            new
            {
                Seen = midnightInAthens,
                Local = new DateTime(2024, 1, 1, 8, 0, 0),
                Stay = TimeSpan.FromHours(84.5),
            },
        ]);
        Assert.Contains("UTC", list.Frequencies(Column("seen").Year()).Said("doubtful-dates"));
        Assert.Empty(list.Frequencies(Column("local").Year()).Doubts());
        Assert.Equal("84:30:00", list.Values("stay"));
        Assert.Equal("84.5", list.Values(Column("stay").AsNumber()));
    }

    public void Dispose() => database.Dispose();

    private SqliteDataReader Query(string sql) => new SqliteCommand(sql, database).ExecuteReader();

    public sealed record Guest(bool? Smoker, int Ill, Option<double> Dose, DateOnly? Onset);
}
