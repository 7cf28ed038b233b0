using System.Text.Json.Nodes;

namespace Epi.Properties.Commands;

/// <summary>What needs no Jupyter. The kernel itself is tested by Jupyter's own client, in tests/jupyter.</summary>
public class JupyterTests
{
    [Fact]
    public void The_kernel_is_registered_with_a_command_that_exists_and_refuses_a_scheme_it_cannot_check()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Tool.Run(["jupyter", "install"], environment: ("JUPYTER_DATA_DIR", scratch.Folder)).ExitCode);
        var spec = JsonNode.Parse(File.ReadAllText(Path.Combine(scratch.Folder, "kernels", "epi", "kernel.json")))!;
        string[] command = [.. spec["argv"]!.AsArray().Select(word => $"{word}")];
        Assert.Equal(["jupyter", "kernel", "{connection_file}"], command[^3..]);
        Assert.All(command[..^3], file => Assert.True(File.Exists(file), file));

        var run = Tool.Run([
            "jupyter",
            "kernel",
            scratch.Write("c.json", """{"transport": "tcp", "key": "k", "signature_scheme": "hmac-md5"}"""),
        ]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("only with hmac-sha256", run.Error);
    }

    [Fact]
    public void No_other_command_loads_the_kernels_libraries_or_compiles_against_them()
    {
        const string Code =
            "AppDomain.CurrentDomain.GetAssemblies().Count(each => each.FullName.Contains(\"NetMQ\") || each.FullName.Contains(\"ServiceModel\"))";
        Assert.Equal("0\n", Tool.Run(["eval", Code]).Out);
        Assert.DoesNotContain(Script.Compiling.References.Standard, reference =>
            reference.Display!.Contains("ServiceModel.Primitives")
        );
    }
}
