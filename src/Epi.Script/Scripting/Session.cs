using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace Epi.Script.Scripting;

/// <summary>Compiles and runs submissions, each of which sees the variables of those before.</summary>
internal sealed class Session
{
    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    // LanguageExt is referenced but not imported: its HashSet<>, Range and others would clash with .NET's.
    private static readonly ScriptOptions Options = ScriptOptions.Default
        .WithLanguageVersion(LanguageVersion.Latest)
        .AddReferences(typeof(Prelude).Assembly, typeof(Effects).Assembly, typeof(LanguageExt.Unit).Assembly)
        .AddImports("System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading.Tasks")
        .AddImports("Epi", "Epi.Prelude", "Epi.Script.Effects")
        .WithFileEncoding(Encoding.UTF8);

    private ScriptState<object?>? state;

    /// <summary>Whether the code could be run as it stands, or with only its last semicolon added.</summary>
    public static bool IsComplete(string code) => IsWhole(code) || LacksOnlySemicolon(code);

    /// <summary>Runs the code. With a <paramref name="path"/>, errors name that file and <c>#load</c> starts from it.</summary>
    public async Task<Outcome> Run(string code, string? path = null)
    {
        if (!IsWhole(code) && LacksOnlySemicolon(code)) code += "\n;";
        var options = Options.WithFilePath(path ?? "").WithEmitDebugInformation(path is not null)
            .WithSourceResolver(ScriptSourceResolver.Default.WithBaseDirectory(Environment.CurrentDirectory));
        var script = state?.Script.ContinueWith<object?>(code, options) ?? CSharpScript.Create<object?>(code, options);
        var errors = script.Compile().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToArray();
        if (errors.Length > 0) return new Outcome.DidNotCompile(string.Join('\n', errors.Select(ErrorText.Of)));

        state = await (state is null ? script.RunAsync(catchException: _ => true) : script.RunFromAsync(state, _ => true));
        return state.Exception is { } exception ? new Outcome.Threw(ErrorText.Of(exception)) : new Outcome.Finished(state.ReturnValue);
    }

    private static bool LacksOnlySemicolon(string code) =>
        SyntaxFactory.ParseSyntaxTree(code + "\n;", Parsing).GetDiagnostics().All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);

    private static bool IsWhole(string code) => SyntaxFactory.IsCompleteSubmission(SyntaxFactory.ParseSyntaxTree(code, Parsing));
}
