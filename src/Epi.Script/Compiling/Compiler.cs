using Epi.Host.Compiling;

namespace Epi.Script.Compiling;

/// <summary>Apart from <see cref="ToolLoader"/>, since code that so much as names that class loads the compiler.</summary>
internal static class Compiler
{
    /// <summary>Compiles a whole script, or says why not.</summary>
    public static CompiledScript? Compile(Source source, Store store, out Outcome? failure)
    {
        var loader = new ToolLoader(store, CancellationToken.None);
        return Pipeline.Build(source, null, loader, out failure) is { } build
            ? new(build.Code, build.Warnings, loader.Libraries, build.Loaded, loader.Referenced)
            : null;
    }
}
