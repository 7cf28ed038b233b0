using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Properties.Support;

public static class Library
{
    /// <summary>Compiles an assembly, named as its file is.</summary>
    public static string Write(string path, string code, params string[] references)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = File.Create(path);
        var result = CSharpCompilation
            .Create(
                Path.GetFileNameWithoutExtension(path),
                [CSharpSyntaxTree.ParseText(code)],
                references
                    .Append(typeof(object).Assembly.Location)
                    .Select(reference => MetadataReference.CreateFromFile(reference)),
                new(OutputKind.DynamicallyLinkedLibrary)
            )
            .Emit(file);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return path;
    }
}
