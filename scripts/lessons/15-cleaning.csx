// From a messy file to Table 1
// Missing codes, copies, new columns and a flow diagram

Lesson.Part("Look first");
Lesson.Say("""
    Real files are typed by tired people. This made-up one holds a health check at a workplace, with the usual faults. Never mend
    such a file by hand. Leave it as it is, and write each mend as a step that anyone can run again.
    """);
var file = ExampleFile("checkup.csv");
var raw = Read(file);
Show(raw);
Lesson.Try("Look at the range of each number. Then draw the ages. Is anyone that old?", """raw.Histogram("age")""");
Lesson.Seen($"A few ages stand far from the rest. They are a code for unknown, and they pull the mean up to {raw.Mean("age")}.");

Lesson.Part("Codes for missing");
Lesson.Say("Tell Read what the code means. Name its column, since the same number could be a real value in another.");
var known = Read(file, missing: [Column("age").Is(999)]);
Show(known.Mean("age"));
Lesson.Say("Every result says how many rows it left out. Report that number.");
Lesson.Try("Was the median misled as much as the mean? Compare known with raw.", """raw.Median("age")""");
Lesson.Seen($"""
    The median moves only from {raw.Median("age")} to {known.Median("age")}. It asks which value is in the middle, and not how
    far out the others are.
    """);

Lesson.Part("Copies and spellings");
Lesson.Say("Each person should have one row, so look for an id that comes twice.");
Show(known.Duplicates("id").SortBy("id").Head());
Lesson.Say("These are exact copies, so the first of each will do. Had they differed, Epi would warn. Now count the sexes:");
var once = known.Distinct("id");
Show(once.Frequencies("sex"));
Lesson.Say("Only you can know that two of these are one thing. With replaces a column, or adds a new one.");
var tidy = once.With("sex",
    Column("sex").Recode(("F", "female"), ("M", "male")));
Lesson.Try("Check the mend. Always do.", """tidy.Frequencies("sex")""");
Lesson.Seen("Two values are left, and their counts add up to as many people as before.");

Lesson.Part("New columns, and who is in the study");
Lesson.Say("The body mass index is weight over height in meters, squared. Where either is missing, so is the index.");
var study = tidy
    .With("bmi", Column("kg") / (Column("cm") / 100).Pow(2))
    .Where(Column("age") >= 18);
Show(study.Flow().Plot());
Lesson.Say("A paper shows this diagram, so that a reader can follow every person from the file to the analysis.");
Lesson.Try("Sort people by the usual cuts of the index.", """study.Frequencies(Column("bmi").Bands(25, 30))""");
Lesson.Seen("Each band holds its lower edge. Those with no index are counted apart, and are in no band's share.");

Lesson.Part("Who are they?");
Lesson.Say("A paper's first table describes the people, usually with a column for the exposed and one for the unexposed.");
Show(study.By("smoker").TableOne(["age", "sex", "bmi"]));
Lesson.Say("""
    It has no p-values, since it describes these people and tests nothing. The standardized difference is the gap between the
    groups in standard deviations. Above about a tenth, and if that variable affects the outcome, think of confounding.
    """);
Lesson.Try("Describe the people by their outcome instead: put hypertension for smoker.",
    """study.By("smoker").TableOne(["age", "sex", "bmi"])""");
Lesson.Seen("Those with hypertension are older. Age differs by smoking too, so it could confound a comparison of the smokers.");

Lesson.Part("Exercises");
{
    var (people, mean, coded) = (10 * Lesson.Pick(15, 25), Lesson.Pick(58, 68), Lesson.Pick(3, 5));
    const int Code = 999;
    var rest = (double)people * mean - coded * Code;
    Lesson.Ask($"""
        In a made-up file of {people} people the mean age is {mean}. Then you find that {coded} of the ages are {Code}, for
        unknown. What is the mean of the known ages?
        """, rest / (people - coded), "Take the codes out of the sum of the ages, and those people out of the count.",
        (rest / people, "That counts the unknown ages as 0. Leave those people out of the count too."),
        (mean, "That is the mean with the codes still in."));
}
{
    var (yes, no, blank) = (Lesson.Pick(40, 60), Lesson.Pick(110, 140), Lesson.Pick(25, 40));
    Lesson.Ask($"Asked whether they smoke, {yes} say yes, {no} say no and {blank} leave it blank. What share should you report?",
        Proportion(yes, yes + no), "Divide by those who answered, and report the blanks beside it.",
        (Proportion(yes, yes + no + blank), "That counts every blank as a no. Divide by those who answered."),
        ((double)yes / no, "That is the odds."));
}
{
    var age = Lesson.Pick(30, 50);
    var isOld = Column("age") >= age;
    Lesson.Say($"""The health check is in ExampleFile("checkup.csv"). Take an age of {999} as unknown, and each id once.""");
    Lesson.Ask($"How many people are known to be {age} or older?", study.Where(isOld).Rows().OrThrow().Count,
        """Clean it as in the lesson, and ask for Frequencies(Column("age") >= …).""",
        (known.Where(isOld).Rows().OrThrow().Count, "That counts the copied rows twice. Use Distinct."),
        (raw.Where(isOld).Rows().OrThrow().Count, "That is from the raw file, with its codes and copies."));
}
{
    Lesson.Choose("One weight in your file is ten times any other. What should you do?",
        "Check it against the form, mend it or make it missing in your script, and say so.",
        hint: "Could someone else see what you did, and why?",
        ("Correct it in the spreadsheet.", "That leaves no trace. Keep the raw file as it is, and put the mend in the script."),
        ("Delete that person.", "That loses their other answers too. Only the one value is in doubt."));
}
