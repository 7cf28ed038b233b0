namespace Epi;

/// <summary>
/// What reading a column gives: a value or its problems, and the doubts that arose on the way. Joining two keeps the doubts of
/// both, and <see cref="Selection.Read{T, TOut}"/> hands them on to a result.
/// </summary>
internal sealed record Traced<T>(Validation<Problem, T> Result, Provenance Provenance)
{
    public static implicit operator Traced<T>(Validation<Problem, T> result) => new(result, Provenance.None);

    public static implicit operator Traced<T>(T value) => Checked.Ok(value);

    public static implicit operator Traced<T>(Problem problem) => Checked.Fail<T>([problem]);

    public Traced<T> And(Provenance more) => this with { Provenance = Provenance.And(more) };

    public Traced<T> Warned(params IEnumerable<Warning?> warnings) => this with { Provenance = Provenance.Warned(warnings) };

    /// <summary>The same, with the doubts of every rule for the role that its value is used in.</summary>
    public Traced<T> As(Func<T, Use> role) => Result.IsSuccess ? Warned(Rules.Of(role(Result.Unwrap()))) : this;
}

internal static class Traces
{
    public static Traced<T> Traced<T>(this Validation<Problem, T> result) => result;

    public static Traced<T> Of<T>(T value) => value;

    public static Traced<TOut> Then<T, TOut>(this Traced<T> a, Func<T, Traced<TOut>> next)
    {
        var after = a.Result.IsSuccess ? next(a.Result.Unwrap()) : Checked.Fail<TOut>(a.Result.Faults());
        return after with { Provenance = a.Provenance.And(after.Provenance) };
    }

    public static Traced<TOut> To<T, TOut>(this Traced<T> a, Func<T, TOut> next) => new(a.Result.To(next), a.Provenance);

    public static Traced<TOut> Then<T1, T2, TOut>(this (Traced<T1> A, Traced<T2> B) all, Func<T1, T2, Traced<TOut>> next) =>
        new Traced<Traced<TOut>>((all.A.Result, all.B.Result).To(next), all.A.Provenance.And(all.B.Provenance)).Then(after =>
            after
        );

    public static Traced<TOut> To<T1, T2, TOut>(this (Traced<T1> A, Traced<T2> B) all, Func<T1, T2, TOut> next) =>
        all.Then((a, b) => Of(next(a, b)));

    public static Traced<T[]> Every<T>(this IEnumerable<Traced<T>> items)
    {
        Traced<T>[] all = [.. items];
        return new(
            all.Select(item => item.Result).Every(),
            all.Aggregate(Provenance.None, (sum, item) => sum.And(item.Provenance))
        );
    }
}
