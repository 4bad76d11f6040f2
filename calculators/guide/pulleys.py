"""Rötscher's Abb. 308: which key a belt pulley needs.

The borders of its regions are lost, and seven labels survive. A wider or larger pulley never needs a weaker key, so
each label bounds the cells on both sides of it.
"""

from bisect import bisect_left
from dataclasses import dataclass

STRENGTH = ("none", "saddle", "flat", "driven")
DIAMETERS = (500, 630, 800, 1000, 1250, 1600, 2000)  # the upper ends of the rows; the last row is open
WIDTHS = {True: (100, 200, 300, 400, 500), False: (100, 200, 300)}  # of the columns, for split and solid pulleys
LABELS = {  # by row and column
    True: {(0, 4): "flat", (1, 0): "none", (4, 1): "flat", (5, 3): "driven"},
    False: {(1, 0): "saddle", (3, 0): "flat", (4, 2): "driven"},
}


def bounds(split: bool, row: int, column: int) -> tuple[str, str]:
    """The weakest and the strongest key that the lost chart can have had in this cell."""
    labels = LABELS[split].items()
    below = [label for (r, c), label in labels if r <= row and c <= column]
    above = [label for (r, c), label in labels if r >= row and c >= column]
    weakest = max(below, key=STRENGTH.index, default="none" if split else "saddle")
    return weakest, min(above, key=STRENGTH.index, default="driven")


@dataclass(frozen=True)
class Pulley:
    split: bool
    diameter: float
    width: float

    @property
    def cell(self) -> tuple[int, int]:
        return bisect_left(DIAMETERS, self.diameter), bisect_left(WIDTHS[self.split], self.width)

    @property
    def advised(self) -> str:
        return bounds(self.split, *self.cell)[1]

    @property
    def is_certain(self) -> bool:
        return len(set(bounds(self.split, *self.cell))) == 1
