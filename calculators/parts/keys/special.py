"""The diagonal square key, the Alfakeil and the side key."""

import math
from dataclasses import dataclass, replace
from typing import ClassVar

from django.utils.translation import gettext_lazy as _

from calculators.drafting import kit
from calculators.drafting.cutting import beside_band
from calculators.drafting.kit import View, named
from calculators.drafting.production.plan import PartView, Plate
from calculators.drafting.shapes import Outline, Vertex, arc, flipped, polar, rectangle, turned
from calculators.parts.keys.geometry import Span
from calculators.parts.keys.key import Key
from calculators.parts.keys.taper import TaperKey
from calculators.sheet import Message, Text


@dataclass(frozen=True, kw_only=True)
class _SlopedKey(TaperKey):
    """It lies with its middle on the shaft's surface, in a keyway whose flanks slope."""

    flank_angle: ClassVar[int]  # degrees, on each side

    @property
    def foot(self) -> float:
        """Half the width of the keyway's floor."""
        raise NotImplementedError

    def shaft_notch(self) -> Outline:
        slope = math.tan(math.radians(self.flank_angle))
        # where the sloping flank x = foot + slope · (y − floor) leaves the shaft
        offset = self.foot - slope * self.floor
        y = (math.sqrt((1 + slope**2) * self.r**2 - offset**2) - slope * offset) / (1 + slope**2)
        right = [(offset + slope * y, y), (self.foot, self.floor)]
        return [*right, *((-x, y) for x, y in right[::-1] if x)]

    def hub_notch(self) -> Outline:
        edges = self.shaft_notch()
        return [edges[0], *self._back(), edges[-1]]

    def _back(self) -> list[Vertex]:
        raise NotImplementedError

    def _dimension_hub_depth(self, view: View) -> None:
        """It is that in the shaft."""

    def dimension_shaft(self, view: PartView) -> None:
        self._size_shaft_depth(view)
        self._size_flanks(view, "above", 1.25 * self.t_1)

    def _size_flanks(self, view: PartView, side: kit.Side, reach: float, reference: bool = False) -> None:
        """The angle's arc runs `reach` above the floor."""
        below = self.foot / math.tan(math.radians(self.flank_angle))
        radius = (below + reach) / math.cos(math.radians(self.flank_angle))
        view.angle(
            (0, self.floor - below), 90 - self.flank_angle, 90 + self.flank_angle, f"{2 * self.flank_angle}°", radius
        )
        view.size((-self.foot, self.floor), (self.foot, self.floor), side, reference=reference)

    def _across(self, front: PartView) -> PartView:
        """The thick end."""
        view = PartView()
        view.outline(self.section(0))
        view.cross(0.6 * max(self.b, self.h), (0, self.r))
        front.edge((0, self.r), (self.l, self.r))
        return view


@dataclass(frozen=True, kw_only=True)
class DiagonalKey(_SlopedKey):
    """`width` is the square's side, and `height` its diagonal."""

    name = _("Diagonal square key")
    flank_angle = 45

    @property
    def foot(self) -> float:
        return 0.0

    def _back(self) -> list[Vertex]:
        return [(self.h / 2, self.r), (0, self.roof), (-self.h / 2, self.r)]

    def section(self, outer: float) -> Outline:
        return [(0, self.floor), *self._back()]

    def dimension_across(self, view: View, outer: float) -> None:
        view.callout((-self.h / 4, self.r + self.h / 4), named(self.width), 135)
        self._dimension_shaft_depth(view)
        self._dimension_height(view)

    def push(self, view: View, force: str) -> None:
        self._push_flanks(view, force, self.h / 4)

    def _dimension_hub(self, view: PartView) -> None:
        self._size_hub_depth(view)
        view.size((-self.h / 2, self.r), (self.h / 2, self.r), "above", self.height, reference=True)
        view.angle((0, self.roof), 225, 315, "90°", 0.8 * self.h)

    def _across(self, front: PartView) -> PartView:
        view = super()._across(front)
        front.sizes = [replace(size, reference=size.var is not self.length) for size in front.sizes]
        view.leader((self.h / 4, self.r + self.h / 4), Message("□{side}", side=self.width), 45)
        return view

    def _notes(self) -> list[Text]:
        return [_("The slope is that of the top edge. Both upper faces follow it."), *super()._notes()]


@dataclass(frozen=True, kw_only=True)
class AlfaKey(_SlopedKey):
    """A round bar, flattened on top, whose lower half is cut to two flanks."""

    name = _("Alfakeil")
    flank_angle = 30

    @property
    def foot(self) -> float:
        return self.b / 2 - self.t_1 * math.tan(math.radians(self.flank_angle))

    def _back(self) -> list[Vertex]:
        angle = math.degrees(math.asin(2 * self.t_2 / self.b))
        return [*arc(self.b / 2, 0, angle, (0, self.r)), *arc(self.b / 2, 180 - angle, 180, (0, self.r))]

    def section(self, outer: float) -> Outline:
        return [(-self.foot, self.floor), (self.foot, self.floor), *self._back()]

    def push(self, view: View, force: str) -> None:
        self._push_flanks(view, force, 0.85 * self.b / 2)

    def _dimension_hub(self, view: PartView) -> None:
        self._size_hub_depth(view)
        self._size_round(view)

    def _size_round(self, view: PartView) -> None:
        view.leader(polar(self.b / 2, 160, (0, self.r)), Message("Ø{size}", size=self.width), 150)

    def hub_notes(self, span: Span) -> list[Text]:
        return [_("The keyway's round flanks have their centre on the bore's circle."), *super().hub_notes(span)]

    def _across(self, front: PartView) -> PartView:
        view = super()._across(front)
        self._size_round(view)
        self._size_flanks(view, "below", self.h, reference=True)
        view.size((self.foot, self.floor), (self.b / 2, self.r), "right", self.shaft_depth)
        return view


