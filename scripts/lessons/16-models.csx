// Adjusting with a model
// Several confounders at once, and what not to adjust for

Lesson.Part("A town whose truth is known");
Lesson.Say("""
    These people were made by a computer, so we know what causes their heart disease. Age does, and so does smoking. Coffee does
    nothing at all, but smokers and older people drink more of it. The true odds ratios are:
    """);
var (ofCoffee, ofSmoking, ofTenYears) = (1, 3, 1.8);
var town = Read(ExampleFile("town.csv"));
Show(town.Head(4));
var crude = town.Cohort("coffee", "disease").OddsRatio();
Show(crude);
Lesson.Say($"Coffee seems to multiply the odds by {crude}, and the interval is well clear of the truth. That is no chance error.");
Lesson.Try("Find out why. How do the coffee drinkers differ?", """town.By("coffee").TableOne(["age", "smoker"])""");
Lesson.Seen("They are older, and far more of them smoke. Both cause the disease, so both are confounders.");

Lesson.Part("Holding other things fixed");
Lesson.Say("""
    Strata for every age and habit would each hold a handful of people. A logistic model makes an assumption instead: each term
    multiplies the odds by its own ratio, whatever the others are.
    """);
var model = town.Logistic("disease", ["coffee", "smoker", "age"]);
Show(model);
Lesson.Say($"""
    Coffee now has {model.OddsRatio("coffee")}, against the true {ofCoffee}, and smoking has {model.OddsRatio("smoker")}, against
    {ofSmoking}. The ratio for age looks small because it is for one year.
    """);
Lesson.Try("Compare two people ten years apart. Then try ten years at another age.", """model.Compare("age", 60, 50)""");
Lesson.Seen($"""
    It is {model.Compare("age", 60, 50)}, against the true {ofTenYears}, and the same at every age. The model assumes that. Here it
    is so, but in real data try bands or a spline.
    """);

Lesson.Part("Too little, and too much");
Lesson.Say("""
    A model can adjust only for what you give it. Nor is more always better. In this town, both coffee and heart disease send
    people to the clinic with palpitations. See what adjusting for a visit does:
    """);
var partly = town.Logistic("disease", ["coffee", "age"]);
var overdone = town.Logistic("disease",
    ["coffee", "smoker", "age", "clinic"]);
Show(Plot(("Crude", crude),
    ("Age", partly.OddsRatio("coffee")),
    ("Age, smoking", model.OddsRatio("coffee")),
    ("Age, smoking, clinic", overdone.OddsRatio("coffee"))));
Lesson.Say($"""
    Without smoking, {partly.OddsRatio("coffee")} is still confounded. With the clinic, coffee seems to protect. A visitor who drinks
    no coffee must have had another reason to come, and that is often the disease. Such a common effect is called a collider.
    """);
Lesson.Try("Would a test have warned you? Ask whether the clinic improves the model.", "overdone.LikelihoodRatioTest(model)");
Lesson.Seen("The p-value is tiny: the wrong model fits far better. Choose terms by what causes what, and not by tests.");

Lesson.Part("Back to risks");
Lesson.Say("""
    This disease is common, so an odds ratio overstates the risk ratio. But the model can predict each person's risk twice, as a
    smoker and as a non-smoker. The two averages are risks standardized to this town.
    """);
var smoking = model.Standardize("smoker");
Show(smoking.RiskRatio());
Show(smoking.RiskDifference().Per(100));
Lesson.Try("Do the same for coffee. What would the town gain by giving it up?",
    """model.Standardize("coffee").RiskDifference().Per(100)""");
Lesson.Seen("The difference is near 0, and its interval takes in 0. That is the truth, since coffee does nothing here.");

Lesson.Part("Exercises");
{
    var (yearly, years) = (Lesson.Pick(104, 109) / 100.0, Lesson.Pick(12, 20));
    Lesson.Ask($"A made-up model gives an odds ratio of {yearly} for each year of age. What is it for {years} years?",
        Math.Pow(yearly, years), "Each year multiplies the odds again, so raise the ratio to a power, with Math.Pow.",
        (1 + years * (yearly - 1), "You added the years' effects. In this model they multiply."),
        (years * yearly, "You multiplied the ratio by the years. Multiply it by itself, once for each year."));
}
{
    var (first, second) = (Lesson.Pick(25, 39) / 10.0, Lesson.Pick(26, 34) / 10.0);
    Lesson.Ask($"""
        A made-up model gives {first} for smoking and {second} for diabetes, and has no term for the two together. What is the
        odds ratio of a smoker with diabetes, against someone with neither?
        """, first * second, "Each term multiplies the odds, whatever the other is.",
        (first + second, "You added the two ratios. In this model they multiply."),
        (first + second - 1, "You added the two excesses. In this model the ratios multiply."));
}
{
    var age = Lesson.Pick(40, 60);
    var older = town.Where(Column("age") >= age);
    Lesson.Say("""The simulated town is in Read(ExampleFile("town.csv")), here called town.""");
    Lesson.Ask($"Among its people aged {age} or more, what is the odds ratio of disease for coffee, adjusted for smoker and age?",
        older.Logistic("disease", ["coffee", "smoker", "age"]).OddsRatio("coffee"),
        """Start from town.Where(Column("age") >= …), and go on to Logistic and OddsRatio as in the lesson.""",
        (older.Cohort("coffee", "disease").OddsRatio(), "That is the crude ratio. Put smoker and age in the model too."));
}
{
    Lesson.Choose("""
        You want the effect of exercise on heart disease, and you know how these relate to it. Which belongs in the model?
        """,
        "Age, which affects both exercise and the disease.",
        hint: "Adjust for common causes, and not for anything that exercise affects.",
        ("Fitness, which exercise improves.", "That is a step on the way. Adjusting for it hides part of the effect."),
        ("Hospital visits, for injuries from exercise or for the heart.",
            "That is a collider. Adjusting for it makes a false association."));
}
