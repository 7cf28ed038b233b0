// Does smoking raise the rate of the disease, once age is allowed for? The people are made up.
var people = Read("data/cohort.csv");
var age = Column("age").Bands(50, 60);

// The smokers are younger, so the crude ratio is too low.
Show(people.Crosstab(age, "smoker").RowShares());
Show(people.By(age).RateCohort("smoker", "disease", "years", Years(1)).Analyze());

// The same question, by standardizing and by regression.
var smokers = people.Where("smoker").By(age).Rates("disease", "years", Years(1));
var others = people.Where(Column("smoker").Not()).By(age).Rates("disease", "years", Years(1));
Show(smokers.Smr(others));
Show(people.Poisson("disease", "years", Years(1), ["smoker", "age"]));
