"""Loads what the first visitor would otherwise wait for."""

import gc

from django.db import connection

from calculators.calculation import Calculation
from calculators.registry import CALCULATORS
from calculators.reports.sheet_pdf import sheet_pdf


def warm_up() -> None:
    """One PDF brings in the units, the tables, matplotlib, the fonts and Typst."""
    calculator = next(iter(CALCULATORS.values()))
    sheet_pdf(Calculation(calculator, {"example": calculator.first_example()}))
    connection.close()
    gc.collect()
    gc.freeze()  # what is loaded by now stays, and the collector need not look at it again
