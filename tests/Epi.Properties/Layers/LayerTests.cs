namespace Epi.Properties.Layers;

/// <summary>
/// A folder may use those on the lines before its own. Folders on one line may use each other, but never in a loop.
/// </summary>
public class LayerTests
{
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Epi.Pure"] = ["Numerics", "Formulas Layout Core", "Values", "LineLists", Subjects, "Simulation", "Teaching", "Facade"],
        ["Epi.Host"] =
        [
            "Storage Display",
            "Running",
            "Files Drawing Code",
            "Plots Saving Help",
            "Hints Compiling Lessons Homework",
            "Facade",
        ],
        ["Epi.Script"] = ["Caching", "Scripting", "Compiling Terminals", "Repl", "Jupyter", "Commands"],
    };

    // Any folder of the engine that is named on no other line is a subject.
    private const string Subjects = "*";

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_uses_a_later_one_and_none_are_in_a_loop(string project)
    {
        var wrong = Wrong(Dependencies.Of(project), Layers[project]);
        Assert.True(wrong is [], string.Join('\n', wrong.Select(use => use.ToString()).Order()));
    }

    [Fact]
    public void The_real_dependencies_break_the_opposite_order()
    {
        var wrong = Wrong(Dependencies.Of("Epi.Script"), [.. Enumerable.Reverse(Layers["Epi.Script"])]);
        Assert.Contains(new Use("Commands", "RunCommand", "Compiling", "Compiler"), wrong);
    }

    [Fact]
    public void A_loop_among_equals_is_wrong()
    {
        Use[] loop = [new("A", "a", "B", "b"), new("B", "b", "C", "c"), new("C", "c", "A", "a")];
        Assert.Equal(loop, Wrong([.. loop, new("A", "a", "D", "d")], ["A B C D"]));
    }

    private static Use[] Wrong(Use[] uses, string[] layers)
    {
        int LayerOf(string folder)
        {
            var named = Array.FindIndex(layers, line => line.Split(' ').Contains(folder));
            var layer = named >= 0 ? named : Array.IndexOf(layers, Subjects);
            Assert.True(layer >= 0, $"Give the folder {folder} a place among the layers.");
            return layer;
        }

        var amongEquals = uses.Where(use => LayerOf(use.Folder) == LayerOf(use.UsedFolder))
            .ToLookup(use => use.Folder, use => use.UsedFolder);
        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && amongEquals[from].Any(next => Reaches(next, to, seen)));

        return Array.FindAll(uses, use =>
            LayerOf(use.UsedFolder) > LayerOf(use.Folder) || Reaches(use.UsedFolder, use.Folder, [])
        );
    }
}
