using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Epi.Host.Code;
using Epi.Host.Hints;
using Epi.Host.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Web.Running;

/// <summary>Runs a submission, given the objects that hold the earlier ones' variables. It adds its own.</summary>
internal delegate Task<object?> Runner(object?[] submissions);

/// <summary>A submission that is ready to run, or the errors that say why it is not.</summary>
internal sealed record Build(Compilation Compilation, Runner Run, string[] Warnings, string? Errors = null);

/// <summary>From text to code that runs. The tool's <c>CSharpScript</c> cannot serve here, as it wants assemblies on a disk.</summary>
internal static class Compiler
{
    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        usings: Syntax.Imports,
        optimizationLevel: OptimizationLevel.Release,
        concurrentBuild: false,
        allowUnsafe: true
    );

    private static int made;

    private static MetadataReference[] References => field ??= [.. Usable().Select(InMemory.ReferenceTo)];

    /// <summary>The code as typed, for asking what it means.</summary>
    public static Compilation Sketch(Source source, Compilation? previous, LoadedFiles? files = null)
    {
        var name = Digits.Count(++made);
        return CSharpCompilation.CreateScriptCompilation(
            $"ℛ{name}",
            CSharpSyntaxTree.ParseText(source.Code, Syntax.Options, source.Path ?? "", Encoding.UTF8),
            References,
            Options.WithScriptClassName($"Submission#{name}").WithSourceReferenceResolver(files ?? new()),
            (CSharpCompilation?)previous,
            typeof(object)
        );
    }

    public static Build Build(Source source, Compilation? previous)
    {
        var (files, code) = (new LoadedFiles(), source with { Code = Syntax.Terminated(source.Code) });
        var typed = Sketch(code, previous, files);
        if (typed.SyntaxTrees.Any(tree => tree.GetCompilationUnitRoot().GetReferenceDirectives().Count > 0))
            return Failed(
                typed,
                "The page cannot add packages or libraries. Remove the #r line, or run this with the epi command."
            );

        var guarded = typed
            .SyntaxTrees.Select(tree => (tree.FilePath, Code: Guards.Insert(typed, tree, atPrompt: true)))
            .ToArray();
        var final = guarded.All(file => file.Code is null)
            ? typed
            : Sketch(code with { Code = guarded[^1].Code ?? code.Code }, previous, files.Replacing(guarded.SkipLast(1)));

        // Errors are those of the code as typed. Should the guards alone be at fault, the code runs without them.
        var run = Load(final, out var errors);
        if (errors.Length > 0 && final != typed)
            run = Load(final = typed, out errors);
        return errors.Length > 0 ? Failed(typed, CompileErrors.Text(errors, typed)) : new(final, run, [.. Slips.In(typed)]);
    }

    private static Build Failed(Compilation typed, string errors) => new(typed, Nothing, [], errors);

    private static Task<object?> Nothing(object?[] submissions) => Task.FromResult<object?>(null);

    private static Runner Load(Compilation compilation, out Diagnostic[] errors)
    {
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        errors = [.. emitted.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];

        // Comments and usings alone give no assembly, and no error.
        if (!emitted.Success)
            return Nothing;
        image.Position = 0;
        var script = AssemblyLoadContext.Default.LoadFromStream(image).GetType(compilation.Options.ScriptClassName!)!;
        return script.GetMethod("<Factory>")!.CreateDelegate<Runner>();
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
