export const EXAMPLES = [
  {
    title: "A 2×2 table",
    about: "A risk ratio, what it means, and how it was worked out",
    cells: [
      '// Of 154 smokers 19 fell ill, and of 214 non-smokers 15.\nvar table = TwoByTwo(19, 135, 15, 199).Cohort().Labeled("smoking", "illness");\ntable.Analyze()',
      "table.RiskRatio().Interpret()",
      "table.RiskRatio().Explain()",
    ],
  },
  {
    title: "An outbreak",
    about: "Which food caused the illness at the 1940 Oswego supper?",
    cells: [
      'var supper = Read(ExampleFile("oswego.csv"));\nsupper.Head(5)',
      'supper.Where("ill").EpidemicCurve("onset.date", time: "onset.time", year: 1940)',
      'supper.AttackRates("ill").Plot()',
    ],
  },
  {
    title: "A cohort",
    about: "Table 1, survival curves and an adjusted hazard ratio",
    cells: [
      '// Four hundred made-up people.\nvar people = Read(ExampleFile("cohort.csv"));\npeople.By("smoker").TableOne(["age", "disease"])',
      'people.By("smoker").FollowUp("years", Years(1), "disease").PlotSurvival()',
      'people.FollowUp("years", Years(1), "disease").Cox(["smoker", "age"])',
    ],
  },
];
