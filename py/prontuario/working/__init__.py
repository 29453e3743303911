"""Quantities and formulas that evaluate and print themselves, and the result that holds them."""

from prontuario.working.doubts import Doubt, passes, settle
from prontuario.working.figures import Array, Chart, Column, Series, Surface, Table
from prontuario.working.quantity import PI, Q, const, cos, greatest, least, ln, sin, sqrt, tan, total
from prontuario.working.result import Answer, InputError, Link, Problem, Result
from prontuario.working.sheet import Working

__all__ = [
    "PI", "Answer", "Array", "Chart", "Column", "Doubt", "InputError", "Link", "Problem", "Q", "Result", "Series",
    "Surface", "Table", "Working", "const", "cos", "greatest", "least", "ln", "passes", "settle", "sin", "sqrt", "tan",
    "total",
]  # fmt: skip
