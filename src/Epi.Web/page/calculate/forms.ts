// Every form of the Calculate tab. To add one, describe it here; the browser tests then run its example.
import { type Call, call, constant, tuple } from "./calls";
import type { Field, Form, Values, Variant } from "./form";
import {
  amount,
  at,
  cells,
  count,
  exact,
  forSmallCounts,
  highPercent,
  ifSmall,
  labeled,
  level,
  method,
  methods,
  names,
  optional,
  percent,
  positive,
  score,
  tables,
  text,
  time,
  titled,
  unit,
} from "./parts";

const groups = ["Exposed", "Unexposed"];
const cases = count("cases", "Cases");
const nonCases = count("noncases", "Non-cases");
const personTime = amount("time", "Person-time");
const per = positive(amount("per", "Give the rate per", "1000"));
const CRUDE = "For small counts, with the strata added up and so not adjusted";

const design = (
  key: string,
  label: string,
  name: string,
  measures: string[],
  hint: string,
  example: Variant["example"],
): Variant => ({
  key,
  label,
  hint,
  example,
  grid: { rows: groups, columns: [cases, nonCases], adds: "stratum", totals: true },
  fields: [...names, forSmallCounts, level],
  calls: (v, rows) => {
    const table = labeled(
      v,
      tables(rows, (pair) => call("TwoByTwo", ...cells(pair, "cases", "noncases")).dot(name)),
    );
    const analysis = at(v, table.dot("Analyze"));
    const oddsRatio = exact(table, "OddsRatio");
    if (rows.length === 2) return [analysis, ...ifSmall(v, [...measures.map((each) => score(table, each)), oddsRatio])];
    const test = v.text("method") === "Small" ? [table.dot("Test", constant("Test.Exact"))] : [];
    const crude = measures.map((each) => score(table.dot("Crude"), each));
    return [analysis, ...ifSmall(v, [oddsRatio]), ...test, ...ifSmall(v, crude, CRUDE)];
  },
});

const twoByTwo: Form = {
  key: "table",
  title: "2×2 table",
  choice: "Design",
  variants: [
    design(
      "cohort",
      "Cohort",
      "Cohort",
      ["RiskRatio", "RiskDifference"],
      "People followed from their exposure, as in a trial or after a shared meal.",
      {
        cases: [43, 3],
        noncases: [11, 18],
        exposure: "vanilla ice cream",
        outcome: "illness",
      },
    ),
    design("case-control", "Case-control", "CaseControl", [], "People chosen by their outcome. The non-cases are the controls.", {
      cases: [10, 337],
      noncases: [5, 1016],
    }),
    design(
      "cross-sectional",
      "Cross-sectional",
      "CrossSectional",
      ["PrevalenceRatio", "PrevalenceDifference"],
      "People examined once, for both exposure and outcome.",
      {
        cases: [48, 22],
        noncases: [352, 616],
      },
    ),
  ],
};

const oneGroup: Form = {
  key: "one",
  title: "Proportion or rate",
  choice: "Measure",
  variants: [
    {
      key: "proportion",
      label: "Proportion",
      fields: [
        { ...cases, argument: "count" },
        count("total", "People in all"),
        methods({ Score: "Score (Wilson)", Exact: "Exact", MidP: "Mid-P", Wald: "Wald" }),
        level,
      ],
      example: { cases: 70, total: 1038 },
      calls: (v) => [at(v, call("Proportion", v.number("cases"), v.number("total"), method(v)))],
    },
    {
      key: "rate",
      label: "Rate",
      fields: [cases, personTime, unit, per, methods({ Exact: "Exact", MidP: "Mid-P", Score: "Score", Wald: "Wald" }), level],
      example: { cases: 136, time: 22050 },
      calls: (v) => [
        at(v, call("Rate", v.number("cases"), time(v, v.number("time")), method(v))).dot("Per", time(v, v.number("per"))),
      ],
    },
  ],
};

