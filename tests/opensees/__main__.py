"""Random columns against OpenSees: `python -m tests.opensees [count] [seed]`. See docs/methods/concrete-column.md."""

import json
import os
import random
import sys
from statistics import median

import openseespy.opensees as ops

import prontuario
from tests.opensees.model import Column
from tests.support.columns import METHODS
from tests.support.random_columns import column, loaded, passing_limit

LEAST_SHARE = {"stiffness": 1 / 1.05, "curvature": 1 / 1.05, "general": 1 / 1.01}


def shares(given, code):
    """For each method, the collapse load over the largest load that passes."""

    def status(inputs):
        return prontuario.check({"kind": "rc.column", "code": code, "input": inputs})["status"]

    limits = {method: passing_limit(status, given | {"method": method}) for method in METHODS}
    highest = max(limits.values())
    collapse = highest * Column(loaded(given, highest)).collapse(most=2)
    return {method: collapse / limit for method, limit in limits.items() if limit}


def main(count=100, seed=1):
    ops.logFile(os.devnull, "-noEcho")
    found, unsafe = {method: [] for method in METHODS}, 0
    for number in range(seed, seed + count):
        rnd = random.Random(number)
        given, code = column(rnd), rnd.choice(["NTC2018", "EN-IT"])
        ratios = shares(given, code)
        print(number, code, given["support"], *(f"{m} {share:.3f}" for m, share in ratios.items()), flush=True)
        for method, share in ratios.items():
            found[method].append(share)
        if any(share < LEAST_SHARE[method] for method, share in ratios.items()):
            unsafe += 1
            print("  passes too far beyond collapse:", json.dumps(given))
    print("Collapse load over the largest load that passes:")
    for method, ratios in found.items():
        print(f"  {method}: {len(ratios)} columns, least {min(ratios):.3f}, median {median(ratios):.3f}")
    return 1 if unsafe else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
