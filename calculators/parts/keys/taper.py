"""Keys that are tapered along the shaft and wedge between it and the hub."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.drafting import kit
from calculators.drafting.kit import View, named
from calculators.drafting.production.plan import PartView
from calculators.drafting.shapes import Outline, Vertex, arc, rectangle
from calculators.parts.keys.geometry import Span
from calculators.parts.keys.key import Key
from calculators.sheet import Message, Text, Var, amount
from calculators.sheet.units import LENGTH, TAPER


@dataclass(frozen=True)
class GibHead:
    """`bearing_length` is the part of the key that lies in the hub. `limits` are those of the key's height
    next to the head. They and `height` are None where no table has them.
    """

    bearing_length: Var
    height: Var | None = None
    limits: tuple[float, float] | None = None


@dataclass(frozen=True, kw_only=True)
class TaperKey(Key):
    """The thick end is at x = 0. `end_heights` are those at the thick and the thin end, if worked out."""

    name = _("Taper key")
    is_tapered = True

    taper: Var = amount(0, TAPER)  # noqa: RUF009
    end_heights: tuple[Var, Var] | None = None
    head: GibHead | None = None

    @property
    def is_driven(self) -> bool:
        return not self.round_ends

    @property
    def head_length(self) -> float:
        return self.h if self.head else 0.0

    @property
    def _head_top(self) -> float:
        return self.floor + (self.head.height.value if self.head and self.head.height else 1.6 * self.h)

    def roof_at(self, x: float) -> float:
        thick = self.end_heights[0].value if self.end_heights else self.h
        return self.floor + thick - x * self.taper.value

    def side(self) -> Outline:
        body: list[Vertex] = [(self.l, self.floor), (self.l, self.roof_at(self.l)), (0, self.roof_at(0))]
        if not self.head:
            return [(0, self.floor), *body]
        top, h = self._head_top, self.h
        return [(-h, self.floor), *body, (0, top), (-0.35 * h, top), (-h, self.floor + h)]

    def hub_span(self, length: float | None) -> tuple[float, float]:
        """A driven key lies flush with the hub's face, but for the gap behind its head."""
        if not self.is_driven:
            return super().hub_span(length)
        length = length or (self.head.bearing_length.value if self.head else self.l)
        return self.head_length, self.head_length + length

    def dimension_along(self, view: View, outer: float) -> None:
        if self.head:
            start, end = self.hub_span(None)
            view.dimension((start, -outer), (end, -outer), self.head.bearing_length, "below")
        super().dimension_along(view, outer)
        view.callout((0.7 * self.l, self.roof_at(0.7 * self.l)), named(self.taper), 35)
        if self.end_heights:
            view.dimension((0, self.floor), (0, self.roof_at(0)), self.end_heights[0], "left")
            view.dimension((self.l, self.floor), (self.l, self.roof_at(self.l)), self.end_heights[1], "right")
        if self.head and self.head.height:
            view.dimension((0, self.floor), (0, self._head_top), self.head.height, "left")

    def hub_keyway(self, span: Span) -> Outline:
        return [(x, self.roof - (x - span[0]) * self.taper.value) for x in span]

    def fitted_hub_keyway(self, span: Span) -> Outline:
        return [(x, self.roof_at(x)) for x in span]

    def dimension_hub_along(self, view: PartView, span: Span, is_placed: bool) -> None:
        along = 0.55 * (span[1] - span[0])
        view.slope((span[0] + along, self.roof - along * self.taper.value), self.taper.value, 300)

    def hub_notes(self, span: Span) -> list[Text]:
        return [_("The keyway's depth holds at its deep end, on the left."), *super().hub_notes(span)]

    @property
    def title(self) -> Text:
        return _("Gib-head key") if self.head else self.name

    def _dimension_side(self, view: PartView) -> None:
        floor, l, (thick, thin) = self.floor, self.l, self.end_heights or (self.height, None)
        view.size((0, floor), (l, floor), "below", self.length)
        view.size((l, floor), (l, self.roof_at(l)), "right", thin, reference=True)
        view.slope((0.7 * l, self.roof_at(0.7 * l)), self.taper.value)
        if not self.head:
            view.size((0, floor), (0, self.roof_at(0)), "left", thick, self.tolerances.key_height)
            return
        top, bevel, back = self.side()[-3:]
        view.size((0, floor), (0, self.roof_at(0)), "left", thick, self.tolerances.key_height, at=0)
        view.size((back[0], floor), (bevel[0], top[1]), "left", self.head.height)
        view.size((back[0], floor), (back[0], back[1]), "left")
        view.size((back[0], floor), (0, floor), "below")
        view.size((bevel[0], top[1]), (0, top[1]), "above")

    def _profile(self) -> Outline:
        return rectangle(-self.b / 2, self.floor, self.b / 2, self.roof_at(self.l / 2))

    def _notes(self) -> list[Text]:
        if not self.head:
            return super()._notes()
        head = (
            _("The head is as wide as the key. Its length and bevel are in proportion: the table has only its height.")
            if self.head.height
            else _("The head is as wide as the key. Its sizes are in proportion: no table has them.")
        )
        notes: list[Text] = [head]
        if self.head.limits:
            least, most = (amount(limit, LENGTH) for limit in self.head.limits)
            notes.append(Message(_("Next to the head, the standard allows {least} to {most}."), least=least, most=most))
        return [*notes, *super()._notes()]

    def assembly_notes(self, span: Span) -> list[Text]:
        notes: list[Text] = [_("Fit the tapered face until it bears along the hub.")]
        if (excess := self.roof_at(span[0]) - self.roof) > 0.05:
            text = _("As drawn, the key is {excess} higher than both keyways together. That is left for fitting.")
            notes.append(Message(text, excess=amount(round(excess, 2), LENGTH)))
        return notes


