using System.Reflection;
using Epi.Host.Code;
using Epi.Host.Compiling;
using Epi.Host.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Web.Running;

/// <summary>Takes assemblies from memory, and runs code on the worker's one thread.</summary>
internal sealed class PageLoader : ILoader
{
    public static PageLoader Instance { get; } = new();

    public CSharpCompilation Empty { get; } = Pipeline.Empty(Pipeline.Options, Usable().Select(InMemory.ReferenceTo));

    public MetadataReferenceResolver? Resolver => null;

    public Outcome? AddPackages(ref CSharpCompilation typed) =>
        typed.SyntaxTrees.Any(tree => tree.GetCompilationUnitRoot().GetReferenceDirectives().Count > 0)
            ? new Outcome.DidNotCompile(
                "The page cannot add packages or libraries. Remove the #r line, or run this with the epi command."
            )
            : null;

    public IEnumerable<Diagnostic> Emit(CSharpCompilation compilation, Stream image, Stream symbols) =>
        compilation.Emit(image).Diagnostics;

    public Task<Outcome> Run(Job job, Func<Task<Outcome>> work)
    {
        Job.Current = job;
        return work();
    }

    // Those that the project file keeps whole, and whatever Epi's own functions mention.
    private static IEnumerable<Assembly> Usable()
    {
        Assembly[] ours = [typeof(Prelude).Assembly, typeof(Source).Assembly];
        string[] whole = ["Runtime", "Collections", "Linq", "Console", "Memory", "Runtime.Numerics", "Text.RegularExpressions"];
        var names = ours[0].GetReferencedAssemblies().Select(name => name.Name!).Union(whole.Select(name => $"System.{name}"));
        return [.. ours, .. names.Union(["System.Private.CoreLib"]).Select(Assembly.Load)];
    }
}
