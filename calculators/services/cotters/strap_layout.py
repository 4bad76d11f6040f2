"""The sizing of a strap end. Every dimension has a closed formula."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.services.cotters import workshop
from calculators.services.cotters.failure_modes import MOMENT_SOURCES, bending_moment
from calculators.services.cotters.limits import Allowables, RodLimits, Thicknesses
from calculators.services.cotters.terms import T as CotterTerms
from calculators.sheet import Expr, InputError, Message, Sheet, Term, Var
from calculators.sheet.expressions import PI, largest, sqrt
from calculators.sheet.sources import DERIVED, ROETSCHER, Work, derived_from
from calculators.sheet.units import LENGTH, MOMENT, RATIO, STRESS, WORD

KHURMI = Work(
    "Khurmi",
    "A Textbook of Machine Design",
    _("The book was not at hand. Public course notes reproduce the procedures and the problems of its chapter 12."),
)
_ON_A_CONNECTING_ROD, _ON_A_SQUARE_ROD = KHURMI.at("12.8"), KHURMI.at("12.9")
_SHARES = {1: (0.55, 0.45), 2: (0.3, 0.4)}  # of a gib and of the cotter in their total height, by the number of gibs


class T(CotterTerms):
    rod_material = Term("", WORD, _("Material of rod and strap"))
    rod_side = Term("a", LENGTH, _("Side of the square rod"))
    balanced_side = Term("a_0", LENGTH, _("Side with the best cotter"))
    butt_height = Term("a", LENGTH, _("Height of the rod's end"))
    butt_length = Term("l_a", LENGTH, _("Length of the rod's end"))
    bearing_length = Term("l_L", LENGTH, _("Room for the brasses"))
    strap_width = Term("w", LENGTH, _("Width of the strap"))
    strap_thickness = Term("s", LENGTH, _("Strap at the cotter"))
    least_strap_thickness = Term("s_1", LENGTH, _("Strap beside the brasses"))
    crown_thickness = Term("s_2", LENGTH, _("Crown of the strap"))
    strap_height = Term("D", LENGTH, _("Height over the strap"))
    strap_end_length = Term("h_2", LENGTH, _("Strap end behind the slot"))
    gib_share = Term("φ_g", RATIO, _("A gib's share of the height"))
    cotter_share = Term("φ_k", RATIO, _("The cotter's share of the height"))
    moment_share = Term("φ_M", RATIO, _("The highest piece's share of the moment"))
    total_height = Term("H", LENGTH, _("Height of cotter and gibs"))
    gib_height = Term("h_g", LENGTH, _("Gib height"))
    crown_moment = Term("M_2", MOMENT, _("Bending moment in the crown"))
    strap_stress = Term("σ′_0", STRESS, _("Tension in the strap beside the brasses"))
    strap_slot_stress = Term("σ′_z", STRESS, _("Tension in the strap at the slot"))
    strap_pressure = Term("p′", STRESS, _("Pressure between gib and strap"))
    strap_end_shear = Term("τ_2", STRESS, _("Shear in the strap's ends"))
    crown_bending = Term("σ′_b", STRESS, _("Bending of the crown"))
    crown_shear = Term("τ_3", STRESS, _("Shear in the crown"))
    cotter_bending = Term("σ_b", STRESS, _("Bending of cotter and gibs"))
    cotter_shear = Term("τ", STRESS, _("Shear in cotter and gibs"))


@dataclass(frozen=True, kw_only=True)
class StrapInputs:
    """A dimension that is None is sized. Without a bearing, the strap is the fork of a second square rod."""

    load: float | None
    bore: float | None
    pressure: float | None
    has_bearing: bool
    gib_count: int
    allowables: Allowables
    rod_side: float | None
    rod_diameter: float | None
    butt_height: float | None
    bearing_length: float | None
    strap_width: float | None
    cotter_thickness: float | None
    total_height: float | None
    strap_thickness: float | None
    least_strap_thickness: float | None
    crown_thickness: float | None
    rod_end_length: float | None
    strap_end_length: float | None
    cotter_taper: float | None
    cotter_length: float | None


@dataclass(frozen=True)
class Layout:
    """On a square rod, `a` and `w` are its side, and there is no `d` and no `s_1`."""

    d: Var | None
    a: Var
    w: Var
    b: Var
    s: Var
    s_1: Var | None
    s_2: Var
    H: Var
    highest: Var  # of cotter and gib
    h_1: Var
    h_2: Var

    @property
    def thicknesses(self) -> Thicknesses:
        a, w = self.a.value, self.w.value
        return Thicknesses(max(min(a, w), min(self.s.value, w), min(self.s_2.value, w)), self.b.value)


def lay_out(sheet: Sheet, inputs: StrapInputs, P: Var, k: RodLimits) -> Layout:
    sheet.section(_("Rod and cotter thickness"))
    d, a, w, b = (_butted_rod if inputs.has_bearing else _square_rod)(sheet, inputs, P, k)

    sheet.section(_("Strap"))
    s, s_1 = _legs(sheet, inputs, P, k, w, b)
    D = sheet.step(T.strap_height, a + 2 * s, DERIVED)
    # The brasses load the crown between the legs; a fork's rod carries it up to its own sides.
    M_2 = sheet.step(T.crown_moment, P * (a + 2 * s_1) / 8 if s_1 else P * s / 4, DERIVED)
    by_bending, by_shear = sqrt(6 * M_2 / (w * k.tension)), P / (2 * w * k.shear)
    s_2 = sheet.size(T.crown_thickness, inputs.crown_thickness, by_bending, by_shear, source=DERIVED)

    sheet.section(_("Cotter and gibs"))
    H, highest = _heights(sheet, inputs, P, k, b, D, a)
    c = _taper(sheet, inputs, b, D, H)

    sheet.section(_("Ends behind the slots"))
    h_1, h_2 = (
        sheet.size(
            term,
            pinned,
            by_shear,
            source=_ON_A_SQUARE_ROD,
            usual=2 * highest / 3,
            usual_source=derived_from(ROETSCHER.at("Abb. 283")),
        )
        for term, pinned, by_shear in (
            (T.rod_end_length, inputs.rod_end_length, P / (2 * a * k.shear)),
            (T.strap_end_length, inputs.strap_end_length, P / (4 * s * k.shear)),
        )
    )
    if h_1.value < c.value:
        problem = _("The rod's end must be at least as long as the clearance for drawing up, here {clearance}.")
        raise InputError(T.rod_end_length, Message(problem, clearance=c))
    return Layout(d, a, w, b, s, s_1, s_2, H, highest, h_1, h_2)


def _square_rod(sheet: Sheet, inputs: StrapInputs, P: Var, k: RodLimits) -> tuple[None, Var, Var, Var]:
    if inputs.rod_side is None and inputs.cotter_thickness is None:
        # The cotter is a quarter of the side, or as thick as the pressure asks, but no more than half.
        sides = sqrt(4 * P / (3 * k.tension)), sqrt(P / k.tension + P / k.pressure), sqrt(2 * P / k.pressure)
        if not (known := [side for side in sides if side.known]):
            raise InputError(
                T.rod_side, _("This cannot be sized without an allowable value. Enter the one or the other.")
            )
        side = sheet.step(T.balanced_side, largest(*known), DERIVED)
    else:
        side = Var(T.rod_side, inputs.rod_side)
    b = sheet.size(
        T.cotter_thickness,
        inputs.cotter_thickness,
        P / (k.pressure * side),
        source=DERIVED,
        usual=side / 4,
        usual_source=_ON_A_SQUARE_ROD,
    )
    by_tension = (b + sqrt(b**2 + 4 * P / k.tension)) / 2
    a = sheet.size(T.rod_side, inputs.rod_side, by_tension, P / (k.pressure * b), source=DERIVED, usual=2 * b)
    _require_cheeks(inputs, b, a)
    return None, a, a, b


def _butted_rod(sheet: Sheet, inputs: StrapInputs, P: Var, k: RodLimits) -> tuple[Var, Var, Var, Var]:
    d = sheet.size(T.rod_diameter, inputs.rod_diameter, sqrt(4 * P / (PI * k.tension)), source=DERIVED)
    height = Var(T.butt_height, inputs.butt_height)
    b = sheet.size(
        T.cotter_thickness,
        inputs.cotter_thickness,
        P / (k.pressure * height),
        source=DERIVED,
        usual=(Var(T.strap_width, inputs.strap_width) if inputs.strap_width else d) / 4,
        usual_source=_ON_A_CONNECTING_ROD,
    )
    usual, source = (2 * b, DERIVED) if 2 * b.value > d.value else (d, _ON_A_CONNECTING_ROD)
    beside_slot = b + P / (k.tension * height)
    w = sheet.size(T.strap_width, inputs.strap_width, beside_slot, source=DERIVED, usual=usual, usual_source=source)
    _require_cheeks(inputs, b, w)
    by_tension, by_pressure = P / ((w - b) * k.tension), P / (k.pressure * b)
    a = sheet.size(T.butt_height, inputs.butt_height, by_tension, by_pressure, source=DERIVED, usual=d)
    for size in (w, a):
        if size.value < d.value:
            raise InputError(size.term, Message(_("The rod's end cannot be smaller than the rod of {d}."), d=d))
    return d, a, w, b


def _require_cheeks(inputs: StrapInputs, b: Var, width: Var) -> None:
    if b.value >= width.value:
        problem = _("A slot of {b} leaves nothing of a width of {width}. Make the cotter thinner or the rod larger.")
        blamed = T.cotter_thickness if inputs.cotter_thickness else width.term
        raise InputError(blamed, Message(problem, b=b, width=width))


def _legs(sheet: Sheet, inputs: StrapInputs, P: Var, k: RodLimits, w: Var, b: Var) -> tuple[Var, Var | None]:
    """Their thickness at the cotter, and beside the brasses."""
    s_1 = None
    if inputs.has_bearing:
        s_1 = sheet.size(
            T.least_strap_thickness,
            inputs.least_strap_thickness,
            P / (2 * w * k.tension),
            source=_ON_A_CONNECTING_ROD,
            at_most=Var(T.strap_thickness, inputs.strap_thickness) if inputs.strap_thickness else None,
        )
    by_tension, by_pressure = P / (2 * (w - b) * k.tension), P / (2 * b * k.pressure)
    s = sheet.size(
        T.strap_thickness, inputs.strap_thickness, by_tension, by_pressure, source=_ON_A_SQUARE_ROD, usual=s_1
    )
    if s_1 and s_1.value > s.value:
        raise InputError(s_1.term, Message(_("The strap is thickest at the cotter, where it has {s}."), s=s))
    return s, s_1


def _heights(sheet: Sheet, inputs: StrapInputs, P: Var, k: RodLimits, b: Var, D: Var, a: Var) -> tuple[Var, Var]:
    """Of all pieces, and of the highest. Loose pieces bend alike, so they share the moment as their heights cubed."""
    gib, cotter = (
        sheet.take(term, share, _ON_A_SQUARE_ROD)
        for term, share in zip((T.gib_share, T.cotter_share), _SHARES[inputs.gib_count], strict=True)
    )
    most = max(gib, cotter, key=lambda share: share.value)
    gibs: Expr = gib**3 if inputs.gib_count == 1 else 2 * gib**3
    share = sheet.step(T.moment_share, most**3 / (gibs + cotter**3), DERIVED)
    M = sheet.step(T.bending_moment, bending_moment("distributed", P, D, a), MOMENT_SOURCES["distributed"])
    by_bending, by_shear = sqrt(6 * share * M / (b * k.bending)) / most, P / (2 * b * k.shear)
    H = sheet.size(T.total_height, inputs.total_height, by_bending, by_shear, source=DERIVED, usual=D / 2)
    h_g = sheet.step(T.gib_height, gib * H, _ON_A_SQUARE_ROD)
    h = sheet.step(T.cotter_height, cotter * H, _ON_A_SQUARE_ROD)
    return H, h_g if most is gib else h


def _taper(sheet: Sheet, inputs: StrapInputs, b: Var, D: Var, H: Var) -> Var:
    """The cotter's length and taper, and from them the clearance."""
    taper = workshop.cotter_taper(sheet, inputs.cotter_taper)
    l = sheet.size(T.cotter_length, inputs.cotter_length, source=DERIVED, usual=D + 4 * b)
    if l.value < D.value:
        raise InputError(T.cotter_length, Message(_("The cotter must reach across the strap of {D}."), D=D))
    blamed = T.total_height if inputs.total_height else T.cotter_length if inputs.cotter_length else T.cotter_taper
    if sheet[T.gib_height].value <= (D.value / 2 + b.value) * taper.value:
        raise InputError(blamed, _("The gib runs out to nothing before its end. Make it higher, or its taper flatter."))
    return workshop.draw_up(sheet, sheet[T.cotter_height], H, l, taper, blamed)
