using Epi.Host.Hints;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Host.Compiling;

/// <summary>Code that is ready to run, with the text of each file that it loads.</summary>
internal sealed record Build(
    CSharpCompilation Compilation,
    Executable Code,
    string[] Warnings,
    Dictionary<string, string> Loaded
);

/// <summary>From text to code that runs: the one way in, for scripts, the prompt, the kernel and the page.</summary>
internal static class Pipeline
{
    public static CSharpCompilationOptions Options =>
        new(
            OutputKind.DynamicallyLinkedLibrary,
            usings: Syntax.Imports,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            // Starting threads costs more than a submission's few methods gain by them.
            concurrentBuild: false,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
        );

    public static CSharpCompilation Empty(CSharpCompilationOptions options, IEnumerable<MetadataReference> references) =>
        Create(new(""), null, options, references);

    /// <summary>The code as typed, for asking what it means. With none before it, it is a whole script.</summary>
    public static CSharpCompilation Sketch(Source source, CSharpCompilation? previous, ILoader loader, LoadedFiles? files = null)
    {
        var options = loader
            .Empty.Options.WithSourceReferenceResolver(files ?? new())
            .WithMetadataReferenceResolver(loader.Resolver);

        // A later submission inherits the usings and the assemblies.
        return previous is null
            ? Create(source, null, options, loader.Empty.ExternalReferences)
            : Create(source, previous, options.WithUsings(), []);
    }

    /// <summary>Compiles the code with its guards, or says why not.</summary>
    public static Build? Build(Source source, CSharpCompilation? previous, ILoader loader, out Outcome? failure)
    {
        var (files, code) = (new LoadedFiles(), source with { Code = Syntax.Terminated(source.Code) });
        var typed = Sketch(code, previous, loader, files);
        if ((failure = loader.AddPackages(ref typed)) is not null)
            return null;

        var guarded = typed
            .SyntaxTrees.Select(tree => (tree.FilePath, Code: Guards.Insert(typed, tree, atPrompt: previous is not null)))
            .ToArray();
        var final = guarded.All(file => file.Code is null)
            ? typed
            : Create(
                code with
                {
                    Code = guarded[^1].Code ?? code.Code,
                },
                previous,
                typed.Options.WithSourceReferenceResolver(files.Replacing(guarded.SkipLast(1))),
                typed.ExternalReferences
            );

        // Errors are those of the code as typed. Should the guards alone be at fault, the code runs without them.
        var executable = Emit(final, loader, out var errors);
        if (errors.Length > 0 && final != typed)
            executable = Emit(final = typed, loader, out errors);
        if (errors.Length == 0)
            return new(final, executable, [.. Slips.In(typed)], files.Texts);
        failure = new Outcome.DidNotCompile(CompileErrors.Text(errors, typed));
        return null;
    }

    private static Executable Emit(CSharpCompilation compilation, ILoader loader, out Diagnostic[] errors)
    {
        using MemoryStream image = new(),
            symbols = new();
        errors = [.. loader.Emit(compilation, image, symbols).Where(each => each.Severity == DiagnosticSeverity.Error)];
        return new(image.ToArray(), symbols.ToArray());
    }

    private static CSharpCompilation Create(
        Source source,
        CSharpCompilation? previous,
        CSharpCompilationOptions options,
        IEnumerable<MetadataReference> references
    )
    {
        var earlier = 0;
        for (var each = previous; each is not null; each = each.ScriptCompilationInfo!.PreviousScriptCompilation)
            earlier++;

        // The name must be like no other in any process, since the assembly may be cached.
        return CSharpCompilation.CreateScriptCompilation(
            $"{Executable.NamePrefix}{Guid.NewGuid()}",
            CSharpSyntaxTree.ParseText(source.Code, Syntax.Options, source.Path ?? "", Encoding.UTF8),
            references,
            options.WithScriptClassName(Executable.ClassPrefix + Digits.Count(earlier)),
            previous,
            typeof(object)
        );
    }
}
