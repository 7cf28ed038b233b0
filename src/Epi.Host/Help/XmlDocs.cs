using Microsoft.CodeAnalysis;

namespace Epi.Host.Help;

internal sealed record Doc(string Summary, string? Example);

/// <summary>The documentation comments of Epi's own members, as plain text.</summary>
internal static partial class XmlDocs
{
    private static readonly Lazy<Dictionary<string, XElement>> Members = new(() =>
        new[] { typeof(Prelude), typeof(XmlDocs) }
            .Select(type => Disk.Installed($"{type.Assembly.GetName().Name}.xml"))
            .Where(File.Exists)
            .SelectMany(path => XDocument.Load(path, LoadOptions.PreserveWhitespace).Descendants("member"))
            .DistinctBy(IdOf)
            .ToDictionary(IdOf)
    );

    public static Doc? Of(ISymbol symbol)
    {
        var declared = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        var member = Members.Value.GetValueOrDefault(declared.GetDocumentationCommentId() ?? "");
        if (member?.Element("summary") is not { } summary)
            return null;
        return new(Text(summary), member.Element("example") is { } example ? Runnable(Text(example)) : null);
    }

    private static string IdOf(XElement member) => (string?)member.Attribute("name") ?? "";

    private static string Text(XElement element) =>
        string.Join(' ', Flat(element).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string Flat(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute.Value: var target } => target.Split('(', '`')[0].Split('.', ':')[^1],
            XElement element => string.Concat(element.Nodes().Select(Flat)),
            _ => "",
        };

    // An example reads its data by a bare name. Shown like this, it runs in any folder.
    private static string Runnable(string example) =>
        ReadCall()
            .Replace(example, call =>
                File.Exists(Disk.Installed("data", call.Groups[1].Value))
                    ? $"Read(ExampleFile(\"{call.Groups[1].Value}\")"
                    : call.Value
            );

    [GeneratedRegex("""\bRead\("([\w.-]+)["]""")]
    private static partial Regex ReadCall();
}
