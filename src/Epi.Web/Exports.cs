using System.Runtime.InteropServices.JavaScript;
using Epi.Web.Calculating;
using Epi.Web.Running;

namespace Epi.Web;

/// <summary>What the page can ask. <c>page/protocol.ts</c> says what each does. Only the first works before <see cref="Prepare"/>.</summary>
internal static partial class Exports
{
    private static readonly Calculator Calculator = new();

    // Held as an object, since its type needs assemblies that are fetched late.
    private static object? workspace;

    private static Workspace Workspace => (Workspace)workspace!;

    [JSExport]
    public static string Calculate(string call, string? then) => Calculator.Show(call, then);

    [JSExport]
    public static void Prepare(byte[] kit)
    {
        workspace = new Workspace(kit);
        Workspace.WarmUp();
    }

    [JSExport]
    public static void PutFile(string name, byte[] contents) => Workspace.Folder.Put(name, contents);

    [JSExport]
    public static void RemoveFile(string name) => Folder.Remove(name);

    [JSExport]
    public static void Reset() => Workspace.Reset();

    [JSExport]
    public static Task<bool> Run(string code, int cell) => Workspace.Run(code, cell);

    [JSExport]
    public static void StartReport() => Workspace.StartReport();

    [JSExport]
    public static void EndReport(bool isWanted) => Workspace.EndReport(isWanted);

    [JSExport]
    public static string Complete(string code, int caret) => Workspace.Complete(code, caret);

    [JSExport]
    public static string Summary(string word) => Workspace.Summary(word);

    [JSExport]
    public static string ToScript(string[] cells) => NotebookFile.Write(cells);

    [JSExport]
    public static string[] FromScript(string script) => NotebookFile.Read(script);

    [JSExport]
    public static string Lessons() => Workspace.Lessons();

    [JSExport]
    public static string Join(string ours, string theirs) => Workspace.Join(ours, theirs);

    [JSExport]
    public static Task<bool> Learn(string lesson, string seed) => Workspace.Learn(lesson, seed);
}
