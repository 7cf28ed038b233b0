// Standardization
// Fair comparisons between populations of unlike age

Lesson.Part("Crude rates mislead");
Lesson.Say("Here are the deaths in two made-up places, among the young and the old.");
var port = Rates(("young", 30, Years(3000)), ("old", 30, Years(1000)));
var hill = Rates(("young", 5, Years(1000)), ("old", 225, Years(9000)));
Show(port);
Show(hill);
Lesson.Say("""
    The port has the higher rate at each age, and the lower rate over all. A crude rate is an average of the specific rates, with
    the population's own ages as the weights, and the hill is full of old people.
    """);
Lesson.Try("Give the port the hill's ages: a third as many young and nine times as many old, with their deaths to match.",
    "Rates((30, Years(3000)), (30, Years(1000))).Crude()");
Lesson.Seen($"""
    The port's crude rate rises to {Rates((10, Years(1000)), (270, Years(9000))).Crude().Per(Years(1000))} per thousand
    person-years, above the hill's {hill.Crude().Per(Years(1000))}. You have just standardized it.
    """);

Lesson.Part("Direct standardization");
Lesson.Say("Use the same weights for both. What would each place's rate be, if it had the ages of one standard population?");
double[] standard = [4000, 10_000];
Show(port.Standardize(standard).Per(Years(1000)));
Show(hill.Standardize(standard).Per(Years(1000)));
var ratio = port.StandardizedRatio(hill, standard);
Show(ratio);
Show(Plot(("Port", port.Standardize(standard)),
    ("Hill", hill.Standardize(standard))));
Lesson.Say($"""
    Now the port is {ratio.OrThrow().Value - 1:%} higher. A standardized rate is nobody's real rate. It is good only for comparing
    with others that use the same standard.
    """);
Lesson.Try("Follow the working.", "port.Standardize(standard).Explain()");
Lesson.Seen("Each age's rate is multiplied by that age's share of the standard, and the products are added.");

Lesson.Part("The standard matters");
var youthful = port.StandardizedRatio(hill, [10_000, 1000]);
Show(youthful);
Lesson.Say($"""
    With a young standard the ratio is {youthful}, and not {ratio}, because the port's excess is relatively greater among the
    young. So always name your standard, and look at the specific rates first. For real data, Epi has Standard.Who2000 and others.
    """);
Lesson.Try("Put all of the weight on the young, and then all on the old. What do you get?",
    "port.StandardizedRatio(hill, [1, 1])");
Lesson.Seen($"""
    You get the ratio of one age alone: {port.StandardizedRatio(hill, [1, 0])} for the young, and
    {port.StandardizedRatio(hill, [0, 1])} for the old. Every standard gives something between.
    """);

Lesson.Part("Indirect standardization");
Lesson.Say("""
    A small population has too few deaths for steady rates at each age. So turn the question round: how many deaths would the
    port have had at the hill's rates? The standardized mortality ratio (SMR) is the deaths observed, over those expected.
    """);
var expected = 3000 * 0.005 + 1000 * 0.025;
Show(expected);
var smr = port.Smr(hill);
Show(smr);
Lesson.Say($"""
    The port had {smr.OrThrow().Observed} deaths where {expected} were expected, which is {smr.OrThrow().Value - 1:%} more. An SMR
    is a standardized ratio too, whose standard is the port's own ages. Two places' SMRs use two different standards, so they
    cannot safely be compared with each other.
    """);
Lesson.Try("These weights are the port's own ages. Is the ratio the SMR? Then try the hill's.",
    "port.StandardizedRatio(hill, [3000, 1000])");
Lesson.Seen($"""
    With the port's ages it is the SMR, {smr}. With the hill's it is {port.StandardizedRatio(hill, [1000, 9000])}, from the very
    same rates.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (young, old) = (1000 * Lesson.Pick(6, 9), 1000 * Lesson.Pick(1, 2));
    var (low, high, unit) = (Lesson.Pick(4, 7), Lesson.Pick(36, 48), Years(1000));
    var mine = Rates(("young", low * young / 1000, Years(young)), ("old", high * old / 1000, Years(old)));
    var (few, many) = (100 * Lesson.Pick(25, 35), 100 * Lesson.Pick(60, 80));
    Lesson.Say("These are the deaths among some miners.");
    Show(mine);
    Lesson.Ask($"Standardize their rate to {few} young and {many} old people. What is it, per thousand person-years?",
        mine.Standardize([few, many]).Per(unit), "Multiply each rate by its weight, add, and divide by the sum of the weights.",
        (mine.Crude().Per(unit), "That is the crude rate, weighted by the miners' own ages."),
        ((low + high) / 2.0, "That is the plain mean of the two rates. Weight them by the standard."),
        (mine.Standardize([few, many]), "That is per one person-year. Multiply it by a thousand."));

    var (nationLow, nationHigh) = (Lesson.Pick(2, 3), Lesson.Pick(20, 26));
    var result = mine.Smr([nationLow / unit, nationHigh / unit]).OrThrow();
    Lesson.Ask($"""
        The nation's rates are {nationLow} for the young and {nationHigh} for the old, per thousand person-years. How many deaths
        would you expect among the miners at those rates?
        """, result.Expected, "Multiply each of the nation's rates by the miners' person-years at that age, and add.",
        (result.Observed, "That is the number observed. Use the nation's rates."),
        ((nationLow + nationHigh) / 2.0 * (young + old) / 1000, "You averaged the two rates. Apply each to its own age."));
    Lesson.Ask("What is the miners' SMR, as a ratio?", result, "Divide the deaths observed by those expected.",
        (1 / result.Value, "That is turned round. The observed go above the line."),
        (100 * result.Value, "That is the SMR times a hundred, as some reports print it. Give the ratio."),
        (result.Value - 1, "That is the relative excess. The SMR is the ratio itself."));
}
{
    Lesson.Choose("""
        A small island has had twelve deaths from a cancer, spread over many ages. How should you compare it with the nation?
        """,
        "By an SMR: apply the nation's rates to the island's ages.",
        hint: "Whose rates at each age are steady enough to use?",
        ("By direct standardization: apply the island's rates to the nation's ages.",
            "Those rates rest on one death or none. A large weight would magnify their chance errors."),
        ("By the two crude rates.", "That leaves age to confound them. The island may simply be older."));
}
