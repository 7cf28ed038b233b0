// Lets PostgreSQL do the counting, so that only a few rows leave the database however large the table is.
//
//   epi run scripts/postgres.csx -- "Host=localhost;Username=me;Database=study"
//
// Put a password in the PGPASSWORD variable or a .pgpass file, not on the command line.
#r "nuget: Npgsql, 10.0.3"
using Npgsql;

if (Args.Count != 1)
{
    Console.Error.WriteLine("Give a connection string after --, such as \"Host=localhost;Username=me;Database=study\".");
    return 2;
}

var database = new NpgsqlConnection(Args[0]);
database.Open();

// A million made-up people, in a table that is gone when the script ends. The old smoke more and fall ill more, and at
// either age smoking doubles the risk. With a table of your own, leave this step out.
new NpgsqlCommand("""
    SELECT setseed(0.5);
    CREATE TEMPORARY TABLE people AS
    WITH ages AS (SELECT random() < 0.5 AS old FROM generate_series(1, 1000000)),
         habits AS MATERIALIZED (SELECT old, random() < CASE WHEN old THEN 0.6 ELSE 0.2 END AS smoker FROM ages)
    SELECT CASE WHEN old THEN 'old' ELSE 'young' END AS age, smoker,
           random() < 0.02 * (1 + 3 * old::int) * (1 + smoker::int) AS ill
    FROM habits
    """, database).ExecuteNonQuery();

var query = new NpgsqlCommand("SELECT smoker, ill, age, COUNT(*) AS n FROM people GROUP BY smoker, ill, age", database);
var people = LineListOf(query.ExecuteReader()).WeightedBy("n");
database.Close();

Show(people.Cohort("smoker", "ill").RiskRatio());
Show(people.By("age").Cohort("smoker", "ill").RiskRatio());
