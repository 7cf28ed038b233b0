using System.Text.RegularExpressions;
using Epi.Script.Compiling;
using Microsoft.CodeAnalysis;

namespace Epi.Script.Help;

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
internal static partial class Reference
{
    private static readonly Lazy<Entry[]> Found = new(Find);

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
        var compilation = Compiler.Sketch(new(""), null).GetCompilation();
        var effects = compilation.GetTypeByMetadataName(typeof(Effects).FullName!)!;
        var types = compilation
            .GetTypeByMetadataName(typeof(Prelude).FullName!)!
            .ContainingNamespace.GetTypeMembers()
            .Concat(effects.ContainingNamespace.ContainingNamespace.GetTypeMembers())
            .Concat(effects.ContainingNamespace.GetTypeMembers())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .OrderBy(type => type.Name != nameof(Prelude));
        var preludeTopics = PreludeTopics();

        string? TopicOf(INamedTypeSymbol type, ISymbol member) =>
            type.Name switch
            {
                nameof(Prelude) => preludeTopics.GetValueOrDefault(member.Name, "other"),
                nameof(Lesson) => "lessons",
                nameof(Effects) => "input-output",
                var name => name.EndsWith("Methods", StringComparison.Ordinal) ? Hyphenated(name[..^"Methods".Length]) : null,
            };

        return
        [
            .. from type in types
            from symbol in type.GetMembers()
                .Concat(type.GetTypeMembers().Where(block => block.IsExtension).SelectMany(block => block.GetMembers()))
                .Prepend(type)
            where
                symbol
                    is { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true }
                        and not INamedTypeSymbol { IsStatic: true, MightContainExtensionMethods: true }
            let doc = XmlDocs.Of(symbol)
            where doc is not null
            let topic = symbol is ITypeSymbol ? null : TopicOf(type, symbol)
            group new Entry(symbol, doc, topic) by (symbol.Kind, Signatures.Of(symbol)) into twins
            select twins.First(),
        ];
    }

    private static Dictionary<string, string> PreludeTopics()
    {
        var (topics, assembly) = (new Dictionary<string, string>(), typeof(Reference).Assembly);
        foreach (
            var file in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith($"{nameof(Prelude)}.", StringComparison.Ordinal))
        )
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(file)!);
            foreach (Match function in Declaration().Matches(reader.ReadToEnd()))
                topics.TryAdd(function.Groups[1].Value, Hyphenated(file.Split('.')[1]));
        }

        return topics;
    }

    private static string Hyphenated(string name) =>
        string.Concat(name.Select((letter, i) => i > 0 && char.IsUpper(letter) ? $"-{letter}" : $"{letter}")).ToLowerInvariant();

    [GeneratedRegex(@"^ +public static .*? (\w+)(?:<[\w, ]+>)?(?:\(| =>| \{)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
