"""Everyday jobs as they are typed in a hurry: sized by rule of thumb, and with all left out that can be.

Each kind has a module here, whose `job(rnd)` makes one from a `random.Random`.
"""

import random
from importlib import import_module


def everyday_jobs(kind, count, seed=0):
    make = import_module(f"{__name__}.{kind.replace('.', '_')}").job
    return [make(random.Random(f"{kind} {seed} {n}")) for n in range(count)]
