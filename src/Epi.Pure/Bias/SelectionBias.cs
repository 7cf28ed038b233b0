namespace Epi;

/// <summary>Each cell took part with its own probability.</summary>
internal sealed record SelectionBias(NamedBelief[] Parameters)
    : BiasModel(
        "selection",
        Parameters,
        new("Each cell's chance of being in the study is as given.", "Kleinbaum and others 1982")
    )
{
    /// <summary>The chances of cells a, b, c and d, with what their arguments are called.</summary>
    public static Validation<Problem, BiasModel> Of(TableWords words, params (BiasParameter? Chance, string Name)[] four) =>
        four.Select(
                (p, i) =>
                    BiasParameter
                        .Positive(BiasParameter.Chance(p.Chance, p.Name), p.Name)
                        .To(belief => new NamedBelief("s" + "abcd"[i], $"chance of selection, {words.Cells[i]}", belief))
            )
            .Every()
            .To(BiasModel (all) => new SelectionBias(all));

    public override T[] Correct<T>(T a, T b, T c, T d, T[] parameters, T one) =>
        [a / parameters[0], b / parameters[1], c / parameters[2], d / parameters[3]];

    public override Func<Problem>? Impossible(Fourfold observed, double[] values) => null;
}
