using System.Runtime.Loader;
using Epi.Host.Running;

namespace Epi.Script.Scripting;

/// <summary>A whole script as an assembly, which runs without the compiler.</summary>
/// <param name="Image">The assembly.</param>
/// <param name="Symbols">Its line numbers, as a portable PDB.</param>
/// <param name="Warnings">What to tell the user before each run.</param>
/// <param name="Libraries">What it needs at run time.</param>
/// <param name="Loaded">The text of each file that it loads.</param>
/// <param name="Referenced">The fingerprint of each assembly that it refers to, apart from Epi's and .NET's.</param>
internal sealed record CompiledScript(
    byte[] Image,
    byte[] Symbols,
    string[] Warnings,
    Libraries Libraries,
    Dictionary<string, string> Loaded,
    Dictionary<string, string> Referenced
)
{
    // The compiler's own names. Every test that runs a script depends on them.
    private const string ScriptClass = "Submission#0";
    private const string EntryPoint = "<Factory>";

    public Outcome Run()
    {
        // The compiler emits nothing for a script of only comments and directives.
        if (Image.Length == 0)
            return new Outcome.Finished(null);
        Libraries.Offer();
        var assembly = AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(Image), new MemoryStream(Symbols));
        try
        {
            var start = assembly
                .GetType(ScriptClass, throwOnError: true)!
                .GetMethod(EntryPoint)!
                .CreateDelegate<Func<object?[], Task<object?>>>();

            // One slot for the host's globals, of which there are none, and one for the script's own variables.
            return new Outcome.Finished(start(new object?[2]).GetAwaiter().GetResult());
        }
        catch (Exception e)
        {
            return Outcome.Of(e);
        }
    }
}
