#!/usr/bin/env python3
"""How long the installed epi takes to give one table's risk ratio, beside R and Python.

    python3 scripts/bench/startup.py [PATH/TO/epi] [--rounds N]

With no path, it packs this repository's tool and installs it in a temporary folder.
Needs Rscript with epitools and epiR, and statsmodels in the Python that runs this. Each round runs every program once, so
that a busy machine slows them alike, and each answer is checked. The prompt is timed through a pseudo-terminal, which
is why this is Python, and runs on Linux or macOS.
"""
import argparse
import fcntl
import os
import pty
import select
import shutil
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path

CODE = "Cohort(19, 154, 15, 214).RiskRatio()"
ANSWER = "1.76"
EPITOOLS = 'cat(epitools::riskratio.wald(matrix(c(199, 135, 15, 19), 2))$measure[2, ])'
EPIR = 'cat(unlist(epiR::epi.2by2(as.table(matrix(c(19, 15, 135, 199), 2)))$massoc.detail$RR.strata.wald))'
STATSMODELS = ("from statsmodels.stats.contingency_tables import Table2x2\n"
               "t = Table2x2([[19, 135], [15, 199]]); print(t.riskratio, t.riskratio_confint())")
SUBMISSIONS = 300
PAIRS = [("epi run, cached", "R, epitools"), ("epi eval, new code", "Python, statsmodels"), ("epi eval, new code", "R, epiR")]


def timed(command):
    start = time.perf_counter()
    output = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=True).stdout
    elapsed = time.perf_counter() - start
    if ANSWER not in output:
        sys.exit(f"{command[0]} gave {output!r}")
    return 1000 * elapsed


class Prompt:
    """epi on a terminal of 80 by 24."""

    def __init__(self, epi):
        self.terminal, far = pty.openpty()
        fcntl.ioctl(far, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        start = time.perf_counter()
        self.process = subprocess.Popen([epi], stdin=far, stdout=far, stderr=far, env={**os.environ, "TERM": "xterm"})
        os.close(far)
        self.wait_for(b"epi>")
        self.start_up = 1000 * (time.perf_counter() - start)

    def wait_for(self, *texts):
        seen = b""
        for text in texts:
            while text not in seen:
                if not select.select([self.terminal], [], [], 60)[0]:
                    sys.exit(f"Waited for {text!r}, and saw {seen!r}")
                chunk = os.read(self.terminal, 65536)
                os.write(self.terminal, b"\x1b[1;1R" * chunk.count(b"\x1b[6n"))
                seen += chunk
            seen = seen[seen.index(text) + len(text):]

    def submit(self, code):
        start = time.perf_counter()
        os.write(self.terminal, code.encode() + b"\r")
        self.wait_for(b"Risk ratio: ", b"epi>")
        return 1000 * (time.perf_counter() - start)

    def megabytes(self):
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.process.pid)])) * 1024 / 1e6

    def close(self):
        os.write(self.terminal, b"#exit\r")
        try:
            while chunk := os.read(self.terminal, 65536):
                os.write(self.terminal, b"\x1b[1;1R" * chunk.count(b"\x1b[6n"))
        except OSError:
            pass
        self.process.wait()
        os.close(self.terminal)


def prompt_showing(epi):
    prompt = Prompt(epi)
    prompt.submit(CODE)
    prompt.close()
    return prompt.start_up


def installed(scratch):
    project, packages, tool = Path(__file__).resolve().parents[2] / "src/Epi.Script", f"{scratch}/packages", f"{scratch}/tool"
    subprocess.run(["dotnet", "pack", project, "-c", "Release", "-o", packages, "-v", "quiet"], check=True)
    subprocess.run(["dotnet", "tool", "install", "Epi.Script", "--tool-path", tool, "--source", packages],
                   env={**os.environ, "NUGET_PACKAGES": f"{scratch}/nuget"}, stdout=subprocess.DEVNULL, check=True)
    return f"{tool}/epi"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("epi", nargs="?", help="the installed tool")
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        epi = shutil.which(args.epi or installed(scratch)) or sys.exit(f"{args.epi}: no such program")
        os.environ.update(XDG_CACHE_HOME=scratch, XDG_STATE_HOME=scratch)
        script = Path(scratch, "table.csx")
        script.write_text(CODE)
        programs = {
            "epi run, cached": lambda n: timed([epi, "run", str(script)]),
            "R, epitools": lambda n: timed(["Rscript", "-e", EPITOOLS]),
            "epi eval, new code": lambda n: timed([epi, "eval", f"{CODE} // {n}"]),
            "Python, statsmodels": lambda n: timed([sys.executable, "-c", STATSMODELS]),
            "R, epiR": lambda n: timed(["Rscript", "-e", EPIR]),
            "epi eval --no-cache": lambda n: timed([epi, "eval", "--no-cache", CODE]),
            "epi, prompt showing": lambda n: prompt_showing(epi),
        }

        # The first round fills every program's caches, and is not counted.
        rounds = [{name: run(n) for name, run in programs.items()} for n in range(args.rounds + 1)][1:]
        for name in programs:
            times = [one[name] for one in rounds]
            print(f"{name:24}{statistics.median(times):7.0f} ms  ({min(times):.0f} to {max(times):.0f})")
        for ours, peer in PAIRS:
            print(f"{ours} / {peer}: {statistics.median(one[ours] / one[peer] for one in rounds):.2f}")

        prompt = Prompt(epi)
        times = [prompt.submit(f"var t{n} = Cohort({19 + n % 50}, 154, 15, {214 + n}); t{n}.RiskRatio()")
                 for n in range(SUBMISSIONS + 1)][1:]
        print(f"later submissions: median {statistics.median(times):.0f} ms, "
              f"of the last 50 {statistics.median(times[-50:]):.0f} ms; "
              f"{prompt.megabytes():.0f} MB resident after {SUBMISSIONS}")
        prompt.close()
        print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores")


if __name__ == "__main__":
    main()
