using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Epi.Properties.Scripting;

public class ScriptTests
{
    [Fact]
    public void A_script_loads_beside_each_holder_awaits_reads_and_takes_arguments()
    {
        using var scratch = new Scratch();
        scratch.Write("lib/a.csx", "#load \"b.csx\"\nvar a = b + 1");
        scratch.Write("lib/b.csx", "var b = 1;");
        scratch.Write("b.csx", "var b = 100;");
        scratch.Write(
            "s.csx",
            "#!/usr/bin/env epi\n#load \"lib/a.csx\"\nawait Task.Yield();\n$\"{a} {Console.ReadLine()} {Args[0]}\""
        );
        Assert.Equal(new Tool(0, "2 typed --json\n", ""), Tool.Run(["s.csx", "--json"], "typed\n", scratch.Folder));
    }

    [Fact]
    public void Errors_and_warnings_keep_their_places_when_guarded_and_when_cached()
    {
        using var scratch = new Scratch();
        scratch.Write("a.csx", "void Fail() { var p = OddsOf(1/80); throw new Exception(\"no\"); }");
        scratch.Write("s.csx", "#load \"a.csx\"\nint Id(int x) => x; Fail();");
        var (first, second) = (
            Tool.Run(["run", "s.csx"], folder: scratch.Folder),
            Tool.Run(["run", "s.csx"], folder: scratch.Folder)
        );
        Assert.StartsWith("a.csx(1,30): warning: 1/80", first.Error);
        Assert.EndsWith("a.csx(1,37): Exception: no\n  called from s.csx(2,21)\n", first.Error);
        Assert.Equal(first, second);
    }

    [Fact]
    public void A_script_with_nothing_in_it_does_nothing() => Assert.Equal(new Tool(0, "", ""), Tool.Run(["eval", "// to do"]));

    [Fact]
    public void A_runaway_recursion_is_an_error_and_not_a_crash()
    {
        var run = Tool.Run(["eval", "int F(int n) => F(n + 1) + 1; F(0)"]);
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("(1,1): InsufficientExecutionStackException: F calls itself", run.Error);
    }

