using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Host.Compiling;

/// <summary>What a front end decides about one submission: where its assemblies come from, and where it runs.</summary>
internal interface ILoader
{
    /// <summary>A first submission with no code, which has the options and the assemblies that all code gets.</summary>
    CSharpCompilation Empty { get; }

    /// <summary>What finds the assembly that a <c>#r</c> line names.</summary>
    MetadataReferenceResolver? Resolver { get; }

    /// <summary>Adds the packages that the code asks for, or says why not.</summary>
    Outcome? AddPackages(ref CSharpCompilation typed);

    IEnumerable<Diagnostic> Emit(CSharpCompilation compilation, Stream image, Stream symbols);

    Task<Outcome> Run(Job job, Func<Task<Outcome>> work);
}
