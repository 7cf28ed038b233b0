// A whole cohort paper: does smoking raise the rate of the disease? The people are made up.
// For the paper itself: epi run scripts/cohort-paper.csx --report paper.docx

Show(Title("Smoking and the disease: a cohort study"));

// Who is in the study: each person once, if they were 45 or older at entry.
var people = Read("data/cohort.csv")
    .Distinct("id")
    .With("age", Column("born").AgeAt("entry"))
    .Where(Column("age") >= 45)
    .With("age group", Column("age").Bands(55, 65));
Show(Heading("Participants"));
Show(people.Flow().Plot());

// Table 1. Smokers are younger, so age will hide part of any effect.
Show(people.By("smoker").TableOne(["age", "age group", "marker"]));

// Rates and risks. Death before the disease competes with it.
var bySmoking = people.By("smoker").FollowUpByDates("entry", "exit", "disease", competing: "died");
Show(Heading("Results"));
Show(bySmoking);
Show(bySmoking.Rate().Per(Years(1000)));
Show(bySmoking.Risk(Years(10)));
Show(bySmoking.PlotRisk());

// Table 2: each factor by itself, and both together, on the same people.
var followUp = people.FollowUpByDates("entry", "exit", "disease", competing: "died");
var model = followUp.Cox(["smoker", "age group"]);
Show(SideBySide(("Crude", model.Univariable()), ("Adjusted", model)).Titled("Table 2. Hazard ratios of the disease"));
Show(model.HazardRatio("smoker").Interpret());

// What a reviewer will ask: are the hazards proportional, are three bands of age enough, and does another method agree?
Show(Heading("Checks"));
Show(model.ProportionalHazardsTest());
var smooth = followUp.Cox(["smoker", Column("age").Spline(47, 57, 67)]);
Show(smooth.HazardRatio("smoker"));
Show(smooth.PlotCurve("age", reference: 50));
var weighted = people.InverseWeighted("smoker", ["age"]);
Show(weighted);
weighted.FollowUpByDates("entry", "exit", "disease", competing: "died").Cox(["smoker"]).Interpret()
