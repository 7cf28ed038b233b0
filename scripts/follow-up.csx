// From dates of entry and exit to rates and risks, with death as a competing event. The people are made up.
var people = Read("data/cohort.csv");
var all = people.FollowUpByDates("entry", "exit", outcome: "disease", competing: "died", birth: "born");
Show(all.Analyze());

// Treating the dead as if they could still fall ill overstates the risk.
Show(all.IgnoringCompeting().Risk(Years(10)));

// People age as they are followed, so their time is shared among the age bands.
Show(all.ByAge(50, 60, 70));

var bySmoking = people.By("smoker").FollowUpByDates("entry", "exit", outcome: "disease", competing: "died");
Show(bySmoking.Risk(Years(10)));
Show(bySmoking.LogRank());
