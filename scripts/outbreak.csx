// Which food caused the outbreak of gastroenteritis after a church supper in Oswego County, New York, in 1940?
// The data are a teaching case of the US Centers for Disease Control and Prevention; see data/README.md.

var supper = Read("data/oswego.csv");

// Every food, with the share who fell ill among those who ate it and those who did not.
Show(supper.AttackRates(outcome: "ill"));

// One food stands out.
supper.Cohort(exposure: "vanilla.ice.cream", outcome: "ill").Analyze()
