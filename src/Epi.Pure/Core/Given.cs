namespace Epi;

/// <summary>An argument that may be a plain value or another call's result, whose problems then travel on.</summary>
/// <typeparam name="T">What the function needs.</typeparam>
public readonly struct Given<T>
{
    private Given(Validation<Problem, T> value) => Value = value;

    internal Validation<Problem, T> Value { get; }

    /// <summary>Takes a plain value.</summary>
    public static implicit operator Given<T>(T value) => new(Checked.Present(value, "An argument"));

    /// <summary>Takes another call's result.</summary>
    public static implicit operator Given<T>(Validation<Problem, T> value) => new(value);
}
