namespace Epi.Host.Files;

/// <summary>Names the files that Epi does not read, and says how to get their data out.</summary>
internal static class OtherFormats
{
    private const string Export = "Open it in its own program, and save it as CSV or .xlsx.";

    public static Problem? Refusal(string name, ReadOnlySpan<byte> start)
    {
        var (text, extension) = (Encoding.Latin1.GetString(start), Path.GetExtension(name).ToUpperInvariant());
        bool Starts(params string[] marks) => marks.Any(mark => text.StartsWith(mark, StringComparison.Ordinal));
        Problem Is(string format, string remedy) =>
            Problems.UnreadableFile($"{name} is {format}, which Epi does not read.", remedy);

        // R may pack its files with bzip2 or xz, and then only the name tells.
        var isPacked = Starts("BZh91AY", "\u00FD7zXZ");
        if (
            Starts("RDX2\n", "RDX3\n", "RDA2\n", "RDA3\n", "X\n\0\0\0")
            || (extension is ".RDS" or ".RDA" or ".RDATA" && (isPacked || Starts("A\n")))
        )
            return Is("an R data file", "In R, load it and write it out with write.csv(data, \"data.csv\", row.names = FALSE).");
        if (Starts(new string('\0', 12) + "\u00C2\u00EA\u0081"))
            return Is(
                "a SAS file",
                "Export it as CSV with PROC EXPORT; or in R, read it with haven and write it with write_xpt."
            );
        if (Starts("**COMPRESSED**", "LIB CONTROL"))
            return Is("a SAS file from PROC CPORT", "Open it with PROC CIMPORT, and export it as CSV with PROC EXPORT.");
        if (Starts("\0\u0001\0\0Standard Jet DB", "\0\u0001\0\0Standard ACE DB"))
            return Is(
                "an Access database",
                "In Access or Epi Info, export the table as CSV or .xlsx; or give a query of it to LineListOf."
            );
        if (start is [>= 102 and <= 112, 0 or 1 or 2, 1, 0, ..])
            return Is(
                "a file of Stata 7 or earlier",
                "Open it in a later Stata, and save it again. From R, write it with haven::write_dta, or as CSV."
            );
        if (text.Contains("ENCRYPTEDSAV", StringComparison.Ordinal))
            return Is("an SPSS file with a password", "Save a copy without one.");
        if (text.Contains("SPSS PORT FILE", StringComparison.Ordinal))
            return Is("a portable SPSS file", "Open it in SPSS or PSPP, and save it as .sav.");
        if (isPacked)
            return Is("packed with bzip2 or xz", "Unpack it first, or pack it as .gz.");
        if (Starts("PAR1\u0015"))
            return Is("a Parquet file", Export);
        if (Starts("%PDF"))
            return Is("a PDF", Export);
        if (Starts("SQLite format 3"))
            return Is("an SQLite database", "Give a query of it to LineListOf, or export it as CSV.");
        if (Starts("<?xml", "<html", "<!DOCTYPE", "<table"))
            return Is("a web page or XML", Export);
        return Starts("[{\"", "{\"") ? Is("JSON", Export) : null;
    }
}
