"""Tries the calculations that a sheet proposes, and shows their outcomes as a table."""

from collections.abc import Callable, Iterator

from django.utils.translation import gettext_lazy as _

from calculators.sheet import Link, Message, Row, Sheet, Table, Text, Trials, Var, utilisation
from calculators.sheet.checks import OUTCOMES


def _caveats(trials: Trials, sheet: Sheet) -> list[Text]:
    return [words for code, words in trials.caveats.items() if sheet.has_note(code)]


def _outcome(trials: Trials, sheet: Sheet) -> Text:
    """The verdict, with its reasons or else the parts that have earned it, unless it is a plain pass."""
    parts: list[Text] = [part.label for part, verdict in sheet.verdicts.items() if verdict == sheet.verdict != "passed"]
    why, words = (_caveats(trials, sheet) if sheet.ok else []) or parts, OUTCOMES[sheet.verdict]
    return Message("{verdict}: {why}", verdict=words, why=why) if why else words


def _rank(trials: Trials, sheet: Sheet | None) -> list[bool]:
    return [True, True] if sheet is None else [False, not sheet.ok, *map(sheet.has_note, trials.caveats)]


def tried(trials: Trials, follow: Callable[[Link], Sheet | None]) -> Table:
    """`follow` gives None where a calculator refuses the inputs. A table that leads has the soundest rows first."""
    says_why = len(trials.shown) == 1  # a page has no room for more

    def rows() -> Iterator[Row]:
        outcomes = [(link, follow(link)) for link in trials.links()]
        if trials.leading:
            outcomes.sort(key=lambda outcome: _rank(trials, outcome[1]))
        for link, sheet in outcomes:
            if sheet is None or sheet.governing is None:
                yield Row([link.label, *("–" for _term in trials.shown), *["–"] * (1 + says_why), _("not possible")])
                continue
            sizes = [sheet.get(term) or Var(term, None) for term in trials.shown]
            rating = [utilisation(sheet.utilisation or 0.0), *[sheet.governing.var.term.label] * says_why]
            yield Row([link, *sizes, *rating, _outcome(trials, sheet)])

    columns: list[Text] = [_("Variant"), *(term.label for term in trials.shown)]
    columns += [_("Utilisation"), *[_("It is set by")] * says_why, _("Verdict")]
    return Table(trials.name, trials.title, columns, rows, trials.remark, trials.leading)
