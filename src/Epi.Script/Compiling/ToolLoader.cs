using System.Reflection;
using Epi.Host.Compiling;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Epi.Script.Compiling;

/// <summary>Takes assemblies from the disk and from packages, and runs code where Ctrl+C can stop it.</summary>
internal sealed class ToolLoader(Store store, CancellationToken stop) : ILoader
{
    private static readonly CSharpCompilation First = Pipeline.Empty(
        LettingLibrariesWin(Pipeline.Options.WithMetadataReferenceResolver(new References())),
        References.Standard
    );

    private readonly References references = new();
    private Libraries packaged = Libraries.None;

    public CSharpCompilation Empty => First;

    public MetadataReferenceResolver Resolver => references;

    public Libraries Libraries => packaged.And(new([.. references.Direct], []));

    public Dictionary<string, string> Referenced => references.Fingerprints;

    public Outcome? AddPackages(ref CSharpCompilation typed)
    {
        var packages = Packages.Of(typed, Source.FolderOf(typed.SyntaxTrees.Last().FilePath), store, stop);
        if (stop.IsCancellationRequested)
            return new Outcome.Stopped();
        if (packages.Error is { } error)
            return new Outcome.DidNotCompile(error);
        if (packages.Compile.Length > 0)
            typed = typed.AddReferences(references.Of(packages.Compile));
        packaged = packages.Libraries;
        return null;
    }

    // What is typed at the prompt has no line numbers, and its errors of syntax are told alone.
    public IEnumerable<Diagnostic> Emit(CSharpCompilation compilation, Stream image, Stream symbols)
    {
        var isScript = compilation.ScriptCompilationInfo!.PreviousScriptCompilation is null;
        if (
            !isScript
            && compilation.GetParseDiagnostics() is var slips
            && slips.Any(slip => slip.Severity == DiagnosticSeverity.Error)
        )
            return slips;
        var hasLines = isScript || compilation.SyntaxTrees.Any(tree => tree.FilePath != "");
        return compilation
            .Emit(image, hasLines ? symbols : null, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb))
            .Diagnostics;
    }

    public Task<Outcome> Run(Job job, Func<Task<Outcome>> work)
    {
        Libraries.Offer();
        return Task.FromResult(JobThread.Run(job, () => Wait(work()), stop));
    }

    // Ctrl+C interrupts this wait too, when the code has gone on elsewhere after an await. It may yet stop by itself.
    private static Outcome Wait(Task<Outcome> running)
    {
        try
        {
            return running.GetAwaiter().GetResult();
        }
        catch (ThreadInterruptedException)
        {
            return running.GetAwaiter().GetResult();
        }
    }

    // An old library may have its own copy of a type that .NET has since gained. Roslyn keeps the switch for that to itself.
    private static CSharpCompilationOptions LettingLibrariesWin(CSharpCompilationOptions options)
    {
        var flags = options.GetType().GetProperty("TopLevelBinderFlags", BindingFlags.Instance | BindingFlags.NonPublic)!;
        flags.SetValue(options, Enum.Parse(flags.PropertyType, "IgnoreCorLibraryDuplicatedTypes"));
        return options;
    }
}
