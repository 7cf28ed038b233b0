"""What the benchmarks share: running programs in turn, and checking that their answers agree."""
import json
import math
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str

    @property
    def json(self):
        return json.loads(self.output)


def run(*command):
    """One whole process: its time, its peak memory and what it printed."""
    start = time.perf_counter()
    process = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status != 0:
        sys.exit(f"{command} failed: {output}")
    return Run(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6, output)


def interleaved(programs, rounds):
    """Each round runs every program once, so that a busy machine slows them alike. The first only fills caches."""
    return [{name: program(n) for name, program in programs.items()} for n in range(rounds + 1)][1:]


def median(rounds, value):
    return statistics.median(value(one) for one in rounds)


def agree(ours, theirs, tolerance):
    if len(ours) != len(theirs) or not all(math.isclose(a, b, rel_tol=tolerance) for a, b in zip(ours, theirs)):
        sys.exit(f"The answers differ:\n  epi  {ours}\n  peer {theirs}")


def judge(what, value, least=-math.inf, most=math.inf):
    target = f"at least {least:g}" if least > -math.inf else f"at most {most:g}"
    print(f"  {what:58}{value:9.{2 if value < 100 else 0}f}  {target}: {'met' if least <= value <= most else 'MISSED'}")
