"""Shaft and hub, whatever joins them. The shaft's axis is x. The fits of its seat come with the `Finish`."""

from dataclasses import dataclass

from calculators.sheet import Var


@dataclass(frozen=True, kw_only=True)
class Shaft:
    """`material` is empty where only a strength was entered. A hollow one has a `bore`."""

    diameter: Var
    material: str = ""
    bore: Var | None = None


@dataclass(frozen=True, kw_only=True)
class Hub:
    """`diameter` and `length` are None where they were neither entered nor sized.

    `step` is the diameter and width of a thicker part, such as a gear's rim. It is taken to sit in the middle.
    """

    diameter: Var | None = None
    length: Var | None = None
    material: str = ""
    step: tuple[Var, Var] | None = None
