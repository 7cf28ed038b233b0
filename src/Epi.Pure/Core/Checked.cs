namespace Epi;

/// <summary>Joins validations so that independent problems accumulate, and no failure is ever left without a problem.</summary>
internal static class Checked
{
    public static Validation<Problem, T> Ok<T>(T value) => Validation<Problem, T>.Success(value);

    public static Validation<Problem, T> Fail<T>(IEnumerable<Problem> problems) =>
        Validation<Problem, T>.Fail(problems.Distinct().ToSeq().Strict());

    public static Validation<Problem, T> Present<T>(T? value, string name = "The value") =>
        value is null ? Problems.Missing(name) : Ok(value);

    /// <summary>The value of a validation that is already known to have succeeded.</summary>
    public static T Unwrap<T>(this Validation<Problem, T> value) => (T)value;

    /// <summary>What a validation or an option of any type holds: its value, its problems, or null. Anything else is itself.</summary>
    public static object? Inside(object? value) =>
        value switch
        {
            IOptional option => option.IsSome ? Inside(option.MatchUntyped(some => some, () => new object())) : null,
            ValueType
                when value.GetType() is { IsGenericType: true } type
                    && type.GetGenericTypeDefinition() == typeof(Validation<,>) => Inside(
                type.GetProperty(nameof(Validation<,>.Case))!.GetValue(value)
            ),
            _ => value,
        };

    public static Problem[] Faults<T>(this Validation<Problem, T> value) =>
        value.IsSuccess ? []
        : value.FailToSeq() is { IsEmpty: false } problems ? [.. problems]
        : [Problems.NoValue()];

    public static Validation<Problem, TOut> Then<T, TOut>(
        this Validation<Problem, T> a,
        Func<T, Validation<Problem, TOut>> next
    ) => a.IsSuccess ? next(a.Unwrap()) : Fail<TOut>(a.Faults());

    public static Validation<Problem, TOut> To<T, TOut>(this Validation<Problem, T> a, Func<T, TOut> next) =>
        a.IsSuccess ? Ok(next(a.Unwrap())) : Fail<TOut>(a.Faults());

    public static Validation<Problem, TOut> Then<T1, T2, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B) all,
        Func<T1, T2, Validation<Problem, TOut>> next
    ) =>
        all.A.IsSuccess && all.B.IsSuccess
            ? next(all.A.Unwrap(), all.B.Unwrap())
            : Fail<TOut>([.. all.A.Faults(), .. all.B.Faults()]);

    public static Validation<Problem, TOut> Then<T1, T2, T3, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B, Validation<Problem, T3> C) all,
        Func<T1, T2, T3, Validation<Problem, TOut>> next
    ) =>
        all.A.IsSuccess && all.B.IsSuccess && all.C.IsSuccess
            ? next(all.A.Unwrap(), all.B.Unwrap(), all.C.Unwrap())
            : Fail<TOut>([.. all.A.Faults(), .. all.B.Faults(), .. all.C.Faults()]);

    public static Validation<Problem, TOut> Then<T1, T2, T3, T4, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B, Validation<Problem, T3> C, Validation<Problem, T4> D) all,
        Func<T1, T2, T3, T4, Validation<Problem, TOut>> next
    ) =>
        all.A.IsSuccess && all.B.IsSuccess && all.C.IsSuccess && all.D.IsSuccess
            ? next(all.A.Unwrap(), all.B.Unwrap(), all.C.Unwrap(), all.D.Unwrap())
            : Fail<TOut>([.. all.A.Faults(), .. all.B.Faults(), .. all.C.Faults(), .. all.D.Faults()]);

    public static Validation<Problem, TOut> To<T1, T2, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B) all,
        Func<T1, T2, TOut> next
    ) => all.Then((a, b) => Ok(next(a, b)));

    public static Validation<Problem, TOut> To<T1, T2, T3, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B, Validation<Problem, T3> C) all,
        Func<T1, T2, T3, TOut> next
    ) => all.Then((a, b, c) => Ok(next(a, b, c)));

    public static Validation<Problem, TOut> To<T1, T2, T3, T4, TOut>(
        this (Validation<Problem, T1> A, Validation<Problem, T2> B, Validation<Problem, T3> C, Validation<Problem, T4> D) all,
        Func<T1, T2, T3, T4, TOut> next
    ) => all.Then((a, b, c, d) => Ok(next(a, b, c, d)));

    /// <summary>
    /// Every value, or the problems of those that failed: the first twenty, for a long list that is wrong throughout.
    /// </summary>
    public static Validation<Problem, T[]> Every<T>(this IEnumerable<Validation<Problem, T>> items)
    {
        var (values, problems) = (new List<T>(), new List<Problem>());
        foreach (var item in items)
        {
            if (item.IsSuccess)
                values.Add(item.Unwrap());
            else if (problems.Count < 20)
                problems.AddRange(item.Faults());
        }

        return problems.Count == 0 ? Ok(values.ToArray()) : Fail<T[]>(problems);
    }
}
