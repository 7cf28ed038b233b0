namespace Epi;

/// <summary>Finds a result's sentences: its own, or else those of the first estimate or test that it holds.</summary>
internal static class Interpreting
{
    public static Validation<Problem, Interpretation> Of<T>(Validation<Problem, T> result)
        where T : Printable =>
        result.Then(found => Own(found).To(sentences => found is Finding finding ? sentences.About(finding) : sentences));

    private static Validation<Problem, Interpretation> Own(Printable result)
    {
        if (result is IHasSentences own)
            return own.Interpretation;
        return Contents.Of(result).FirstOrDefault() is { } first ? Of(first.Result) : Problems.NothingTo("interpret");
    }
}
