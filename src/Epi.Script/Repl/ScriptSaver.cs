using Epi.Script.Compiling;

namespace Epi.Script.Repl;

/// <summary><c>#save</c>. It replaces a file only to add to what it wrote there itself.</summary>
internal sealed class ScriptSaver(Session session)
{
    private readonly Dictionary<string, (string Text, Submission First)> written = [];

    public Outcome Save(string file)
    {
        if (session.Submissions is not [var first, ..])
            return PromptCommands.Wrong("There is nothing to save yet.");
        if (!Path.HasExtension(file))
            file += ".csx";
        string? draft = null;
        try
        {
            var path = Path.GetFullPath(file);
            var isOurs =
                written.TryGetValue(path, out var before)
                && before.First == first
                && File.Exists(path)
                && File.ReadAllText(path) == before.Text;
            if (Path.Exists(path) && !isOurs)
                return PromptCommands.Wrong($"{file} exists already, and is left as it is. Choose another name.");
            if (!Directory.Exists(Source.FolderOf(path)))
                return PromptCommands.Wrong($"There is no folder {Source.FolderOf(path)}. Choose another place.");

            var text = Transcript.Of(session.Submissions, Source.FolderOf(path));
            File.WriteAllText(draft = $"{path}.{Guid.NewGuid():N}", text);
            File.Move(draft, path, overwrite: isOurs);
            written[path] = (text, first);
            WarnIfBroken(new Source(text, path));
            return PromptCommands.Said($"Saved. Run it with: epi run {(file.Contains(' ') ? $"\"{file}\"" : file)}");
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            if (draft is not null)
                Disk.Try(() => File.Delete(draft));
            var why = e is UnauthorizedAccessException ? "you may not write there." : e.Message;
            return PromptCommands.Wrong($"Cannot write {file}: {why} Choose another place.");
        }
    }

    private void WarnIfBroken(Source saved)
    {
        if (Compiler.Compile(saved, session.Store, out var failure) is null)
            Surroundings.Current.FrontEnd.Warn($"As one script it needs mending:\n{failure!.Error}");
    }
}
