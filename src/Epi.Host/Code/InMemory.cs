using System.Reflection;
using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;

namespace Epi.Host.Code;

/// <summary>An assembly as the compiler sees it, read where it lies in memory. In a browser it is in no file.</summary>
internal static class InMemory
{
    public static unsafe MetadataReference ReferenceTo(Assembly assembly)
    {
        assembly.TryGetRawMetadata(out var start, out var length);
        return AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)start, length)).GetReference();
    }
}
