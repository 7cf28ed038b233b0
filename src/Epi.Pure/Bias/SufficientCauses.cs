namespace Epi;

/// <summary>One component cause.</summary>
public sealed record ComponentCause
{
    internal ComponentCause(string name, double prevalence, bool necessary, Number attributableFraction) =>
        (Name, Prevalence, Necessary, AttributableFraction) = (name, prevalence, necessary, attributableFraction);

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The share of people who have it.</summary>
    public double Prevalence { get; }

    /// <summary>Whether it is part of every sufficient cause.</summary>
    public bool Necessary { get; }

    /// <summary>The share of cases that would not occur without it.</summary>
    public Number AttributableFraction { get; }
}

/// <summary>Rothman's causal pies: disease comes to those who have every component of at least one sufficient cause.</summary>
public sealed partial record SufficientCauses : Printable, IHasParts, IHasSentences
{
    private const int MostComponents = 20;

    private static readonly Grounds Independent = new(
        "The components occur independently, and there are no other causes.",
        "Rothman 1976"
    );

    private SufficientCauses(string[][] causes, Number risk, ComponentCause[] components) =>
        (Causes, Risk, Components) = (causes, risk, components);

    /// <summary>Each sufficient cause, as the names of its components.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Causes { get; }

    /// <summary>The share of people who complete at least one of them.</summary>
    public Number Risk { get; }

    /// <summary>The components, in the order given.</summary>
    public IReadOnlyList<ComponentCause> Components { get; }

    internal static Validation<Problem, SufficientCauses> Of(
        IEnumerable<IEnumerable<string>>? causes,
        IEnumerable<(string Component, double Prevalence)>? prevalences
    ) =>
        (
            Check.Each(causes, cause => Check.Each(cause, name => Check.Text(name, "A component's name"), "A sufficient cause")),
            Check.Each(prevalences, p =>
                (
                    Check.Text(p.Component, "A component's name"),
                    Check.Probability(p.Prevalence, $"The prevalence of {p.Component}")
                ).To((name, share) => (Name: name.Trim(), Share: share))
            )
        ).Then(
            (pies, parts) =>
            {
                var names = Array.ConvertAll(parts, part => part.Name);
                int Place(string name) =>
                    Array.FindIndex(names, known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
                if (names.Length > MostComponents)
                    return Problems.TooLarge(
                        "The number of components",
                        Digits.Count(names.Length),
                        Digits.Count(MostComponents)
                    );
                if (names.Where((name, i) => Place(name) != i).FirstOrDefault() is { } twice)
                    return Problems.UnclearValues($"{Words.Quote(twice)} has two prevalences.", "Give each component once.");
                if (pies.SelectMany(pie => pie).FirstOrDefault(name => Place(name) < 0) is { } unknown)
                    return Problems.LengthMismatch(
                        $"The component {Words.Quote(unknown)} has no prevalence.",
                        $"Add it, as in ({Words.Quote(unknown)}, 0.1)."
                    );
                return Of(
                    [.. pies.Select(pie => pie.Select(Place).Distinct().ToArray())],
                    names,
                    Array.ConvertAll(parts, part => part.Share)
                );
            }
        );

    Part[] IHasParts.Parts => [Part.Of(Risk), .. Components.Select(part => Part.Of(part.AttributableFraction, part.Name))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            var most = Components.MaxBy(part => part.AttributableFraction)!;
            return new Interpretation(
                $"In this model {Digits.Percent(Risk)} of people complete a sufficient cause, and fall ill.",
                $"Taking away \"{most.Name}\" would prevent {Digits.Percent(most.AttributableFraction)} of the cases, "
                    + "and no other component would prevent more.",
                "A case can be prevented through any of its components, so the fractions can sum past 100%."
            );
        }
    }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading("Sufficient causes: " + string.Join("; ", Causes.Select(cause => string.Join(" + ", cause)))),
            new Paragraph($"Risk: {Digits.Of(Risk)}", Strong: true),
            new Grid(
                [GridColumn.Words("Component"), new("Prevalence"), GridColumn.Words("Necessary"), new("Attributable fraction")],
                [
                    .. Components.Select(
                        Cell[] (c) =>
                            [c.Name, Cell.Percent(c.Prevalence), c.Necessary ? "yes" : "no", Cell.Percent(c.AttributableFraction)]
                    ),
                    ["Sum", "", "", Cell.Percent(Components.Sum(c => c.AttributableFraction))],
                ]
            ),
            new Remark("A case counts toward every component that it needed, so the fractions can sum past 100%."),
        ];

    // A person is the set of components that they have, written as bits.
    private static Validation<Problem, SufficientCauses> Of(int[][] pies, string[] names, double[] shares)
    {
        var (chance, ill) = (new double[1 << names.Length], new bool[1 << names.Length]);
        chance[0] = 1;
        foreach (var pie in pies)
            ill[pie.Sum(component => 1 << component)] = true;
        for (var c = 0; c < names.Length; c++)
        {
            for (var person = 0; person < 1 << c; person++)
                (chance[person], chance[person | (1 << c)]) = (chance[person] * (1 - shares[c]), chance[person] * shares[c]);
            for (var person = 0; person < ill.Length; person++)
                ill[person] |= ill[person & ~(1 << c)];
        }

        double Share(Func<int, bool> isCounted) =>
            Math.Min(1, Enumerable.Range(0, ill.Length).Where(isCounted).Sum(person => chance[person]));
        var risk = Expr.Call("P(all components of at least one of the {0} causes)", Share(person => ill[person]), pies.Length)
            .Called(Measure.Risk);
        if (risk.Value == 0)
            return Problems.NoInformation(
                "Nobody completes a sufficient cause, so there are no cases to attribute.",
                "Give prevalences above 0."
            );
        ComponentCause Component(string name, int c) =>
            new(
                name,
                shares[c],
                pies.All(pie => pie.Contains(c)),
                new Number(
                    (
                        Expr.Input("R′", $"risk that needs {name}", Share(person => ill[person] && !ill[person & ~(1 << c)]))
                        / risk
                    ).Called(Measure.AttributableFraction),
                    Independent
                )
            );
        return new SufficientCauses(
            [.. pies.Select(pie => Array.ConvertAll(pie, c => names[c]))],
            new(risk, Independent),
            [.. names.Select(Component)]
        );
    }
}
