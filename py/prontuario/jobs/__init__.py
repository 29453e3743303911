"""Declaring, reading and validating jobs."""

from prontuario.jobs.fields import Choice, Field, Flag, Number, Pair, Points, When, Words
from prontuario.jobs.groups import Group, ListOf, OneOf, Panel
from prontuario.jobs.job import Kind
from prontuario.jobs.numbers import Unreadable
from prontuario.jobs.sorts import FIXED, Doubted, Other, Safe, Situation, Stated, zero
from prontuario.jobs.values import Values

__all__ = [
    "FIXED", "Choice", "Doubted", "Field", "Flag", "Group", "Kind", "ListOf", "Number", "OneOf", "Other", "Pair",
    "Panel", "Points", "Safe", "Situation", "Stated", "Unreadable", "Values", "When", "Words", "zero",
]  # fmt: skip
