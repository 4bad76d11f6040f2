"""How a term's symbol is written: `d_1`, `σ_b,max`, `P′`, `tan α`."""

import unicodedata
from functools import cache

_UPRIGHT = "′″πΔ0123456789/"
_IRREGULAR = {"h": "ℎ", "ϱ": "𝜚"}


def split_symbol(symbol: str) -> tuple[str, str, str]:
    """An upright function name, the letters, and the upright subscript.

    >>> split_symbol("tan α_1")
    ('tan', 'α', '1')
    """
    name, _space, rest = symbol.rpartition(" ")
    base, _mark, subscript = rest.partition("_")
    return name, base, subscript


def is_italic(letter: str) -> bool:
    return letter not in _UPRIGHT


@cache
def in_italics(letters: str) -> str:
    """For plain text, in Unicode's mathematical letters."""
    return "".join(_italic(letter) if is_italic(letter) else letter for letter in letters)


def _italic(letter: str) -> str:
    name = unicodedata.name(letter).removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    try:
        return _IRREGULAR.get(letter) or unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")
    except KeyError:
        return letter
