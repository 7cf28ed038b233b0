namespace Epi.Script.Scripting;

/// <summary>A whole script as an assembly, which runs without the compiler.</summary>
/// <param name="Code">The assembly.</param>
/// <param name="Warnings">What to tell the user before each run.</param>
/// <param name="Libraries">What it needs at run time.</param>
/// <param name="Loaded">The text of each file that it loads.</param>
/// <param name="Referenced">The fingerprint of each assembly that it refers to, apart from Epi's and .NET's.</param>
internal sealed record CompiledScript(
    Executable Code,
    string[] Warnings,
    Libraries Libraries,
    Dictionary<string, string> Loaded,
    Dictionary<string, string> Referenced
)
{
    /// <summary>For a <see cref="JobThread"/>, which catches what it throws.</summary>
    public Outcome Run()
    {
        Libraries.Offer();
        return new Outcome.Finished(Code.Load()(new object?[2]).GetAwaiter().GetResult());
    }
}
