"""The spreadsheet to start from: every input as a column, and the first example as a row."""

from django.utils.translation import get_language

from calculators.batch.results import Value, as_xlsx, csv_file, heading
from calculators.calculation import Calculation
from calculators.registry.entry import Calculator
from calculators.sheet import Style
from keilweb.common.numbers import decimal_mark

TEMPLATE_ENDINGS = ("csv", "xlsx")


def template_rows(calculator: Calculator, mark: str) -> list[list[Value]]:
    example = calculator.first_example()
    entries = Calculation(calculator, {"example": example}, ".").whole_query(Style(mark=mark), defaults=False)
    inputs = calculator.form.inputs()
    return [
        ["id", *(heading(name, field.term.kind) for name, field in inputs.items())],
        [example, *(entries.get(name, "").replace(":", " in ") for name in inputs)],  # 1 in 20 stays text
    ]


def template_file(calculator: Calculator, ending: str) -> bytes:
    """In the active language."""
    rows = template_rows(calculator, decimal_mark(get_language()))
    return csv_file(rows) if ending == "csv" else as_xlsx(rows, calculator.slug, text_columns=range(len(rows[0])))
