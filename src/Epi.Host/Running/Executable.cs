using System.Runtime.Loader;

namespace Epi.Host.Running;

/// <summary>
/// Runs a submission, given the objects that hold the earlier ones' variables. It adds its own in the next free place. The
/// first place is for a host's globals, of which there are none.
/// </summary>
internal delegate Task<object?> Runner(object?[] states);

/// <summary>A submission as an assembly, with its line numbers if it has any. It runs without the compiler.</summary>
internal sealed record Executable(byte[] Image, byte[] Symbols)
{
    /// <summary>What the assembly's name starts with, by which a frame of a stack is known for the user's.</summary>
    public const char NamePrefix = 'ℛ';

    /// <summary>How the class that holds a submission's code is named, before the number of those that it follows.</summary>
    public const string ClassPrefix = "Submission#";

    public Runner Load(string scriptClass = ClassPrefix + "0")
    {
        // The compiler emits nothing for only comments, usings and directives.
        if (Image.Length == 0)
            return _ => Task.FromResult<object?>(null);
        return AssemblyLoadContext
            .Default.LoadFromStream(new MemoryStream(Image), Symbols.Length == 0 ? null : new MemoryStream(Symbols))
            .GetType(scriptClass, throwOnError: true)!
            .GetMethod("<Factory>")!
            .CreateDelegate<Runner>();
    }
}
