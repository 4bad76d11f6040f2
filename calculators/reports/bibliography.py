"""The bibliography of a sheet, to which its lines refer by number."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from django.utils.translation import gettext as _

from calculators.sheet import Message, Sheet, Statement, Step, Style, Text
from calculators.sheet.sources import Citation, TableValue, Work
from standards.lookups import Standard, standards


@dataclass(frozen=True)
class Reference:
    number: int
    heading: str
    evidence: str
    table: str = ""  # the slug of its page among the tables


@dataclass(frozen=True)
class Mark:
    """What a line shows of the entry that it refers to, and that entry's id."""

    text: str
    target: str


@dataclass(eq=False)
class _CitedTable:
    name: str
    standard: Standard | None
    confirmed: bool = False
    unconfirmed: list[Text] = field(default_factory=list)  # the labels of the values that rest on one source


class Bibliography:
    """Numbers the works in the order in which the lines cite them."""

    def __init__(self, sheet: Sheet, style: Style) -> None:
        self._style = style
        self._tables: dict[str, _CitedTable] = {}
        self._numbers: dict[Work | _CitedTable, int] = {}
        self._cited = {id(line): self._enter(line) for line in sheet.lines}

    def marks(self, line: Step | Statement) -> list[Mark]:
        return [Mark(f"[{number}]", f"source-{number}") for number in self._cited[id(line)]]

    def references(self) -> list[Reference]:
        text = self._style.text
        return [
            Reference(number, _heading(text(work.name), text(work.reference)), text(work.evidence))
            if isinstance(work, Work)
            else self._table_reference(number, work)
            for work, number in self._numbers.items()
        ]

    def _enter(self, line: Step | Statement) -> list[int]:
        works = self._works(line.source, line.term.label)
        return sorted({self._numbers.setdefault(work, len(self._numbers) + 1) for work in works})

    def _works(self, source: object, label: Text) -> Iterator[Work | _CitedTable]:
        if isinstance(source, Work):
            yield source
        elif isinstance(source, Citation):
            yield source.work
        elif isinstance(source, TableValue):
            table = self._table(source.name, source.table)
            if source.one_source:
                table.unconfirmed.append(label)
            else:
                table.confirmed = True
            yield table
        elif isinstance(source, Standard) or (isinstance(source, str) and _standard(source)):
            yield self._table(source)
        elif isinstance(source, Message | list):
            for part in source.values.values() if isinstance(source, Message) else source:
                yield from self._works(part, label)

    def _table(self, cited: object, slug: str = "") -> _CitedTable:
        name = "" if slug else self._style.text(cited).partition(", ")[0]
        standard = standards()[slug] if slug else cited if isinstance(cited, Standard) else _standard(name)
        key = standard.slug if standard else name
        if key not in self._tables:
            self._tables[key] = _CitedTable(str(standard or name), standard)
        return self._tables[key]

    def _table_reference(self, number: int, table: _CitedTable) -> Reference:
        if not table.unconfirmed:
            evidence = _("Two separate transcriptions agree on the values used.") if table.confirmed else ""
        elif not table.confirmed:
            evidence = _("The values used rest on a single source.")
        else:
            sentence = _("From a single source: {values}. Two separate transcriptions agree on the other values used.")
            evidence = sentence.format(values="; ".join(dict.fromkeys(map(self._style.text, table.unconfirmed))))
        if not (standard := table.standard):
            return Reference(number, _("Table: {name}").format(name=table.name), evidence)
        facts = ((_("Edition: {edition}."), standard.edition), (_("Taken from: {source}."), standard.source))
        origin = [fact.format(edition=text.rstrip("."), source=text.rstrip(".")) for fact, text in facts if text]
        heading = _heading(table.name, standard.title if standard.designation else "")
        return Reference(number, heading, " ".join([*origin, evidence]).rstrip(), standard.slug)


def _standard(name: str) -> Standard | None:
    """Also where the name is that of one of its parts, as DIN 743-3 is."""
    return _by_name().get(name) or _by_name().get(name.rpartition("-")[0])


@cache
def _by_name() -> dict[str, Standard]:
    return {standard.designation or standard.slug.title(): standard for standard in standards().values()}


def _heading(name: str, title: str) -> str:
    return (title if title.startswith(name) else f"{name}: {title}" if title else name).rstrip(".")