@dataclass(frozen=True, kw_only=True)
class SunkKey(TaperKey):
    has_plain_keyways = True

    def section(self, outer: float) -> Outline:
        return rectangle(-self.b / 2, self.floor, self.b / 2, self.roof)

    def _dimension_height(self, view: View) -> None:
        """It changes along the key, and stands in the lengthwise section."""


@dataclass(frozen=True, kw_only=True)
class FlatKey(SunkKey):
    """It sits on a flat, and holds by friction."""

    name = _("Flat key")
    has_plain_keyways = False

    def shaft_notch(self) -> Outline:
        return self._flat()

    def push(self, view: View, force: str) -> None:
        view.push((0, self.floor), 90, "", length=26)
        view.push((0, -self.r), 90, "$N$", kit.REACTION, 26)
        view.push((0, self.roof), 270, "$N$", kit.REACTION, 26)

    def keyway_from_above(self) -> None:
        return None

    def dimension_keyway(self, view: PartView, span: Span, is_placed: bool) -> None:
        super().dimension_keyway(view, span, is_placed)
        if self.shaft_notch() and not self.is_open:
            view.size((0, self.r), (self.l, self.r), "above", self.length, least=True)

    def dimension_shaft(self, view: PartView) -> None:
        if self.shaft_notch():
            self._size_shaft_depth(view)

    def shaft_notes(self, span: Span) -> list[Text]:
        return []


@dataclass(frozen=True, kw_only=True)
class SaddleKey(FlatKey):
    """It is hollowed to the shaft, which stays whole."""

    name = _("Saddle key")

    def section(self, outer: float) -> Outline:
        half = self.b / 2
        angle = math.degrees(math.asin(half / self.r))
        return [*arc(self.r, 90 + angle, 90 - angle), (half, self.roof), (-half, self.roof)]

    def shaft_notch(self) -> Outline:
        return []

    def _dimension_hub_depth(self, view: View) -> None:
        """It is the key's height."""

    def _profile(self) -> Outline:
        top = self.roof_at(self.l / 2)
        return [*self.section(0)[:3], (self.b / 2, top), (-self.b / 2, top)]

    def _across(self, front: PartView) -> PartView:
        view = super()._across(front)
        view.radius((self.b / 4, self.surface(self.b / 4)), self.r, 320)
        return view

    def _notes(self) -> list[Text]:
        return [_("The heights hold over the crown of the hollow."), *super()._notes()]
