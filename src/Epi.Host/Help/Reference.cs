using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Help;

/// <summary>
/// A documented function, property or type. One that can be called or asked for by a user of the façade has a topic.
/// </summary>
internal sealed record Entry(ISymbol Symbol, Doc Doc, string? Topic)
{
    public string Name => Symbol.Name;
}

/// <summary>
/// All that Epi offers, read from its assemblies and their XML docs, so that a new function needs no mention here.
/// Each façade file is a topic: <c>Prelude.Time.cs</c> is "time", and <c>CaseControlMethods.cs</c> is "case-control".
/// </summary>
internal static class Reference
{
    private static readonly Assembly[] Ours = [typeof(Prelude).Assembly, typeof(Reference).Assembly];

    // LanguageExt knows .NET's types as netstandard's, except in the page, where trimming has taken that out.
    private static readonly string[] Used =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "System.Collections",
        "LanguageExt.Core",
        .. OperatingSystem.IsBrowser() ? [] : new[] { "netstandard" },
    ];
    private static readonly Lazy<Entry[]> Found = new(Find);

    /// <summary>Knows Epi's assemblies, and has no code of its own.</summary>
    public static CSharpCompilation Compilation =>
        field ??= CSharpCompilation.Create(
            "help",
            references: [.. Ours.Concat(Used.Select(Assembly.Load)).Select(InMemory.ReferenceTo)]
        );

    public static IReadOnlyList<Entry> Entries => Found.Value;

    public static IEnumerable<IGrouping<string, Entry>> Topics =>
        Entries.Where(entry => entry.Topic is not null).GroupBy(entry => entry.Topic!);

    /// <summary>What a word names, whatever its case. The one with the shortest example is the plainest, and comes first.</summary>
    public static Entry[] Named(string word) =>
        [.. Entries.Where(entry => SameWord(entry.Name, word)).OrderBy(entry => entry.Doc.Example?.Length ?? int.MaxValue)];

    /// <summary>"risk ratio" is <c>RiskRatio</c>, and "line lists" is "line-list".</summary>
    public static bool SameWord(string a, string b) => Squeezed(a) == Squeezed(b);

    private static string Squeezed(string word) =>
        string.Concat(word.Where(char.IsLetterOrDigit)).ToUpperInvariant().TrimEnd('S');

    private static Entry[] Find()
    {
        var preludeTopics = PreludeTopics();
        string? TopicOf(INamedTypeSymbol type, ISymbol member) =>
            type.Name switch
            {
                nameof(Prelude) => preludeTopics.GetValueOrDefault(member.Name, "other"),
                "Lesson" => "lessons",
                "Effects" => "input-output",
                var name => name.EndsWith("Methods", StringComparison.Ordinal) ? Hyphenated(name[..^"Methods".Length]) : null,
            };

        var entries = new List<Entry>();
        foreach (var type in PublicTypes().OrderBy(type => type.Name != nameof(Prelude)))
        {
            var extensions = type.GetTypeMembers().Where(block => block.IsExtension).SelectMany(block => block.GetMembers());
            foreach (var symbol in type.GetMembers().Concat(extensions).Prepend(type).Where(IsOffered))
            {
                if (XmlDocs.Of(symbol) is { } doc)
                    entries.Add(new(symbol, doc, symbol is ITypeSymbol ? null : TopicOf(type, symbol)));
            }
        }

        // A chaining method and its twin for the plain value are one entry.
        return [.. entries.DistinctBy(entry => (entry.Symbol.Kind, Signatures.Of(entry.Symbol)))];
    }

    private static bool IsOffered(ISymbol symbol) =>
        symbol is { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true }
        && symbol is not INamedTypeSymbol { IsStatic: true, MightContainExtensionMethods: true };

    // The engine's types, and then the host's.
    private static IEnumerable<INamedTypeSymbol> PublicTypes()
    {
        var compilation = Compilation;
        return compilation
            .References.Take(Ours.Length)
            .Select(reference => (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(reference)!)
            .SelectMany(assembly => assembly.GlobalNamespace.GetNamespaceMembers().Where(space => space.Name == "Epi"))
            .SelectMany(epi => epi.GetNamespaceMembers().Where(space => space.Name == "Script").Prepend(epi))
            .SelectMany(space => space.GetTypeMembers())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public);
    }

    private static Dictionary<string, string> PreludeTopics()
    {
        var topics = new Dictionary<string, string>();
        var assembly = typeof(Reference).Assembly;
        foreach (var file in assembly.GetManifestResourceNames())
        {
            if (file.Split('.') is not [nameof(Prelude), var topic])
                continue;
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file)!);
            var root = CSharpSyntaxTree.ParseText(reader.ReadToEnd()).GetRoot();
            foreach (var member in root.DescendantNodes().OfType<MemberDeclarationSyntax>())
            {
                var name = member switch
                {
                    MethodDeclarationSyntax method => method.Identifier.Text,
                    PropertyDeclarationSyntax property => property.Identifier.Text,
                    _ => null,
                };
                if (name is not null && member.Modifiers.Any(SyntaxKind.PublicKeyword))
                    topics.TryAdd(name, Hyphenated(topic));
            }
        }

        return topics;
    }

    private static string Hyphenated(string name) =>
        string.Concat(name.Select((letter, i) => i > 0 && char.IsUpper(letter) ? $"-{letter}" : $"{letter}")).ToLowerInvariant();
}