const twoRates: Form = {
  key: "rates",
  title: "Two rates",
  variants: [
    {
      key: "rates",
      label: "Two rates",
      grid: { rows: groups, columns: [cases, personTime], adds: "stratum" },
      fields: [...names, unit, forSmallCounts, level],
      example: { cases: [136, 1709], time: [22050, 127650] },
      calls: (v, rows) => {
        const table = labeled(
          v,
          tables(rows, (pair) =>
            call("RateCohort", ...pair.flatMap((row) => [row.number("cases"), time(v, row.number("time"))])),
          ),
        );
        const [whole, title] = rows.length === 2 ? [table] : [table.dot("Crude"), CRUDE];
        const estimates = ["RateRatio", "ExposedRate", "UnexposedRate"].map((each) => exact(whole, each));
        return [at(v, table.dot("Analyze")), ...ifSmall(v, estimates, title)];
      },
    },
  ],
};

const matchedPairs: Form = {
  key: "pairs",
  title: "Matched pairs",
  variants: [
    {
      key: "pairs",
      label: "Matched pairs",
      hint: "Count pairs, and not people.",
      grid: {
        rows: ["Case exposed", "Case unexposed"],
        columns: [count("exposed", "Control exposed"), count("unexposed", "Control unexposed")],
        totals: true,
      },
      fields: [...names, forSmallCounts, level],
      example: { exposed: [27, 3], unexposed: [29, 4] },
      calls: (v, rows) => {
        const table = labeled(v, call("MatchedPairs", ...cells(rows, "exposed", "unexposed")));
        return [at(v, table.dot("Analyze")), ...ifSmall(v, [exact(table, "OddsRatio")])];
      },
    },
  ],
};

const diagnostic: Form = {
  key: "test",
  title: "Diagnostic test",
  variants: [
    {
      key: "test",
      label: "Diagnostic test",
      hint: "Give a prevalence for the predictive values in another population.",
      grid: { rows: ["Test positive", "Test negative"], columns: [count("ill", "Ill"), count("well", "Not ill")], totals: true },
      fields: [optional(percent("prevalence", "Prevalence")), forSmallCounts, level],
      example: { ill: [80, 16], well: [24, 294], prevalence: 4 },
      calls: (v, rows) => {
        const table = call("TwoByTwo", ...cells(rows, "ill", "well")).dot("Diagnostic");
        const elsewhere = v.has("prevalence") ? ["PositivePredictiveValue", "NegativePredictiveValue"] : [];
        const ratios = ["PositiveLikelihoodRatio", "NegativeLikelihoodRatio", "YoudenIndex"].map((name) => score(table, name));
        return [
          at(v, table.dot("Analyze")),
          ...ifSmall(v, ratios),
          ...titled(
            `Where the prevalence is ${v.text("prevalence").replace(/\s*%$/, "")}%`,
            elsewhere.map((name) => at(v, table.dot(name, v.number("prevalence")))),
          ),
        ];
      },
    },
  ],
};

const ages = text("age", "Age");
const town = { age: ["0-14", "15-64", "65+"], cases: [4, 62, 181], time: [9800, 31500, 7200] };
const standards = { Who2000: "WHO 2000–2025", European2013: "European 2013", Us2000: "US 2000", Segi: "Segi's world" };
const rates = (v: Values, rows: Values[], casesKey = "cases", timeKey = "time"): Call =>
  call("Rates", ...rows.map((row) => tuple(row.text("age"), row.number(casesKey), time(v, row.number(timeKey)))));

const standardization: Form = {
  key: "standardize",
  title: "Standardization and SMR",
  choice: "Method",
  variants: [
    {
      key: "direct",
      label: "Direct",
      hint: "Write ages as 0-14 or 65+. Weights of your own take the standard's place.",
      grid: { columns: [ages, cases, personTime, optional(amount("weight", "Weight"))], adds: "row" },
      fields: [{ key: "standard", label: "Standard", kind: standards }, unit, per, level],
      example: town,
      calls: (v, rows) => {
        const weights = rows[0]?.has("weight") ? cells(rows, "weight") : constant(`Standard.${v.text("standard")}`);
        const given = (rate: Call) => at(v, rate).dot("Per", time(v, v.number("per")));
        return [
          given(rates(v, rows).dot("Standardize", weights)),
          given(rates(v, rows).dot("Crude")).dot("Titled", "Crude rate, not standardized"),
        ];
      },
    },
    {
      key: "indirect",
      label: "SMR by age",
      hint: "Your population, beside the one whose rates give the expected cases.",
      grid: {
        columns: [ages, cases, personTime, count("refcases", "Reference cases"), amount("reftime", "Reference time")],
        adds: "row",
      },
      fields: [unit, level],
      example: { ...town, refcases: [30, 150, 2100], reftime: [100000, 100000, 100000] },
      calls: (v, rows) => [at(v, rates(v, rows).dot("Smr", rates(v, rows, "refcases", "reftime")))],
    },
    {
      key: "smr",
      label: "SMR of totals",
      fields: [count("observed", "Observed cases"), positive(amount("expected", "Expected cases")), level],
      example: { observed: 60, expected: 40.5 },
      calls: (v) => [at(v, call("Smr", v.number("observed"), v.number("expected")))],
    },
  ],
};

