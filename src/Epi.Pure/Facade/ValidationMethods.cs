using System.Diagnostics.CodeAnalysis;

namespace Epi;

/// <summary>Ways out of a <c>Validation</c>, beside its own <c>Match</c>, <c>ToOption</c> and query syntax.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The analyzer takes extension blocks for members of one name.")]
public static class ValidationMethods
{
    extension<T>(Validation<Problem, T> result)
    {
        /// <summary>Why there is no value; empty if there is one.</summary>
        public IReadOnlyList<Problem> Problems => result.Faults();
    }

    extension(Validation<Problem, Estimate> estimate)
    {
        /// <summary>The point estimate.</summary>
        public Validation<Problem, double> Value => estimate.To(e => e.Value);

        /// <summary>The lower confidence limit.</summary>
        public Validation<Problem, double> Lower => estimate.To(e => e.Lower);

        /// <summary>The upper confidence limit.</summary>
        public Validation<Problem, double> Upper => estimate.To(e => e.Upper);
    }

    extension(Validation<Problem, TestResult> test)
    {
        /// <summary>The two-sided p-value.</summary>
        public Validation<Problem, double> P => test.To(t => t.P);
    }

    /// <summary>Gives the value and true, or false if there are problems.</summary>
    /// <example>Prevalence(70, 1038).TryGet(out var prevalence) ? prevalence.Upper : 0</example>
    public static bool TryGet<T>(this Validation<Problem, T> result, [MaybeNullWhen(false)] out T value)
    {
        value = result.IsSuccess ? result.Unwrap() : default;
        return result.IsSuccess;
    }

    /// <summary>The value, or a <see cref="ProblemException"/> if there are problems. Nothing else in Epi throws.</summary>
    /// <example>Prevalence(70, 1038).OrThrow().Value * 100</example>
    public static T OrThrow<T>(this Validation<Problem, T> result) =>
        result.IsSuccess ? result.Unwrap() : throw new ProblemException(result.Faults());
}
