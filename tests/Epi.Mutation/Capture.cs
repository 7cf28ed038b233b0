using Mono.Cecil;
using Mono.Cecil.Cil;
using Xunit;

namespace Epi.Mutation;

/// <summary>The only test that Stryker runs. It keeps the mutated assembly, which Stryker would delete.</summary>
public class Capture
{
    /// <summary>Copies it to <c>EPI_MUTATED</c>, with its <c>IsActive</c> made to call <see cref="Mutants.IsActive"/>.</summary>
    [Fact]
    public void Keep()
    {
        var to = Environment.GetEnvironmentVariable("EPI_MUTATED")!;
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        var from = Path.Combine(AppContext.BaseDirectory, Path.GetFileName(to));
        using var module = ModuleDefinition.ReadModule(from, new() { AssemblyResolver = resolver });

        // Stryker runs its tests once before it mutates anything.
        if (module.Types.SingleOrDefault(type => type.Name == "MutantControl") is not { } control)
            return;

        // If no mutant is reached, Stryker takes its coverage to have failed, and tries every one on this test.
        System
            .Reflection.Assembly.LoadFrom(from)
            .GetType(control.FullName)!
            .GetMethod(nameof(Mutants.IsActive))!
            .Invoke(null, [0]);
        var method = control.Methods.Single(each => each.Name == nameof(Mutants.IsActive));
        method.Body = new(method);
        var code = method.Body.GetILProcessor();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, module.ImportReference(typeof(Mutants).GetMethod(nameof(Mutants.IsActive))));
        code.Emit(OpCodes.Ret);
        module.Write(to);
    }
}
