#!/usr/bin/env python3
"""Times the installed epi beside its peers, and checks that the answers agree.

    python3 scripts/bench/run.py [startup] [exact] [files] [models] [budgets] [--epi PATH] [--rounds N]
    python3 scripts/bench/run.py --before PATH [--epi PATH] [--rounds N]

With no names it runs them all. With no path, it packs this repository's tool and installs it in a temporary folder.
It needs Linux or macOS; Rscript with data.table, survival, survey, epitools and epiR; and statsmodels in the Python that runs it.
"""
import argparse
import os
import shutil
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
import before
import exact
import files
import startup
from harness import HERE, run


def budgets(epi, _):
    for script in ["simulation.csx", "analysis.csx"]:
        print("".join(f"  {line}\n" for line in run(epi, "run", HERE / script).output.splitlines() if line), end="")


BENCHMARKS = {"startup": startup.main, "exact": exact.main, "files": files.main, "models": files.models, "budgets": budgets}


def installed(scratch):
    packages, tool = f"{scratch}/packages", f"{scratch}/tool"
    subprocess.run(["dotnet", "pack", HERE / "../../src/Epi.Script", "-c", "Release", "-o", packages, "-v", "quiet"], check=True)
    subprocess.run(["dotnet", "tool", "install", "Epi.Script", "--tool-path", tool, "--source", packages],
                   env={**os.environ, "NUGET_PACKAGES": f"{scratch}/nuget"}, stdout=subprocess.DEVNULL, check=True)
    return f"{tool}/epi"


parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
parser.add_argument("names", nargs="*", help=", ".join(BENCHMARKS))
parser.add_argument("--epi", help="the installed tool")
parser.add_argument("--before", type=os.path.abspath, help="an earlier release, to time beside it in place of the peers")
parser.add_argument("--rounds", type=int, default=5)
args = parser.parse_args()
if unknown := set(args.names) - set(BENCHMARKS):
    parser.error(f"no benchmark is called {unknown.pop()}")

with tempfile.TemporaryDirectory() as folder:
    tool = os.path.abspath(shutil.which(args.epi or installed(folder)) or sys.exit(f"{args.epi}: no such program"))
    os.environ.update(XDG_CACHE_HOME=folder, XDG_STATE_HOME=folder)
    os.chdir(folder)
    if args.before:
        before.main(tool, args.before, args.rounds)
    for name in args.names or ([] if args.before else BENCHMARKS):
        print(f"{name}, at a load of {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores", flush=True)
        BENCHMARKS[name](tool, args.rounds)
