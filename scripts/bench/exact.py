"""The exact odds ratio, its limits and Fisher's p, in tables a second, beside R's fisher.test."""
import random
from pathlib import Path

from harness import HERE, agree, interleaved, judge, median, run

TARGETS = {100: 150, 10_000: 150, 1_000_000: 1000}


def tables(total, draws):
    """Half are exposed and three in ten are cases, with a spread of a few standard errors."""
    for _ in range(200):
        a, c = (min(max(round(draws.gauss(0.15 * total, 0.5 * total ** 0.5)), 1), total // 2 - 1) for _ in range(2))
        yield f"{a} {total // 2} {c} {total // 2}\n"


def main(epi, count):
    for total, target in TARGETS.items():
        Path("tables.txt").write_text("".join(tables(total, random.Random(total))))
        rounds = interleaved({
            "epi": lambda n: run(epi, "run", "--json", HERE / "exact.csx").json,
            "R": lambda n: run("Rscript", HERE / "exact.R").json,
        }, count)

        # R's p is exact, but it ends the search for each limit early.
        agree(rounds[0]["epi"]["p"], rounds[0]["R"]["p"], 1e-7)
        agree(rounds[0]["epi"]["ratios"], rounds[0]["R"]["ratios"], 1e-2)
        print(f"  total {total:,}: " + ", ".join(
            f"{name} {median(rounds, lambda one: one[name]['perSecond']):,.1f}" for name in rounds[0]) + " tables a second")
        judge("times as fast", median(rounds, lambda one: one["epi"]["perSecond"] / one["R"]["perSecond"]), least=target)
