"""``pebblewalk check`` on long listings in files: its time and its peak memory."""

import subprocess
import sys
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import engine
from tests.bench.timing import row, table

M, K = [3] * 14, 21  # 25,288,120 combinations
SIZES = (10**6, 10**7)
# A child's peak memory starts from its parent's, so it needs a small parent.
LAUNCHER = """import resource, subprocess, sys
print(subprocess.call(sys.argv[1:]), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def in_order(rows):
    return map(("%d " * len(M) + "\n").__mod__, islice(engine.combinations(M, K), rows))


def as_tuples(rows):
    return (f"{vector}\n" for vector in islice(engine.combinations(M, K, "lex"), rows))


def mirrored(rows):
    return (line[::-1].strip() + "\n" for line in in_order(rows))


LISTINGS = {"Loopless": in_order, "Lex, as tuples": as_tuples, "None of ours": mirrored}


def measured(path):
    command = [sys.executable, "-m", "webapp", "check", ",".join(map(str, M)), str(K), path]
    start = perf_counter()
    done = subprocess.run([sys.executable, "-c", LAUNCHER, *command], capture_output=True)
    status, kilobytes = map(int, done.stdout.split()[-2:])
    assert status == 1  # it ends early
    return f"{perf_counter() - start:.1f} s, {kilobytes / 1024:.0f} MB"


def run():
    table("Order", *(f"{rows:,} rows" for rows in SIZES))
    with TemporaryDirectory() as folder:
        path = Path(folder, "listing.txt")
        for name, lines in LISTINGS.items():
            cells = []
            for rows in SIZES:
                with path.open("w") as file:
                    file.writelines(lines(rows))
                cells.append(measured(path))
            row(name, *cells)