@dataclass(frozen=True, kw_only=True)
class SideKey(Key):
    """It crosses the shaft on a flat. `height` runs along the shaft, `width` is radial, and `length` is the flat's."""

    name = _("Side key")

    def section(self, outer: float) -> Outline:
        return rectangle(-1.08 * outer, self.floor, 1.08 * outer, self.roof)

    def shaft_notch(self) -> Outline:
        return self._flat()

    def hub_notch(self) -> Outline:
        return []

    def dimension_across(self, view: View, outer: float) -> None:
        view.dimension((1.08 * outer, self.floor), (1.08 * outer, self.roof), self.width, "right")
        view.dimension((-self.l / 2, self.floor), (self.l / 2, self.floor), self.length, "above")
        self._dimension_shaft_depth(view)

    def push(self, view: View, force: str) -> None:
        view.push((-self.l / 3, self.floor), 90, force, length=28)

    @property
    def extent(self) -> float:
        return self.h

    def side(self) -> Outline:
        return rectangle(0, self.floor, self.h, self.roof)

    def roof_at(self, x: float) -> float:
        return self.r

    @property
    def _sketched_hub_length(self) -> float:
        return self.h + 1.2 * self.margin

    def dimension_along(self, view: View, outer: float) -> None:
        view.dimension((0, self.r), (self.h, self.r), self.height, "above")

    def keyway_from_above(self) -> None:
        return None

    def dimension_keyway(self, view: PartView, span: Span, is_placed: bool) -> None:
        super().dimension_keyway(view, span, is_placed)
        view.size((0, self.r), (self.h, self.r), "above", self.height, count=self.count)

    def dimension_shaft(self, view: PartView) -> None:
        self._size_shaft_depth(view)

    @property
    def _has_run_out(self) -> bool:
        return False

    def hub_keyway(self, span: Span) -> Outline:
        hole = [(0, self.r), (0, self.roof), (self.h, self.roof), (self.h, self.r)]
        return [(min(span[0], 0), self.r), *hole, (max(span[1], self.h), self.r)]

    def hub_section(self, outer: float) -> list[tuple[Outline, list[Outline]]]:
        """The hole parts it."""
        flank = beside_band(outer, self.r, -self.floor if self.is_opposed else -outer, self.floor)
        pieces: list[Outline] = [flank, turned(flipped(flank), 180)]
        if not self.is_opposed:  # both flanks are one piece
            outside, inside = (math.degrees(math.asin(self.floor / radius)) for radius in (outer, self.r))
            pieces = [[*arc(outer, 180 - outside, 360 + outside), *arc(self.r, 360 + inside, 180 - inside)]]
        if outer > self.roof:
            angle = math.degrees(math.asin(self.roof / outer))
            pieces += self.each(arc(outer, angle, 180 - angle))
        return [(piece, []) for piece in pieces]

    def dimension_hub_along(self, view: PartView, span: Span, is_placed: bool) -> None:
        hole = [(0, self.r), (0, self.floor), (self.h, self.floor), (self.h, self.r)]
        for line in (hole, flipped(hole))[: self.count]:
            view.line(line, kit.THICK)
        if is_placed:
            view.size((span[0], self.r), (0, self.roof), "above")
        view.size((0, self.roof), (self.h, self.roof), "above", self.height, count=self.count)

    def hub_across(self, outer: float) -> PartView:
        view = PartView("A–A")
        for piece, _holes in self.hub_section(outer):
            view.part(piece, kit.RISING)
        for radius in (self.r, outer):
            low, high = (math.degrees(math.asin(min(y / radius, 1))) for y in (self.floor, self.roof))
            for gap in (arc(radius, low, high), arc(radius, 180 - high, 180 - low)):
                for line in self.each(gap):
                    view.line(line, kit.THICK)
        view.cross(outer)
        view.size((self.r, self.floor), (self.r, self.roof), "right", self.width, count=self.count)
        view.size((self.r, -self.floor if self.is_opposed else 0), (self.r, self.floor), "right")
        return view

    def plate(self, outer: float | None) -> Plate:
        """It must reach right through the hub."""
        front, end = PartView(), PartView()
        length = math.ceil(2 * math.sqrt((outer or self.sketched_hub_radius) ** 2 - self.floor**2))
        front.outline(rectangle(0, 0, length, self.b))
        if outer:
            front.size((0, 0), (length, 0), "below", least=True)
        front.size((0, 0), (0, self.b), "left", self.width)
        end.outline(rectangle(0, 0, self.h, self.b))
        end.size((0, 0), (self.h, 0), "below", self.height)
        return self._plate(front, end)

    def _notes(self) -> list[Text]:
        return [_("The key must reach through the hub. Its taper and its securing are left open."), *super()._notes()]
