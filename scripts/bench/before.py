"""This tool beside an earlier release, in turn, on all the work that the first release could do."""
import random
import re
import shlex
import statistics
from collections.abc import Callable, Iterator
from pathlib import Path

import exact
import files
import startup
from harness import HERE, judge, run

Figures = dict[str, float]
Work = Callable[[str, int], Figures]

# Of any cost, the most that this tool may have for each one of the earlier tool's.
MOST = 1.1


def apart(name: str, tool: str) -> str:
    """The tool with a cache of its own."""
    wrapper = Path(name).resolve()
    wrapper.write_text(f'#!/bin/sh\nXDG_CACHE_HOME={shlex.quote(f"{wrapper}-cache")} exec {shlex.quote(tool)} "$@"\n')
    wrapper.chmod(0o755)
    return str(wrapper)


def starting(epi: str, n: int) -> Figures:
    return {
        "epi run, cached": startup.timed(epi, "run", "table.csx"),
        "epi eval, new code": startup.timed(epi, "eval", f"{startup.CODE} // {n}"),
        "epi eval --no-cache": startup.timed(epi, "eval", "--no-cache", startup.CODE),
        "the prompt showing": startup.prompt_showing(epi),
    }


def submitting(epi: str, _: int) -> Figures:
    times, megabytes = startup.session(epi)
    return {"a later submission": statistics.median(times), "memory after them all": megabytes}


def tables(total: int) -> Work:
    Path("tables.txt").write_text("".join(exact.tables(total, random.Random(total))))
    return lambda epi, _: {f"exact tables of {total:,}": 1 / run(epi, "run", "--json", HERE / "exact.csx").json["perSecond"]}


def reading(name: str) -> Work:
    file, _, code, _ = files.WORK[name]
    Path("work.csx").write_text(code)

    def work(epi: str, _: int) -> Figures:
        done = run(epi, "run", "--json", "work.csx", "--", file)
        return {name: done.seconds, f"{name}, memory": done.megabytes}
    return work


def budget(script: str) -> Work:
    return lambda epi, _: {
        what.strip(): float(ms) for what, ms in re.findall(r"^(.*?) +([\d.]+) ms", run(epi, "run", HERE / script).output, re.M)
    }


def works(count: int) -> Iterator[tuple[Work, int]]:
    """Each with its number of rounds. A generator, since each writes its input only when its turn comes."""
    Path("table.csx").write_text(startup.CODE)
    yield starting, 3 * count
    yield submitting, 1
    for total in exact.TARGETS:
        yield tables(total), count
    run("Rscript", HERE / "files.R")
    for name in files.WORK.keys() - {"cleaning"}:
        yield reading(name), count
    for script in ["simulation.csx", "analysis.csx"]:
        yield budget(script), count


def main(epi: str, earlier: str, count: int) -> None:
    ours, theirs = apart("now", epi), apart("before", earlier)
    for work, rounds in works(count):
        pairs = [(work(ours, n), work(theirs, n)) for n in range(rounds + 1)][1:]
        for name in pairs[0][0]:
            judge(name, statistics.median(now[name] / before[name] for now, before in pairs), most=MOST)
