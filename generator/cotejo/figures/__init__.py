"""Printed numbers, their provenance, and arithmetic that keeps both."""

from cotejo.figures.interval import Interval
from cotejo.figures.provenance import Citation, Origin
from cotejo.figures.quantity import (
    Computed,
    Constant,
    Figure,
    Illegible,
    Number,
    Operation,
    Quantity,
    Unknown,
    greatest,
    least,
    quantity,
    total,
)

__all__ = [
    "Citation",
    "Computed",
    "Constant",
    "Figure",
    "Illegible",
    "Interval",
    "Number",
    "Operation",
    "Origin",
    "Quantity",
    "Unknown",
    "greatest",
    "least",
    "quantity",
    "total",
]
