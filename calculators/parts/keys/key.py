"""What all keys have. A kind of key overrides where it differs from a rectangular one in two keyways.

Across the shaft, its centre is the origin and the first key is on top. Along it, the key starts at x = 0.
"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Self

from django.utils.translation import gettext_lazy as _

from calculators.drafting import kit
from calculators.drafting.cutting import eased
from calculators.drafting.kit import View
from calculators.drafting.production.plan import CuttingPlane, PartView, Plate
from calculators.drafting.shapes import Outline, Point, Vertex, arc, circle, flatten, rectangle, slot, turned
from calculators.parts.tolerances import OPEN, Tolerance
from calculators.sheet import Text, Var, amount
from calculators.sheet.units import LENGTH

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Span = tuple[float, float]  # where the hub starts and ends along the shaft


@dataclass(frozen=True, kw_only=True)
class KeyTolerances:
    shaft_width: Tolerance = OPEN
    hub_width: Tolerance = OPEN
    key_width: Tolerance = OPEN
    shaft_depth: Tolerance = OPEN
    hub_depth: Tolerance = OPEN
    key_height: Tolerance = OPEN
    shaft_control_depth: Tolerance = OPEN
    hub_control_depth: Tolerance = OPEN


@dataclass(frozen=True, kw_only=True)
class Key:
    """Both depths count from the shaft's crown. A dimension that nobody knows is an unknown Var.

    The control depths run from a keyway's floor to the far side of shaft or bore. A drawing gives the shaft's in place
    of its depth where it has a tolerance; without a hub's, it measures d + t_2, with the tolerance of that depth.
    """

    name: ClassVar["StrOrPromise"]

    diameter: Var  # of the shaft
    width: Var
    height: Var
    shaft_depth: Var
    hub_depth: Var
    length: Var
    count: int = 1
    round_ends: int = 0
    fillet: Var | None = None  # the largest in the keyways' corners; None where no table has one
    chamfer: Var | None = None  # the least on the key's long edges
    form: str = ""  # the letter of DIN 6885
    is_inch: bool = False
    shaft_control_depth: Var | None = None
    hub_control_depth: Var | None = None
    material: str = ""
    designation: Text = ""
    tolerances: KeyTolerances = KeyTolerances()
    depth_is_estimated: bool = False

    @classmethod
    def across(cls, d: float, b: float, h: float, t_1: float, t_2: float, count: int = 1) -> Self:
        """A key of which only the cross-section is wanted."""
        diameter, width, height, in_shaft, in_hub, length = (amount(size, LENGTH) for size in (d, b, h, t_1, t_2, 0))
        return cls(
            diameter=diameter,
            width=width,
            height=height,
            shaft_depth=in_shaft,
            hub_depth=in_hub,
            length=length,
            count=count,
        )

    @staticmethod
    def sunk_by(height: float, depth: float) -> float:
        """How deep a key of this height lies in a keyway that was measured at this depth."""
        return depth

    # The dimensions as plain numbers

    @property
    def d(self) -> float:
        return self.diameter.value

    @property
    def b(self) -> float:
        return self.width.value

    @property
    def h(self) -> float:
        return self.height.value

    @property
    def t_1(self) -> float:
        return self.shaft_depth.value

    @property
    def t_2(self) -> float:
        """Where the depth is unknown, the least that clears the key."""
        return self.hub_depth.value if self.hub_depth.known else self.h - self.t_1

    @property
    def l(self) -> float:  # noqa: E743
        return self.length.value

    @property
    def r(self) -> float:
        return self.d / 2

    @property
    def floor(self) -> float:
        return self.r - self.t_1

    @property
    def roof(self) -> float:
        return self.r + self.t_2

    @property
    def flanks(self) -> tuple[float, float]:
        return -self.b / 2, self.b / 2

    @property
    def reach(self) -> float:
        """How far from the axis the hub is cut away."""
        return math.hypot(self.roof, self.flanks[1])

    @property
    def sketched_hub_radius(self) -> float:
        return max(1.8 * self.r, 1.2 * self.reach)

    def surface(self, x: float) -> float:
        return math.sqrt(max(self.r**2 - x**2, 0))

    # Across the shaft

    def each(self, outline: Outline) -> list[Outline]:
        """`outline` at every key. It keeps running counter-clockwise about the shaft."""
        return [outline] if self.count == 1 else [outline, turned(outline, 180)]

    def section(self, outer: float) -> Outline:
        """The key in its place, in a hub of the radius `outer`."""
        return rectangle(-self.b / 2, self.floor, self.b / 2, self.floor + self.h)

    def seams(self) -> list[Outline]:
        """Where the pieces of one key meet."""
        return []

    def shaft_notch(self) -> Outline:
        half, edge = self.b / 2, self.surface(self.b / 2)
        return [(half, edge), (half, self.floor), (-half, self.floor), (-half, edge)]

    def _flat(self) -> Outline:
        """The notch of a shaft that is only flattened."""
        half = math.sqrt(self.t_1 * (self.d - self.t_1))
        return [(half, self.floor), (-half, self.floor)]

    def hub_notch(self) -> Outline:
        half, edge = self.b / 2, self.surface(self.b / 2)
        return [(half, edge), (half, self.roof), (-half, self.roof), (-half, edge)]

    def shaft(self) -> Outline:
        return self._notched(self.shaft_notch())

    def bore(self) -> Outline:
        return self._notched(self.hub_notch())

    def _notched(self, notch: Outline) -> Outline:
        if not notch:
            return circle(self.r)
        notches, outline = self.each(notch), []
        for own, following in zip(notches, [*notches[1:], notches[0]], strict=True):
            outline += [*own[:-1], *self._round(own[-1], following[0])[:-1]]
        return outline

    def _round(self, first: Vertex, last: Vertex) -> Outline:
        """The shaft's circle between two of its points, counter-clockwise."""
        start, end = (math.degrees(math.atan2(point[1], point[0])) for point in (first, last))
        return arc(self.r, start, start + (end - start) % 360)

    def dimension_across(self, view: View, outer: float) -> None:
        view.dimension((-self.b / 2, self.r), (self.b / 2, self.r), self.width, "above")
        self._dimension_shaft_depth(view)
        self._dimension_height(view)
        self._dimension_hub_depth(view)

    def _dimension_shaft_depth(self, view: View) -> None:
        if self.t_1:
            view.dimension((0, self.floor), (0, self.r), self.shaft_depth, "left")

    def _dimension_height(self, view: View) -> None:
        view.dimension((0, self.floor), (0, self.floor + self.h), self.height, "right")

    def _dimension_hub_depth(self, view: View) -> None:
        if self.hub_depth.known:
            view.dimension((0, self.r), (0, self.roof), self.hub_depth, "left")

    def push(self, view: View, force: str) -> None:
        """The forces on the key, with the shaft driving clockwise."""
        self._push_flanks(view, force, self.b / 2)

    def _push_flanks(self, view: View, force: str, edge: float) -> None:
        view.push((-edge, (self.floor + self.surface(self.b / 2)) / 2), 0, "", length=26)
        view.push((edge, (self.r + min(self.floor + self.h, self.roof)) / 2), 180, force, kit.REACTION, 28)

    # Along the shaft

    @property
    def extent(self) -> float:
        """Along the shaft, without a head."""
        return self.l

    @property
    def head_length(self) -> float:
        return 0.0

    @property
    def is_driven(self) -> bool:
        """Whether it is driven in from the shaft's end, so that its keyway is open there."""
        return False

    @property
    def margin(self) -> float:
        """How much of the shaft a picture shows beyond the key."""
        return 0.22 * self.d + 0.04 * self.extent

    def side(self) -> Outline:
        """The key seen from the side, in its place above the shaft's axis."""
        return rectangle(0, self.floor, self.l, self.floor + self.h)

    def roof_at(self, x: float) -> float:
        """Of the hub's keyway."""
        return self.roof

    def hub_span(self, length: float | None) -> tuple[float, float]:
        """Where a hub of this length starts and ends. Without one, it is drawn to suit the key."""
        length = length or self._sketched_hub_length
        return (self.extent - length) / 2, (self.extent + length) / 2

    @property
    def _sketched_hub_length(self) -> float:
        return self.extent

    def own_view(self) -> View | None:
        """What stands in for the lengthwise section, where that would show nothing."""
        return None

    def dimension_along(self, view: View, outer: float) -> None:
        view.dimension((0, self.r), (self.l, self.r), self.length, "above")

    # The keyway in the shaft, as it is made

    @property
    def is_opposed(self) -> bool:
        """Whether a second key lies opposite the first."""
        return self.count == 2

    @property
    def is_open(self) -> bool:
        """Whether the keyway runs out at the shaft's end, which is flush with the hub."""
        return self.is_driven

    def keyway(self, span: Span) -> Outline:
        """Along the shaft, from left to right. Empty if the shaft stays whole."""
        if not self.shaft_notch():
            return []
        if self.is_open:
            end = max(self.extent, span[1])
            return [(span[0], self.floor), (end, self.floor), (end, self.r)]
        return [(0, self.r), (0, self.floor), (self.extent, self.floor), (self.extent, self.r)]

    def filleted(self, outline: Outline, notch: Outline) -> Outline:
        """The shaft or the bore, with the corners of its keyways rounded."""
        corners = [corner for each in self.each(notch) for corner in each[1:-1]]
        return eased(outline, corners, self.fillet.value, rounded=True) if self.fillet else outline

    def dimension_keyway(self, view: PartView, span: Span, is_placed: bool) -> None:
        """Along the shaft. It `is_placed` if the hub's length is known."""
        if not (keyway := self.keyway(span)):
            return
        if self.is_open:
            view.size((span[0], self.floor), (keyway[-1][0], self.r), "above", count=self.count, least=True)
        elif is_placed:
            view.size((span[0], self.r), (0, self.r), "above")

    def keyway_from_above(self) -> PartView | None:
        if self.is_open or not self.shaft_notch():
            return None
        view = self._from_above()
        view.size((0, 0), (self.l, 0), "above", self.length, count=self.count, least=self.round_ends < 2)
        return view

    def _from_above(self) -> PartView:
        view = PartView()
        view.outline(slot(0, self.l, self.b, self.round_ends > 0, self.round_ends > 1))
        view.axis((0, 0), (self.l, 0))
        if self.round_ends:
            view.radius((self.b / 2 * (1 - math.sqrt(0.5)), self.b / 2 * math.sqrt(0.5)), self.b / 2, 135)
        return view

    def dimension_shaft(self, view: PartView) -> None:
        """In its cross-section."""
        self._size_width(view, self.surface(self.b / 2), self.tolerances.shaft_width)
        self._size_shaft_depth(view)
        self._size_fillet(view, (self.flanks[1], self.floor), 1, 1)

    def _size_width(self, view: PartView, y: float, tolerance: Tolerance) -> None:
        view.size((self.flanks[0], y), (self.flanks[1], y), "above", self.width, tolerance, count=self.count)

    def _size_shaft_depth(self, view: PartView) -> None:
        """The control depth stands in for the depth where it has a tolerance, and else in brackets beside it."""
        floor, far_side, limits = (0, self.floor), (0, -self.r), self.tolerances
        if limits.shaft_control_depth:
            view.size(floor, far_side, "right", self.shaft_control_depth, limits.shaft_control_depth, count=self.count)
        else:
            view.size(floor, (0, self.r), "left", self.shaft_depth, limits.shaft_depth, count=self.count)
        if self.is_opposed:
            view.size(floor, (0, -self.floor), "right", reference=True)
        elif not limits.shaft_control_depth:
            view.size(floor, far_side, "right", self.shaft_control_depth, reference=True)
        if self.is_opposed or not limits.shaft_control_depth:
            self._show_uncut(view, self.shaft_notch())

    def _show_uncut(self, view: PartView, notch: Outline) -> None:
        """The circle that a depth counts from, across each keyway."""
        for each in self.each(notch):
            view.line(self._round(each[0], each[-1]))

    def _size_fillet(self, view: PartView, corner: Point, right: int, up: int) -> None:
        """The keyway lies left of its corner if `right` is 1, and above it if `up` is."""
        if self.fillet:
            inset = self.fillet.value * (1 - math.sqrt(0.5))
            toward = math.degrees(math.atan2(1, 1.3 * right))
            view.radius((corner[0] - right * inset, corner[1] + up * inset), self.fillet.value, toward, most=True)

    def shaft_notes(self, span: Span) -> list[Text]:
        has_run_out = bool(self.keyway(span)) and self._has_run_out
        notes = _that_apply(
            (self.depth_is_estimated, _("The depth in the shaft is an estimate. Do not cut to it.")),
            (has_run_out, _("The keyway's length holds at full depth and width. The cutter's run-out is left open.")),
        )
        return notes + (self._open_limits() if self.keyway(span) else [])

    @property
    def _has_run_out(self) -> bool:
        return self.is_open or self.round_ends < 2

    def _open_limits(self) -> list[Text]:
        return _that_apply(
            (not self.tolerances.hub_width, _("The keyway's tolerances are left open: the tables have none.")),
            (not self.fillet, _("The radius in the keyway's corners is left open.")),
        )

    # The keyway in the hub

    def hub_keyway(self, span: Span) -> Outline:
        """Its roof along the hub, from left to right."""
        return [(x, self.roof) for x in span]

    def fitted_hub_keyway(self, span: Span) -> Outline:
        """The same in the assembly, where a tapered key has been fitted to it."""
        return self.hub_keyway(span)

    def hub_section(self, outer: float) -> list[tuple[Outline, list[Outline]]]:
        """The pieces of the hub in a cut through the key, each with its holes."""
        return [(circle(outer), [self.bore()])]

    def dimension_hub_along(self, view: PartView, span: Span, is_placed: bool) -> None:
        """In the hub's lengthwise section."""

    def hub_across(self, outer: float) -> PartView:
        """The bore with its keyways, from the left."""
        view = PartView()
        view.outline(self.filleted(self.bore(), self.hub_notch()))
        view.axis((-self.r, 0), (self.r, 0))
        top = max(vertex[1] for vertex in self.hub_notch())
        view.axis((0, -top if self.is_opposed else -self.r), (0, top))
        self._dimension_hub(view)
        return view

    def _dimension_hub(self, view: PartView) -> None:
        self._size_width(view, self.roof, self.tolerances.hub_width)
        self._size_hub_depth(view)
        self._size_fillet(view, (self.flanks[0], self.roof), -1, -1)

    def _size_hub_depth(self, view: PartView) -> None:
        roof, known = (0, self.roof), self.hub_depth.known
        tolerance = self.tolerances.hub_control_depth or self.tolerances.hub_depth
        size = self.hub_control_depth if known else None
        view.size((0, -self.r), roof, "right", size, tolerance if known else OPEN, count=self.count, least=not known)
        if self.is_opposed:
            view.size((0, -self.roof), roof, "right", reference=True)
            self._show_uncut(view, self.hub_notch())

    def hub_notes(self, span: Span) -> list[Text]:
        unknown = _("The depth in the hub is not known for this key. It must clear the key's top.")
        limits = self.tolerances.hub_width.deviations
        notes = _that_apply(
            (not self.hub_depth.known, unknown),
            (limits is not None and limits[0] == limits[1], _("The tolerance of the keyway's width is left open.")),
        )
        return notes + self._open_limits()

    # The key by itself

    def plate(self, outer: float | None) -> Plate:
        """`outer` is the hub's radius, if that is known."""
        front = PartView()
        front.outline(self.side())
        self._dimension_side(front)
        return self._plate(front, self._across(front), self._from_above() if self.round_ends else None)

    def _plate(self, front: PartView, across: PartView, above: PartView | None = None) -> Plate:
        return Plate(
            self.title,
            front,
            across,
            above,
            material=self.material,
            quantity=self.count,
            designation=self.designation,
            notes=[*filter(None, [self.designation]), *self._notes()],
        )

    @property
    def title(self) -> Text:
        return self.name

    def _dimension_side(self, view: PartView) -> None:
        view.size((0, self.floor), (self.l, self.floor), "below", self.length)
        view.size((0, self.floor), (0, self.floor + self.h), "left", self.height, self.tolerances.key_height)

    def _across(self, front: PartView) -> PartView:
        """Section A–A, half way along."""
        view, profile = PartView("A–A"), self._profile()
        top = max(y for _x, y in flatten(profile, True))
        front.cut = CuttingPlane(self.l / 2, self.floor, top)
        chamfered = eased(profile, profile, self.chamfer.value, rounded=False) if self.chamfer else profile
        view.part(chamfered, kit.RISING, kit.BRASS)
        view.axis((0, self.floor - 0.1 * self.h), (0, top + 0.1 * self.h))
        view.size((-self.b / 2, self.floor), (self.b / 2, self.floor), "below", self.width, self.tolerances.key_width)
        if self.chamfer:
            size = self.chamfer.value
            view.chamfer((self.b / 2 - size / 2, top - size / 2), size, 45, least=True)
        return view

    def _profile(self) -> Outline:
        return rectangle(-self.b / 2, self.floor, self.b / 2, self.floor + self.h)

    def _notes(self) -> list[Text]:
        return _that_apply(
            (not self.tolerances.key_width, _("The tables hold no tolerances for this key.")),
            (bool(self.chamfer), _("The chamfer holds for all long edges.")),
            (not self.chamfer, _("The chamfer is left open. The edges must clear the keyways' corners.")),
        )

    def assembly_notes(self, span: Span) -> list[Text]:
        return []


def _that_apply(*notes: tuple[bool, Text]) -> list[Text]:
    return [text for applies, text in notes if applies]
