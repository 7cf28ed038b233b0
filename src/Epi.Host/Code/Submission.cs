using Microsoft.CodeAnalysis;

namespace Epi.Host.Code;

/// <summary>A submission that left its mark: all of it, or only so many statements before it threw or was stopped.</summary>
internal sealed record Submission(Compilation Compilation, int? Statements);
