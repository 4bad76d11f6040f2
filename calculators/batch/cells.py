"""Turns a cell into the entry that its author meant, or says why it cannot."""

import re
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from calculators.batch.columns import Column
from calculators.batch.headings import pattern
from calculators.batch.source import UNDECODED, Broken, Cell, Shown, as_text
from calculators.forms.base import TITLE_BLOCK
from calculators.forms.fields import QuantityField
from calculators.forms.materials import MaterialField
from calculators.forms.reading import has_unit
from calculators.forms.zones import Zones, split_fit
from calculators.sheet.units import RATIO, TAPER
from keilweb.common.numbers import NumberError, settle

_PLAIN = re.compile(r"[0-9]+(?:[.,](?![0-9]{3}$)[0-9]+)?")  # most cells; 1,500 has two readings
_MONTHS = "jan feb mar|mär|mrz apr may|mai jun jul aug sep oct|okt nov dec|dez"
_MONTH = "|".join(_MONTHS.split())
_TIME = re.compile(r"(0\d|[2-9]|\d\d?(?=:\d\d:)):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?am)?")
_NAMED_DATE = re.compile(rf"(?:(\d\d?)\.?[- ]?)?({_MONTH})[a-z]*\.?(?:[- ](\d\d))?")
_FULL_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)(?:[ t]00:00:00)?|(\d\d?)[./](\d\d?)[./](\d{4})")


def readings(proven: set[str], delimiter: str) -> dict[str, bool]:
    """Whether a mark is the decimal one in a number like 1,500, by the marks that the file's other numbers prove."""
    if len(proven) == 1:
        return {mark: mark in proven for mark in ".,"}
    return {} if proven else {";": {",": True}, ",": {".": True}}.get(delimiter, {})


def entry(column: Column, cell: Cell, marks: Mapping[str, bool], mark: str) -> str:
    """The cell as an entry in English notation. Raises NumberError, whose message has the decimal mark `mark`."""
    text = as_text(cell)
    if column.name in TITLE_BLOCK:
        return text
    if isinstance(cell, str) and isinstance(column.field, QuantityField) and _PLAIN.fullmatch(text):
        return column.pattern.format(text)
    _refuse_broken(cell)
    if not isinstance(column.field, QuantityField):
        return _word(cell, isinstance(column.field, MaterialField))
    kind = column.field.kind
    moment = _as_moment(text.lower(), kind in (TAPER, RATIO)) if isinstance(cell, str) else cell
    if isinstance(moment, date | time | timedelta):
        return _recover(moment, kind is TAPER)
    if isinstance(cell, Shown):
        text = _with_its_format(cell, column.field)
    if isinstance(cell, str):
        text = settle(text.removeprefix("'"), marks, mark)
    elif kind is TAPER and column.pattern == "{}" and text != "0" and re.fullmatch("[-0-9.]+", text):
        raise NumberError(
            _(
                "The spreadsheet has stored this taper as the bare number {number}, which could "
                "stand for several. Format the column as text, and type it again as 1:20."
            ).format(number=text)
        )
    if ":" in text or has_unit(text) or (kind is TAPER and "/" in text):
        return text
    size, zones = split_fit(text) if column.field.takes_fit else (text, Zones())
    return f"{column.pattern.format(size)} {zones}" if any(zones) else column.pattern.format(text)


def _refuse_broken(cell: Cell) -> None:
    if cell is Broken.NO_VALUE:
        raise NumberError(
            _("The cell holds a formula with no stored value. Open the file in a spreadsheet, recalculate and save it.")
        )
    if cell is Broken.ERROR or (isinstance(cell, str) and re.match(r"\s*#[^\d ]", cell)):
        raise NumberError(
            _("The cell holds a formula's error, or is too narrow to show its number. Mend it and save again.")
        )
    if isinstance(cell, str) and UNDECODED in cell:
        raise NumberError(_("A byte of this cell could not be decoded. Save the file as UTF-8."))


def _word(cell: Cell, is_material: bool) -> str:
    """A material's number keeps its four places, and a count loses the "pcs" of its format."""
    if isinstance(cell, Shown) and not cell.before:
        cell = cell.number
    return f"{cell:.4f}" if is_material and isinstance(cell, float) and not cell.is_integer() else as_text(cell)


def _with_its_format(cell: Shown, field: QuantityField) -> str:
    """A sign or a word before the number says nothing of its size, unless it is a unit or the 1: of a ratio."""
    stored, shown = as_text(cell.number), as_text(cell.number * cell.scale)
    if re.fullmatch("1 ?:", cell.before):
        return f"1:{shown}"
    for unit in (cell.after, cell.before):
        if (found := pattern(field, unit)) and found != "{}":
            return found.format(shown)
    has_units = bool(field.kind.shown[0].symbol)
    if cell.after and has_units:
        return f"{shown} {cell.after}"  # a fit, or else the field says what is wrong with it
    if cell.scale != 1 and cell.after != "%":
        message = _("The cell holds {stored} and shows {shown}. Give its format a unit, or take the scale out of it.")
        raise NumberError(message.format(stored=stored, shown=shown))
    return stored


def _as_moment(text: str, may_be_a_ratio: bool) -> date | time | None:
    """A time or a date, as a spreadsheet writes it into a CSV."""
    try:
        if may_be_a_ratio and (match := _TIME.fullmatch(text)):
            seconds = float((match[3] or "0").replace(",", "."))
            return time(int(match[1]), int(match[2]), int(seconds), round(seconds % 1 * 1e6))
        if match := _FULL_DATE.fullmatch(text):
            if match[1]:
                return date(int(match[1]), int(match[2]), int(match[3]))
            first, second = int(match[4]), int(match[5])
            return date(int(match[6]), *((second, first) if second <= 12 else (first, second)))
        if (match := _NAMED_DATE.fullmatch(text)) and (match[1] or match[3]):
            month = next(index for index, names in enumerate(_MONTHS.split(), 1) if match[2] in names.split("|"))
            return date(2000 + int(match[3] or 0), month, int(match[1] or 1))
    except ValueError:
        pass
    return None


def _recover(moment: date | time | timedelta, is_taper: bool) -> str:
    """The taper 1:n that a spreadsheet took for a time or a date, where no other taper gives the same."""
    if isinstance(moment, datetime) and moment.year <= 1904:  # a time, counted from the spreadsheet's first day
        moment = moment.time()
    n = None
    if isinstance(moment, time | timedelta):
        since_midnight = moment if isinstance(moment, timedelta) else datetime.combine(date.min, moment) - datetime.min
        seconds = round(since_midnight.total_seconds(), 3)
        if 3600 < seconds < 7200 and seconds % 60 == 0:  # from two hours on, 2:40 may be that or 1:100
            n = (seconds - 3600) / 60
        elif 60 < seconds < 120:  # 1:12,5 is taken for minutes and seconds
            n = seconds - 60
    elif moment.month == 1 and moment.day > 1:
        n = moment.day
    elif moment.month == 1 and moment.year != timezone.now().year:
        n = moment.year % 100
    elif moment.day == 1 and moment.month > 3:  # 1 March 2025 may come from 1/3 or from 3/25
        n = moment.month
    if is_taper and n:
        return f"1:{n:g}"
    message = _(
        "The spreadsheet has turned this entry into a time or a date "
        "({moment}). Format the column as text, and type it again."
    )
    raise NumberError(message.format(moment=moment))
