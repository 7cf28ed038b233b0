using Epi.Host.Display;
using Epi.Host.Running;
using LanguageExt;

namespace Epi.Properties.Files;

/// <summary>A front end that keeps what it is told.</summary>
internal sealed class Heard : FrontEnd
{
    public string Text { get; private set; } = "";

    /// <summary>A file's description, and all that was said when it was read.</summary>
    public static (Validation<Problem, Description> Description, string Told) Read(Func<Validation<Problem, LineList>> read) =>
        While(() => read().Describe());

    public static (T Result, string Told) While<T>(Func<T> work)
    {
        var (before, heard) = (Surroundings.Current, new Heard());
        Surroundings.Current = new(heard, []);
        var result = work();
        Surroundings.Current = before;
        return (result, Sitting.Flat(heard.Text));
    }

    public override void Write(IEnumerable<TextLine> lines) { }

    protected override void Present(Shown shown) { }

    protected override void Tell(string message, Emphasis emphasis) => Text += message + "\n";
}
