"""From a large CSV to an answer, whole process, beside R with data.table's fread on every core."""
from pathlib import Path

from harness import HERE, agree, interleaved, judge, median, run

# For each: the file, how many times as fast Epi should be, Epi's code, and R's. Both give the same list of numbers.
WORK = {
    "stratified table": ("people.csv", 1.5, """
        Read(Args[0]).By("region").Cohort("exposed", "ill").OrThrow().Strata.Select(table => table.ExposedCases)""", """
        counts <- fread(file, select = c("region", "exposed", "ill"))[, .N, keyby = .(region, exposed, ill)]
        answer <- counts[exposed == "yes" & ill == "yes", N]"""),
    "cleaning": ("entered.csv", 1, """
Read(Args[0]).Distinct("id").With("x", Column("bmi") / (Column("age") + 1)).Join(Read("zones.csv"), "region")
    .By("zone").Mean("x").OrThrow().Rows.Select(row => row.Estimate.OrThrow().Value)""", """
people <- unique(fread(file, select = c("id", "age", "bmi", "region")), by = "id")
people[, x := bmi / (age + 1)][fread("zones.csv"), zone := i.zone, on = "region"]
answer <- people[, mean(x), keyby = zone]$V1"""),
    "logistic regression": ("model.csv", 4, """
        Read(Args[0]).Logistic("ill", ["exposed", "smoker", "male", "age", "bmi"]).OrThrow().Terms
            .SelectMany(term => new[] { term.Coefficient, term.StandardError })""", """
        fit <- glm(ill ~ exposed + smoker + male + age + bmi, binomial, fread(file))
        answer <- t(coef(summary(fit))[-1, 1:2])"""),
    "Kaplan-Meier, whole days": ("days.csv", 4, """
        var survival = Read(Args[0]).FollowUp("time", Days(1), "died").Survival(Days(1000)).OrThrow();
        new[] { survival.Value, survival.Lower, survival.Upper }""", """
        fit <- survival::survfit(survival::Surv(time, died) ~ 1, fread(file), conf.type = "log-log")
        answer <- sapply(unclass(fit)[c("surv", "lower", "upper")], `[`, findInterval(1000, fit$time))"""),
}
WORK["Kaplan-Meier, hardly any ties"] = ("moments.csv", *WORK["Kaplan-Meier, whole days"][1:])

MODELS = {
    "Cox regression, whole days": ("followed.csv", 5, """
        Read(Args[0]).FollowUp("days", Days(1), "ill").Cox(["exposed", "smoker", "male", "age", "bmi"]).OrThrow().Terms
            .SelectMany(term => new[] { term.Coefficient, term.StandardError })""", """
        fit <- survival::coxph(survival::Surv(days, ill) ~ exposed + smoker + male + age + bmi, fread(file))
        answer <- rbind(coef(fit), sqrt(diag(vcov(fit))))"""),
    "survey logistic regression": ("sampled.csv", 8, """
        Read(Args[0]).Survey("weight", strata: "stratum", cluster: "psu")
            .Logistic("ill", ["exposed", "smoker", "male", "age", "bmi"]).OrThrow().Terms
            .SelectMany(term => new[] { term.Coefficient, term.StandardError })""", """
        design <- survey::svydesign(~psu, strata = ~stratum, weights = ~weight, data = fread(file))
        fit <- survey::svyglm(ill ~ exposed + smoker + male + age + bmi, design, family = quasibinomial)
        answer <- rbind(coef(fit), sqrt(diag(vcov(fit))))[, -1]"""),
}
MODELS["Cox regression, hardly any ties"] = ("followed-finely.csv", *MODELS["Cox regression, whole days"][1:])

# For some: a file of a tenth of the rows, the most that ten times the rows may cost, and the most of R's memory.
SCALING = {"people.csv": ("tenth.csv", 10, 0.5), "entered.csv": ("entered-tenth.csv", 11, 1)}


def main(epi, count):
    run("Rscript", HERE / "files.R")
    compare(WORK, epi, count)


def models(epi, count):
    run("Rscript", HERE / "models.R")
    compare(MODELS, epi, count)


def compare(work, epi, count):
    for name, (file, target, ours, theirs) in work.items():
        Path("work.csx").write_text(ours)
        Path("work.R").write_text(f"library(data.table); setDTthreads(0); file <- '{file}'{theirs}\n"
                                  "cat('[', paste(sprintf('%.15g', answer), collapse = ', '), ']')")
        programs = {"epi": lambda n: run(epi, "run", "--json", "work.csx", "--", file), "R": lambda n: run("Rscript", "work.R")}
        if file in SCALING:
            programs["epi, a tenth of the rows"] = lambda n: run(epi, "run", "--json", "work.csx", "--", SCALING[file][0])
        rounds = interleaved(programs, count)

        # glm's standard errors are from its last step but one, and survfit ties times that are a little further apart.
        agree(rounds[0]["epi"].json, rounds[0]["R"].json, 1e-4 if "regression" in name else 1e-7)
        print(f"  {name}: " + "; ".join(f"{who} {median(rounds, lambda one: one[who].seconds):.2f} s, "
                                        f"{median(rounds, lambda one: one[who].megabytes):.0f} MB" for who in ["epi", "R"]))
        judge("times as fast", median(rounds, lambda one: one["R"].seconds / one["epi"].seconds), least=target)
        if work is MODELS:
            judge("share of the memory", median(rounds, lambda one: one["epi"].megabytes / one["R"].megabytes), most=0.5)
        if file in SCALING:
            judge("share of the memory", median(rounds, lambda one: one["epi"].megabytes / one["R"].megabytes), most=SCALING[file][2])
            judge("time for ten times the rows",
                  median(rounds, lambda one: one["epi"].seconds / one["epi, a tenth of the rows"].seconds), most=SCALING[file][1])
