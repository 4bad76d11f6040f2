"""The results as a file, gathered case by case."""

from collections.abc import Iterable
from typing import Self

from django.utils.translation import get_language

from calculators.batch.cases import Case
from calculators.batch.results import Results, as_xlsx, csv_file
from calculators.batch.summary import Summary
from calculators.batch.summary_pdf import summary_pdf

ENDINGS = ("csv", "xlsx", "pdf")


class Export:
    """The PDF is made from `summary`. A caller that adds the cases one by one fills that too."""

    def __init__(self, summary: Summary, source_name: str, ending: str) -> None:
        self._summary, self._source_name, self.ending = summary, source_name, ending
        self.name = (summary.batch.calculator.slug, source_name.rpartition(".")[0], "results")
        self.results = Results(summary.batch, in_words=ending == "xlsx" and get_language() == "de")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.results.__exit__(*exception)

    def add(self, case: Case) -> None:
        if self.ending != "pdf":
            self.results.add(case)

    def add_all(self, cases: Iterable[Case]) -> None:
        gathered = self._summary if self.ending == "pdf" else self.results
        for case in cases:
            gathered.add(case)

    def content(self) -> bytes:
        if self.ending == "pdf":
            return summary_pdf(self._summary, self._source_name)
        rows = self.results.rows()
        return csv_file(rows) if self.ending == "csv" else as_xlsx(rows, self._summary.batch.calculator.slug)
