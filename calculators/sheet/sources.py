"""Where a step comes from. Each source reads as plain words, and tells the bibliography which work it cites.

A source that is mere text, such as "rounded up", stays a remark on its line.
"""

from django.utils.translation import gettext_lazy as _

from calculators.sheet.style import Message, Text

DERIVED = _("derived")
ENTERED = _("entered")
ASSUMED = _("assumed")


class Work(Message):
    """An entry of the bibliography: a short `name`, the full `reference`, and the `evidence` of what was at hand."""

    __slots__ = ("evidence", "name", "reference")

    def __init__(self, name: Text, reference: Text = "", evidence: Text = "") -> None:
        super().__init__("{name}", name=name)
        self.name, self.reference, self.evidence = name, reference, evidence

    def at(self, place: Text) -> "Citation":
        return Citation(self, place, "{work}, {place}")

    def eq(self, number: str) -> "Citation":
        return Citation(self, f"({number})", "{work} {place}")

    def article(self, number: int | str) -> "Citation":
        return self.at(f"Art. {number}")

    def section(self, number: int) -> "Citation":
        return self.at(f"§ {number}")


class Citation(Message):
    """A place in a work."""

    __slots__ = ("place", "work")

    def __init__(self, work: Work, place: Text, template: str) -> None:
        super().__init__(template, work=work, place=place)
        self.work, self.place = work, place


class TableValue(Message):
    """A value from one of the tables, whose fixture has the title, the edition and the origin."""

    __slots__ = ("name", "one_source", "table")

    def __init__(self, name: object, one_source: bool, table: str) -> None:
        super().__init__("{name}", name=name)
        self.name, self.one_source, self.table = name, one_source, table


def table_value(standard: object, one_source: bool, table: str = "") -> TableValue:
    """`standard` is a designation, with the place after a comma; or, given the slug of the `table`, the place alone."""
    return TableValue(standard, one_source, table)


def derived_from(source: Text) -> Message:
    return Message(_("derived from {source}"), source=source)


_EXCERPT = _("An excerpt without title page and figures was at hand, so the title is an attribution.")

ROETSCHER = Work("Rötscher", "Die Maschinenelemente", _EXCERPT)
GRASSMANN = Work("Graßmann", "Anleitung zur Berechnung einer Dampfmaschine", _EXCERPT)
REULEAUX = Work("Reuleaux", "Der Konstrukteur", _EXCERPT)
