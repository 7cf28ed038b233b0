using System.Text;
using Epi.Host.Code;
using Epi.Host.Hints;
using Epi.Host.Running;
using Epi.Script.Caching;
using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;
using Earlier = Microsoft.CodeAnalysis.Scripting.Script;
using RoslynScript = Microsoft.CodeAnalysis.Scripting.Script<object?>;

namespace Epi.Script.Compiling;

/// <summary>Code that is ready to run, or the failure that says why it is not.</summary>
internal sealed record Build(RoslynScript Script, Outcome? Failure)
{
    public string[] Warnings { get; init; } = [];

    public Libraries Libraries { get; init; } = Libraries.None;

    public Dictionary<string, string> Loaded { get; init; } = [];

    public Dictionary<string, string> Referenced { get; init; } = [];
}

/// <summary>From text to code that runs: the one way in, for the prompt and for scripts.</summary>
internal static class Compiler
{
    private static readonly ScriptOptions Later = ScriptOptions
        .Default.WithReferences(Array.Empty<MetadataReference>())
        .WithLanguageVersion(LanguageVersion.Latest)
        .WithOptimizationLevel(OptimizationLevel.Release)
        .WithFileEncoding(Encoding.UTF8);

    private static readonly ScriptOptions First = Later.WithReferences(References.Standard).WithImports(Syntax.Imports);

    /// <summary>The code as typed, for asking what it means.</summary>
    public static RoslynScript Sketch(Source source, Earlier? previous) =>
        Create(source.Code, previous, Options(source, previous, new LoadedFiles(), new References()));

    /// <summary>Compiles a whole script, or says why not.</summary>
    public static CompiledScript? Compile(Source source, Store store, out Outcome? failure)
    {
        using MemoryStream image = new(),
            symbols = new();
        var build = Build(
            source,
            null,
            store,
            script =>
            {
                image.SetLength(0);
                symbols.SetLength(0);

                // Starting threads costs more than a script's few methods gain by them.
                var compilation = script.GetCompilation();
                return compilation
                    .WithOptions(compilation.Options.WithConcurrentBuild(false))
                    .Emit(image, symbols, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb))
                    .Diagnostics;
            },
            CancellationToken.None
        );
        failure = build.Failure;
        return failure is null
            ? new(image.ToArray(), symbols.ToArray(), build.Warnings, build.Libraries, build.Loaded, build.Referenced)
            : null;
    }

    /// <summary>Emits a submission into this process. <c>Script.Compile</c> would bind it a second time, for warnings.</summary>
    public static IEnumerable<Diagnostic> Load(RoslynScript script)
    {
        try
        {
            script.CreateDelegate();
            return [];
        }
        catch (CompilationErrorException e)
        {
            return e.Diagnostics;
        }
    }

    public static Build Build(
        Source source,
        Earlier? previous,
        Store store,
        Func<RoslynScript, IEnumerable<Diagnostic>> emit,
        CancellationToken stop
    )
    {
        var (files, references, code) = (new LoadedFiles(), new References(), Syntax.Terminated(source.Code));
        var options = Options(source, previous, files, references);
        var plain = Create(code, previous, options);

        var packages = Packages.Of(plain.GetCompilation(), source.Folder, store, stop);
        if (stop.IsCancellationRequested)
            return new(plain, new Outcome.Stopped());
        if (packages.Error is { } error)
            return new(plain, new Outcome.DidNotCompile(error));
        if (packages.Compile.Length > 0)
        {
            options = options.AddReferences(references.Of(packages.Compile));
            plain = Create(code, previous, options);
        }

        var typed = plain.GetCompilation();
        var guarded = typed
            .SyntaxTrees.Select(tree => (tree.FilePath, Code: Guards.Insert(typed, tree, atPrompt: previous is not null)))
            .ToArray();
        var script = guarded.All(file => file.Code is null)
            ? plain
            : Create(guarded[^1].Code ?? code, previous, options.WithSourceResolver(files.Replacing(guarded.SkipLast(1))));

        // Errors are those of the code as typed. Should the guards alone be at fault, the code runs without them.
        var errors = Errors(emit(script));
        if (errors.Length > 0 && script != plain)
        {
            script = plain;
            errors = Errors(emit(plain));
        }

        return errors.Length > 0
            ? new(plain, new Outcome.DidNotCompile(CompileErrors.Text(errors, typed)))
            : new(script, null)
            {
                Warnings = [.. Slips.In(typed)],
                Libraries = packages.Libraries.And(new([.. references.Direct], [])),
                Loaded = files.Texts,
                Referenced = references.Fingerprints,
            };
    }

    private static Diagnostic[] Errors(IEnumerable<Diagnostic> all) =>
        [.. all.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

    private static ScriptOptions Options(Source source, Earlier? previous, LoadedFiles files, References references) =>
        (previous is null ? First : Later)
            .WithFilePath(source.Path ?? "")
            .WithSourceResolver(files)
            .WithMetadataResolver(references)
            .WithEmitDebugInformation(
                previous is null || source.Path is not null || source.Code.Contains("#load", StringComparison.Ordinal)
            );

    private static RoslynScript Create(string code, Earlier? previous, ScriptOptions options) =>
        previous?.ContinueWith<object?>(code, options) ?? CSharpScript.Create<object?>(code, options);
}
