using System.Text.Json.Nodes;
using System.Xml.Linq;
using Epi.Script.Commands;

namespace Epi.Properties.Docs;

public class NoticeTests
{
    [Fact]
    public void Every_package_that_the_tool_ships_or_the_build_names_has_its_license_on_record()
    {
        var manifest = File.ReadAllText(Path.ChangeExtension(typeof(CommandLine).Assembly.Location, ".deps.json"));
        var shipped = JsonNode.Parse(manifest)!["libraries"]!
            .AsObject()
            .Where(library => $"{library.Value!["type"]}" == "package")
            .Select(library => library.Key.Split('/')[0])
            .ToArray();
        var named = XDocument
            .Load(Repository.PathOf("Directory.Packages.props"))
            .Descendants("PackageVersion")
            .Select(package => package.Attribute("Include")!.Value);
        var notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        Assert.Contains("AsyncIO", shipped);
        Assert.All(shipped.Union(named), package => Assert.Contains($"`{package}`", notices));
    }
}