const dose = (key: string, label: string, ratios: string, more: Record<string, string> = {}): Variant => ({
  key,
  label,
  hint: "Start with the lowest dose, which the others are compared with. A score is a level's typical dose.",
  grid: { columns: [text("dose", "Level"), cases, nonCases, optional(amount("score", "Score"))], adds: "row" },
  fields: [methods({ Wald: "Wald", Score: "Score", ...more }), level],
  example: { dose: ["None", "Light", "Heavy"], cases: [12, 25, 41], noncases: [388, 315, 219] },
  calls: (v, rows) => {
    const counts = rows.map((row) => cells([row], "cases", "noncases"));
    const table = call("Crosstab", counts).with({ rowNames: rows.map((row) => row.text("dose")) });
    const scores = rows[0]?.has("score") ? cells(rows, "score") : undefined;
    const chosen = v.text("method") === "Wald" ? undefined : method(v);
    return [at(v, table.dot(ratios, rows[0]?.text("dose") ?? "").with({ method: chosen })), table.dot("Trend").with({ scores })];
  },
});

const doseResponse: Form = {
  key: "dose",
  title: "Dose-response",
  choice: "Design",
  variants: [dose("cohort", "Cohort", "RiskRatios"), dose("case-control", "Case-control", "OddsRatios", { Exact: "Exact" })],
};

// A plan's fields are its function's arguments, by name.
const plan = (key: string, label: string, name: string, fields: Field[], example: Variant["example"]): Variant => ({
  key,
  label,
  fields: [...fields, level],
  example,
  calls: (v) => {
    const given = fields.filter((field) => v.has(field.key)).map((field) => [field.key, v.number(field.key)]);
    return [at(v, call(name).with(Object.fromEntries(given)))];
  },
});
const risks = [percent("baselineRisk", "Risk if unexposed"), amount("riskRatio", "Risk ratio")];
const odds = [percent("controlExposure", "Controls exposed"), amount("oddsRatio", "Odds ratio")];
const power = highPercent("power", "Power", "80", 10);
const [cohort, caseControl] = [
  { baselineRisk: 10, riskRatio: 1.5 },
  { controlExposure: 30, oddsRatio: 2 },
];

const planning: Form = {
  key: "size",
  title: "Sample size and power",
  choice: "Find",
  variants: [
    plan(
      "cohort",
      "Cohort size",
      "CohortSize",
      [...risks, power, positive(amount("ratio", "Unexposed per exposed", "1"))],
      cohort,
    ),
    plan(
      "case-control",
      "Case-control size",
      "CaseControlSize",
      [...odds, power, positive(amount("ratio", "Controls per case", "1"))],
      caseControl,
    ),
    plan(
      "survey",
      "Survey size",
      "SurveySize",
      [
        percent("prevalence", "Expected prevalence"),
        percent("margin", "Margin of error"),
        optional(positive(count("population", "Population"))),
        positive(amount("designEffect", "Design effect", "1")),
      ],
      { prevalence: 20, margin: 5 },
    ),
    plan(
      "cohort-power",
      "Cohort power",
      "CohortPower",
      [...risks, positive(count("exposed", "Exposed")), positive(count("unexposed", "Unexposed"))],
      {
        ...cohort,
        exposed: 500,
        unexposed: 500,
      },
    ),
    plan(
      "case-control-power",
      "Case-control power",
      "CaseControlPower",
      [...odds, positive(cases), positive(count("controls", "Controls"))],
      {
        ...caseControl,
        cases: 100,
        controls: 200,
      },
    ),
  ],
};

export const FORMS: [Form, ...Form[]] = [
  twoByTwo,
  oneGroup,
  twoRates,
  matchedPairs,
  diagnostic,
  standardization,
  doseResponse,
  planning,
];
