"""Formulas for the PDF."""

import re

from calculators.reports.notation import Line, Notation, line, unit_after_number
from calculators.reports.plain import Plain
from calculators.sheet import Step, Style
from calculators.sheet.symbols import in_italics, is_italic, split_symbol

_MARK = "\x1f"  # on both sides of a symbol
_STACKED = re.compile(r" / |[√∜^]")
_SURELY_FITS = 75  # characters on one line of the sheet


class TypstMath(Notation):
    """Only the product's own symbols, units and digits pass through here, never users' text."""

    def symbol(self, symbol: str) -> str:
        name, base, subscript = split_symbol(symbol)
        letters = " ".join(letter if is_italic(letter) else f"upright({letter})" for letter in base.rstrip("′″"))
        scripts = [f"tr: primes(#{count})" for prime, count in (("′", 1), ("″", 2)) if prime in base]
        scripts += [f'br: upright("{subscript}")'] if subscript else []
        if scripts:
            letters = f"attach({letters}, {', '.join(scripts)})"
        return f'op("{name}") {letters}' if name else letters

    def number(self, digits: str, unit: str = "") -> str:
        space = "" if unit in ("", "°") else "\u202f"
        return f'upright("{digits}{space}{unit_after_number(unit)}")'

    def join(self, left: str, sign: str, right: str) -> str:
        return f"{left} {'dot' if sign == '·' else sign} {right}"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

    def root(self, radicand: str, index: str) -> str:
        return f"root({index}, {radicand})" if index else f"sqrt({radicand})"

    def fence(self, inner: str, marks: str = "()") -> str:
        return f"abs({inner})" if marks == "||" else f"lr(({inner}))"

    def function(self, name: str, arguments: list[str]) -> str:
        separated = " semi thin ".join(arguments)
        return f'op("{name}") lr(({separated}))'


class _Marked(Plain):
    def symbol(self, symbol: str) -> str:
        return f"{_MARK}{symbol}{_MARK}"


def equation(step: Step, in_math: Line, style: Style) -> list[dict[str, object]]:
    """The parts between which a line may break. Only what stacks is set as maths: text takes a fraction of the time."""
    parts: list[dict[str, object]] = []
    for source, marked in zip(_parts(in_math), _parts(line(step, _Marked(), style)), strict=True):
        spoken = marked.replace(_MARK, "")
        if len(spoken) > _SURELY_FITS or _STACKED.search(spoken):
            parts.append({"source": source, "spoken": spoken, "is_long": len(spoken) > _SURELY_FITS})
        else:
            parts.append({"runs": _runs(marked)})
    return parts


def as_text(symbol: str) -> list[str]:
    """A symbol outside a formula, as runs of which every second one is a subscript.

    >>> as_text("tan α_1")
    ['tan 𝛼', '1', '']
    """
    return _runs(_Marked().symbol(symbol)) if symbol else []


def _parts(equation: Line) -> list[str]:
    first, *rest = (f"= {part}" for part in (equation.formula, equation.numbers, equation.result) if part)
    return [f"{equation.symbol} {first}", *rest]


def _runs(marked: str) -> list[str]:
    first, *rest = marked.split(_MARK)
    runs = [first]
    for symbol, following in zip(rest[::2], rest[1::2], strict=True):
        name, base, subscript = split_symbol(symbol)
        runs[-1] += f"{name} {in_italics(base)}".lstrip()
        runs += [subscript, ""] if subscript else []
        runs[-1] += following
    return runs
