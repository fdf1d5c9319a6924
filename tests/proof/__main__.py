"""Run the proof, or its mutants, printing one line for each check."""

import sys
import time
from argparse import ArgumentParser

import z3

from tests.proof import mutants
from tests.proof.obligations import obligations
from tests.proof.solver import decide
from tests.proof.source import source_of_run
from tests.proof.translator import Refused


def prove(obligation):
    verdict = decide(obligation)
    if verdict.proved:
        return True, "proved"
    return False, "NOT PROVED" if verdict.counter_model is None else "REFUTED"


def satisfy(obligation):
    example = mutants.counter_example(obligation)
    return bool(example), f"satisfied by {example}" if example else "NO MODEL FOUND"


def refute(obligation):
    example = mutants.counter_example(obligation)
    return bool(example), f"refuted by {example}" if example else "NOT REFUTED"


def proof_checks(source):
    return [(each.name, prove, each) for each in obligations(source)]


def mutant_checks(source):
    parts = mutants.assumptions(source).items()
    return [(f"{part}: assumptions", satisfy, each) for part, each in parts] + [
        (f"{each.name}: {each.breaks}", refute, each.obligation(source)) for each in mutants.MUTANTS
    ]


def report(name, check, obligation):
    started = time.process_time()
    passed, outcome = check(obligation)
    print(f"{name:50}{time.process_time() - started:6.1f} s  {outcome}", flush=True)
    return passed


def main():
    parser = ArgumentParser(prog="scripts/prove", description=__doc__)
    parser.add_argument("--mutants", action="store_true", help="show that the proof can fail")
    parser.add_argument("only", nargs="?", default="", help="run the checks whose names hold this")
    options = parser.parse_args()
    try:
        checks = (mutant_checks if options.mutants else proof_checks)(source_of_run())
    except Refused as refusal:
        sys.exit(str(refusal))
    if not (chosen := [check for check in checks if options.only in check[0]]):
        sys.exit(f"No check has “{options.only}” in its name.")
    print(f"Z3 {z3.get_version_string()}; times are CPU seconds")
    passed = sum(report(*check) for check in chosen)
    print(f"{passed} of {len(chosen)} {'as expected' if options.mutants else 'proved'}.")
    if len(chosen) < len(checks) and not options.mutants:
        print(f"This is only part of the proof: it takes the rest of the {len(checks)} on trust.")
    sys.exit(passed < len(chosen))


main()
