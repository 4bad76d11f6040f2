"""Units, formulas and the Sheet: the vocabulary of the services."""

from calculators.sheet.checks import Check
from calculators.sheet.expressions import Expr, Var
from calculators.sheet.records import Link, Note, Row, Statement, Step, Table, Trials
from calculators.sheet.sheet import InputError, Parts, Sheet
from calculators.sheet.style import Message, Style, Text, amount, utilisation
from calculators.sheet.terms import Term

__all__ = [
    "Check",
    "Expr",
    "InputError",
    "Link",
    "Message",
    "Note",
    "Parts",
    "Row",
    "Sheet",
    "Statement",
    "Step",
    "Style",
    "Table",
    "Term",
    "Text",
    "Trials",
    "Var",
    "amount",
    "utilisation",
]
