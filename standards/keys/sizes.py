"""What a size of key and a series of them tell, in mm."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from standards.lookups import Standard, Tolerance

SHAPES = {
    "parallel": _("parallel key"),
    "square": _("square key"),
    "rectangular": _("rectangular key"),
    "sunk": _("sunk taper key"),
    "gib-head": _("gib-head key"),
    "flat": _("flat key"),
    "saddle": _("saddle key"),
    "tangential": _("tangential key"),
    "woodruff": _("Woodruff key"),
}


@dataclass(frozen=True)
class Corners:
    """The chamfer on the key's edges, and the fillet at the bottom of its keyways."""

    min_chamfer: float | None
    max_chamfer: float | None
    min_fillet: float | None
    max_fillet: float
    fillet_is_derived: bool = False


@dataclass(frozen=True)
class SizeLimits:
    """The deviations that a standard fixes for one size. A keyway's width deviates from the key's nominal width."""

    key_width: Tolerance | None = None
    key_height: Tolerance | None = None
    shaft_width: Tolerance | None = None
    hub_width: Tolerance | None = None


@dataclass(frozen=True)
class KeySize:
    """The key for shafts with over < d ≤ upto. Depths count from the shaft's crown unless the series says otherwise."""

    over: float
    upto: float
    width: float
    height: float
    shaft_depth: float | None
    hub_depth: float | None
    one_source: bool
    min_length: float | None = None
    max_length: float | None = None
    shaft_depth_tolerance: float | None = None
    hub_depth_tolerance: float | None = None
    oversize_hub_depth: float | None = None  # for a key that is fitted without clearance at its back
    head_height: float | None = None
    disc_diameter: float | None = None
    one_source_columns: tuple[str, ...] = ()
    note: tuple[tuple[str, str], ...] = ()
    limits: SizeLimits | None = None  # where the user has no choice of fit
    corners: Corners | None = None
    listed_lengths: tuple[float, float] | None = None  # a range that is shown, but does not bound the sizing
    thick_height: float | None = None  # of a gib-head key, next to its head
    thick_height_tolerance: float | None = None  # downwards
    number: str = ""
    old_number: str = ""
    length: float | None = None  # of a numbered Woodruff key; the large ones are shorter than their chord
    includes_over: bool = False

    def covers(self, diameter: float) -> bool:
        return self.over < diameter <= self.upto or (self.includes_over and diameter == self.over)


@dataclass(frozen=True)
class KeySeries:
    """`calculator` is the one for this series, with the choices that select it there."""

    standard: Standard
    shape: str
    sizes: tuple[KeySize, ...]
    calculator: tuple[str, Mapping[str, str]]
    inch: bool = False
    depths_at_flank: bool = False
    has_fits: bool = False  # the table of keyway fits holds for it
    names_form: bool = False  # its designation has the letter of the form
    taper: float = 0.0
    hub_clearance: float = 0.0  # what the hub's keyway is cut deeper than its nominal depth
    derived_ranges: bool = False  # the standard assigns no shafts to its sizes
    sized_over: float = 0.0  # a shaft that is sized is thicker than this, so that released answers hold

    @property
    def numbered(self) -> bool:
        return bool(self.sizes[0].number)

    @property
    def over(self) -> float:
        return self.sizes[0].over

    @property
    def upto(self) -> float:
        return self.sizes[-1].upto

    def find(self, diameter: float) -> KeySize | None:
        """The size for this shaft; where the table offers several, the last and largest."""
        for size in reversed(self.sizes):
            if size.covers(diameter):
                return size
        return None

    def crown_depths(self, size: KeySize, diameter: float) -> tuple[float | None, float | None]:
        """The depths in shaft and hub, counted from the shaft's crown."""
        if self.depths_at_flank and size.shaft_depth and size.hub_depth:
            rise = (diameter - math.sqrt(diameter**2 - size.width**2)) / 2
            return size.shaft_depth + rise, size.hub_depth - rise
        return size.shaft_depth, size.hub_depth

    def control_depths(self, size: KeySize, diameter: float) -> tuple[float | None, float | None]:
        """What one measures from the bottom of each keyway to the far side: d − t₁ and d + t₂, or ASME's S and T."""
        shaft, hub = self.crown_depths(size, diameter)
        return None if shaft is None else diameter - shaft, None if hub is None else diameter + hub + self.hub_clearance
