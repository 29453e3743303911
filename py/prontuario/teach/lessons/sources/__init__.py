"""Figure sources: what a lesson needs and no check reports.

A source is a module here with `add(job, result)`. It adds values, steps, drawings and charts to a solved job.
"""

from collections.abc import Callable
from importlib import import_module

from prontuario.jobs.job import Job
from prontuario.working import Result


def find_source(name: str) -> Callable[[Job, Result], None]:
    add: Callable[[Job, Result], None] = import_module(f"{__name__}.{name}").add
    return add
