using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mono.Cecil;

namespace Epi.Properties.Layers;

/// <summary>A type of one folder that uses a type of another.</summary>
internal sealed record Use(string Folder, string Type, string UsedFolder, string UsedType)
{
    public override string ToString() => $"{Folder}/{Type} uses {UsedFolder}/{UsedType}";
}

/// <summary>What a project's compiled code really uses, folder by folder. Most of the engine is in one namespace.</summary>
internal static class Dependencies
{
    public static Use[] Of(string project)
    {
        var folders = FoldersOfTypes(Repository.PathOf($"src/{project}"));
        using var module = ModuleDefinition.ReadModule(Assembly.Load(project).Location);
        var uses = new HashSet<Use>();
        foreach (var type in module.GetTypes())
        {
            var user = Outermost(type).Name;
            if (!folders.TryGetValue(user, out var folder))
                continue;
            foreach (var used in Mentioned(type).SelectMany(Parts).Select(Outermost).Where(used => used.Scope == module))
            {
                if (folders.TryGetValue(used.Name, out var usedFolder) && usedFolder != folder)
                    uses.Add(new(folder, user, usedFolder, used.Name));
            }
        }

        return [.. uses];
    }

    // By each type's name in metadata, the top folder of the file that declares it.
    private static Dictionary<string, string> FoldersOfTypes(string root)
    {
        var folders = new Dictionary<string, string>();
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var folder = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[0];
            if (folder is "bin" or "obj")
                continue;
            var code = CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot();
            foreach (
                var type in code.DescendantNodes(node => node is not BaseTypeDeclarationSyntax)
                    .OfType<BaseTypeDeclarationSyntax>()
            )
            {
                var arity = (type as TypeDeclarationSyntax)?.Arity ?? 0;
                folders[arity == 0 ? type.Identifier.Text : $"{type.Identifier.Text}`{arity}"] = folder;
            }
        }

        return folders;
    }

    private static IEnumerable<TypeReference?> Mentioned(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.Fields.Select(each => each.FieldType),
            .. type.Methods.SelectMany(Signature),
            .. type.Methods.Where(method => method.HasBody).SelectMany(Body),
        ];

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        [
            method.DeclaringType,
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. (method as GenericInstanceMethod)?.GenericArguments ?? [],
        ];

    private static IEnumerable<TypeReference> Body(MethodDefinition method) =>
        method.Body.Instructions.SelectMany(instruction =>
            instruction.Operand switch
            {
                TypeReference type => [type],
                FieldReference field => [field.DeclaringType, field.FieldType],
                MethodReference called => Signature(called),
                _ => [],
            }
        );

    // List<Estimate>[] is made of List<> and Estimate.
    private static IEnumerable<TypeReference> Parts(TypeReference? type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification wrapper => Parts(wrapper.ElementType),
            _ => [type],
        };

    private static TypeReference Outermost(TypeReference type) => type.DeclaringType is { } outer ? Outermost(outer) : type;
}