    [Fact]
    public void A_script_that_is_not_utf8_is_refused_and_not_garbled()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.Write("s.csx", ""), [(byte)'"', 0xED, 0xFC, (byte)'"']);
        var run = Tool.Run(["run", "s.csx"], folder: scratch.Folder);
        Assert.Equal((2, true), (run.ExitCode, run.Error.Contains("Save it as UTF-8", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("el_GR.UTF-8")]
    [InlineData("de_DE.UTF-8")]
    public void Numbers_print_the_same_in_any_locale(string locale) =>
        Assert.Equal(
            new Tool(0, "1234.5 1,234.50\nPrevalence: 0.0674 (95% CI 0.0537 to 0.0843, score)\n", ""),
            Tool.Run(
                ["eval", "Console.WriteLine($\"{double.Parse(\"1234.5\")} {1234.5:N2}\"); Prevalence(70, 1038)"],
                environment: [("LC_ALL", locale), ("LANG", locale)]
            )
        );

    [Fact]
    public void An_assembly_and_the_one_it_needs_are_found_in_a_script_from_the_cache_and_at_the_prompt()
    {
        using var scratch = new Scratch();
        var inner = Library.Write(Path.Combine(scratch.Folder, "lib/Inner.dll"), "public class Inner { public int Six() => 6; }");
        Library.Write(Path.Combine(scratch.Folder, "lib/Outer.dll"), "public class Outer : Inner { }", inner);
        const string Code = "#r \"lib/Outer.dll\"\nShow(new Outer().Six());\n";
        var script = scratch.Write("s.csx", Code);
        Assert.All([Tool.Run(["run", script]), Tool.Run(["run", script]), Tool.Run([], Code, scratch.Folder)], run =>
            Assert.Equal(new Tool(0, "6\n", ""), run)
        );
    }

    [Fact]
    public void A_librarys_own_copy_of_one_of_dotnets_types_is_the_one_meant()
    {
        using var scratch = new Scratch();
        Library.Write(
            Path.Combine(scratch.Folder, "Old.dll"),
            "namespace System { public class HashCode { public int Six = 6; } }"
        );
        const string Code = "#r \"Old.dll\"\nnew HashCode().Six\n";
        Assert.All([Tool.Run(["eval", Code], "", scratch.Folder), Tool.Run([], Code, scratch.Folder)], run =>
            Assert.Equal(new Tool(0, "6\n", ""), run)
        );
    }

    [Fact]
    public void A_package_is_restored_once_with_its_dependency_and_its_native_library()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "NuGet.Config",
            "<configuration><packageSources><clear /><add key=\"here\" value=\"feed\" /></packageSources></configuration>"
        );
        var inner = Library.Write(
            Path.Combine(scratch.Folder, "Inner/lib/net10.0/Inner.dll"),
            "public class Inner { [System.Runtime.InteropServices.DllImport(\"packed\")] "
                + "public static extern uint CompressionNative_Crc32(uint crc, byte[] bytes, int length); }"
        );
        Library.Write(Path.Combine(scratch.Folder, "Outer/lib/net10.0/Outer.dll"), "public class Outer : Inner { }", inner);

        // Any native library will do, and .NET brings one on every system.
        var native = Directory
            .GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*System.IO.Compression.Native.*")
            .First(path => !path.EndsWith(".a", StringComparison.Ordinal));
        File.Copy(
            native,
            scratch.Write($"Inner/runtimes/{RuntimeInformation.RuntimeIdentifier}/native/packed{Path.GetExtension(native)}", ""),
            overwrite: true
        );
        Pack(scratch, "Inner", "");
        Pack(scratch, "Outer", "<dependency id=\"Inner\" version=\"1.0.0\" />");

        const string Code =
            "#r \"nuget: Outer, 1.0.0\"\nOuter.CompressionNative_Crc32(0, \"123456789\"u8.ToArray(), 9).ToString(\"x\")\n";
        Tool Run(string input, params string[] args) =>
            Tool.Run(args, input, scratch.Folder, ("NUGET_PACKAGES", Path.Combine(scratch.Folder, "restored")));
        scratch.Write("s.csx", Code);
        Assert.Equal(new Tool(0, "cbf43926\n", "Restoring Outer 1.0.0…\n"), Run("", "run", "s.csx"));
        Assert.Equal(new Tool(0, "cbf43926\n", ""), Run("", "run", "s.csx"));
        Assert.Equal(new Tool(0, "cbf43926\n", ""), Run(Code));

        var absent = Run("", "eval", "#r \"nuget: Outer, 2.0.0\"");
        Assert.Equal((2, true), (absent.ExitCode, absent.Error.Contains("Cannot restore Outer 2.0.0", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_package_gets_its_own_version_of_an_assembly_that_the_tool_has_too()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "NuGet.Config",
            "<configuration><packageSources><clear /><add key=\"here\" value=\"feed\" /></packageSources></configuration>"
        );
        var newer = Library.Write(
            Path.Combine(scratch.Folder, "Newer/lib/net10.0/Microsoft.Extensions.DependencyInjection.Abstractions.dll"),
            "[assembly: System.Reflection.AssemblyVersion(\"99.0\")] public class Late { public int Year = 2099; }"
        );
        Library.Write(Path.Combine(scratch.Folder, "Newer/lib/net10.0/Newer.dll"), "public class User : Late { }", newer);
        Pack(scratch, "Newer", "");

        const string Code = "#r \"nuget: Newer, 1.0.0\"\nLate late = new User();\nlate.Year\n";
        var packages = ("NUGET_PACKAGES", Path.Combine(scratch.Folder, "restored"));
        Assert.Equal("2099\n", Tool.Run(["eval", Code], "", scratch.Folder, packages).Out);
        Assert.Equal("1\n2099\n", Tool.Run([], "1\n" + Code, scratch.Folder, packages).Out);
    }

    [Theory]
    [InlineData("#r \"nuget: Outer\"", "one exact version")]
    [InlineData("#r \"nuget: <b>$(x), 1.0\"", "one exact version")]
    [InlineData("#r \"nuget: A, 1.0\"\n#r \"nuget: a, 2.0\"", "Choose one version")]
    [InlineData("#r \"absent.dll\"", "path of a .dll")]
    [InlineData("#load \"absent.csx\"\n1", "beside the file")]
    public void A_wrong_directive_says_what_to_write(string code, string advice) =>
        Assert.Contains(advice, Sitting.Of(code).Error);

    private static void Pack(Scratch scratch, string name, string dependencies)
    {
        scratch.Write(
            $"{name}/{name}.nuspec",
            $"<package><metadata><id>{name}</id><version>1.0.0</version><authors>Tests</authors>"
                + $"<description>Made up</description><dependencies>{dependencies}</dependencies></metadata></package>"
        );
        ZipFile.CreateFromDirectory(
            Path.Combine(scratch.Folder, name),
            Path.Combine(Directory.CreateDirectory(Path.Combine(scratch.Folder, "feed")).FullName, $"{name}.1.0.0.nupkg")
        );
    }
}
