"""One table's risk ratio, from starting the process to its exit; and the prompt, through a pseudo-terminal."""
import fcntl
import os
import pty
import select
import statistics
import struct
import subprocess
import sys
import termios
import time
from pathlib import Path

from harness import interleaved, judge, median, run

CODE = "Cohort(19, 154, 15, 214).RiskRatio()"
ANSWER = "1.76"
EPITOOLS = 'cat(epitools::riskratio.wald(matrix(c(199, 135, 15, 19), 2))$measure[2, ])'
EPIR = 'cat(unlist(epiR::epi.2by2(as.table(matrix(c(19, 15, 135, 199), 2)))$massoc.detail$RR.strata.wald))'
STATSMODELS = ("from statsmodels.stats.contingency_tables import Table2x2\n"
               "t = Table2x2([[19, 135], [15, 199]]); print(t.riskratio, t.riskratio_confint())")
SUBMISSIONS = 300


def timed(*command):
    result = run(*command)
    if ANSWER not in result.output:
        sys.exit(f"{command[0]} gave {result.output!r}")
    return 1000 * result.seconds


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


def session(epi):
    """The time of each submission after the first, and the memory held after them all."""
    prompt = Prompt(epi)
    times = [prompt.submit(f"var t{n} = Cohort({19 + n % 50}, 154, 15, {214 + n}); t{n}.RiskRatio()")
             for n in range(SUBMISSIONS + 1)]
    megabytes = prompt.megabytes()
    prompt.close()
    return times[1:], megabytes


def main(epi, count):
    Path("table.csx").write_text(CODE)
    rounds = interleaved({
        "epi run, cached": lambda n: timed(epi, "run", "table.csx"),
        "R, epitools": lambda n: timed("Rscript", "-e", EPITOOLS),
        "epi eval, new code": lambda n: timed(epi, "eval", f"{CODE} // {n}"),
        "Python, statsmodels": lambda n: timed(sys.executable, "-c", STATSMODELS),
        "R, epiR": lambda n: timed("Rscript", "-e", EPIR),
        "epi eval --no-cache": lambda n: timed(epi, "eval", "--no-cache", CODE),
        "prompt": lambda n: prompt_showing(epi),
    }, count)
    for name in rounds[0]:
        print(f"  {name:24}{median(rounds, lambda one: one[name]):7.0f} ms")
    for ours, peer, most in [("epi run, cached", "R, epitools", 0.75), ("epi eval, new code", "Python, statsmodels", 1),
                             ("epi eval, new code", "R, epiR", 1 / 3)]:
        judge(f"{ours} / {peer}", median(rounds, lambda one: one[ours] / one[peer]), most=most)
    judge("prompt showing, ms", median(rounds, lambda one: one["prompt"]), most=200)

    times, megabytes = session(epi)
    judge("a later submission, ms", statistics.median(times), most=50)
    judge(f"MB resident after {SUBMISSIONS}", megabytes, most=300)
