"""Declaring, reading and validating jobs."""

from prontuario.jobs.fields import Choice, Field, Flag, Number, Pair, Points, When, Words
from prontuario.jobs.groups import Group, ListOf, OneOf, Panel
from prontuario.jobs.job import Kind
from prontuario.jobs.loads import load_table
from prontuario.jobs.numbers import Unreadable
from prontuario.jobs.values import Values

__all__ = [
    "Choice", "Field", "Flag", "Group", "Kind", "ListOf", "Number", "OneOf", "Pair", "Panel", "Points",
    "Unreadable", "Values", "When", "Words", "load_table",
]  # fmt: skip
