// From a raw file to the attack rates: a made-up outbreak after a wedding banquet on 15 June 2024.
//     epi run scripts/cleaning.csx
const string Dinner = "2024-06-15 20:00";

// The form has a tick for each symptom, so a blank there means no. An age of 999 means unknown.
var sick = AnyOf("diarrhea", "vomiting").MissingAsNo();
var illBefore = (Column("hours") < 0).MissingAsNo();

var guests = Read("data/banquet.csv", missing: [Column("age").Is(999)])
    .Distinct("id")
    .Where(Column("role").Is("guest"))
    .With("sex", Column("sex").Recode(("F", "female"), ("M", "male")))
    .With("hours", Column("onset date").At("onset time").Since(Dinner, Hours(1)))
    .Where(illBefore.Not().Named("well before dinner"))
    .With("case", sick.And(Column("hours") <= 72));

Show(guests.Flow());
Show(guests.By("case").TableOne(["age", "sex"]));

// The incubation period, and what the laboratory found. Only some cases were tested, as the join says.
var cases = guests.Where("case");
Show(cases.Median("hours"));
Show(cases.Join(Read("data/banquet-lab.csv"), "id").Frequencies(Column("stool").OrElse("not tested")));

Show(guests.AttackRates("case", "chicken", "salad", "tiramisu", "fruit"));
