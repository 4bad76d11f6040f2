"""The shank of a connecting rod: buckling after Graßmann, and whip."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.parts.cotters import ConnectingRod, struts
from calculators.services.allowables import KG_PER_CM2, STEEL_DENSITY, entered_or_book
from calculators.services.cotters import buckling, crank
from calculators.services.cotters.buckling import EULER, StrutInputs
from calculators.services.cotters.load import piston_force
from calculators.sheet import Expr, InputError, Sheet, Term, Var, amount
from calculators.sheet.expressions import PI, largest, smallest, sqrt
from calculators.sheet.sheet import GOVERNING_CHECK
from calculators.sheet.sources import DERIVED, GRASSMANN, derived_from
from calculators.sheet.units import DENSITY, FORCE, LENGTH, MOMENT, STRESS

_WHIP = derived_from(GRASSMANN.article(106))
_USUAL_RATIOS = 0.3  # up to which the slant adds less than 5 %


class T(buckling.T, crank.T):
    length = Term("L", LENGTH, _("Length between the centres"))
    diameter = Term("d", LENGTH, _("Diameter at mid-length"))
    allow_stress = Term("k", STRESS, _("Allowable stress"))
    density = Term("ρ", DENSITY, _("Density"))
    whip_moment = Term("M", MOMENT, _("Moment from whip"))
    whip_stress = Term("σ_b", STRESS, _("Bending from whip"))
    rod_stress = Term("σ", STRESS, _("Stress in the shank"))


@dataclass(frozen=True, kw_only=True)
class RodInputs:
    strut: StrutInputs
    length: float | None
    crank_radius: float | None
    rod_ratio: float | None
    allow_stress: float | None
    speed: float | None
    density: float | None


def connecting_rod(inputs: RodInputs) -> Sheet:
    if inputs.speed and inputs.strut.ends is struts.FIXED_FREE:
        raise InputError(T.end_conditions, _("A rod with a free end runs on no crank. Hold it, or empty the speed."))
    sheet = buckling.sized(inputs.strut, T.diameter, lambda trial: _sheet(inputs, trial))
    if (
        inputs.strut.diameter is None
        and inputs.speed
        and sheet[T.whip_stress].value > sheet[T.axial_stress].value
        and sheet[T.diameter].value > sheet[T.length].value / 2
    ):
        raise InputError(
            T.speed, _("At this speed no slender rod withstands its own whip. Check the speed and the length.")
        )
    return sheet


def _sheet(inputs: RodInputs, trial: float | None) -> Sheet:
    sheet, strut = Sheet(), inputs.strut
    P = piston_force(sheet, T.load, strut.load, strut.bore, strut.pressure)
    L, r = _length(sheet, inputs)
    section = buckling.size_diameter(sheet, strut, T.diameter, P, L, trial)
    buckling.prove(sheet, strut, P, section)

    sheet.section(_("Stresses"))
    d, A = section.d, section.A
    k = entered_or_book(
        sheet, T.allow_stress, inputs.allow_stress, 400 * KG_PER_CM2, derived_from(GRASSMANN.article(93))
    )
    axial = sheet.step(T.axial_stress, P / A, DERIVED)
    whip = _whip(sheet, inputs, L, r, d, A)
    sheet.check(T.rod_stress, axial + whip if whip else axial, at_most=k, source=DERIVED)
    _capacity(sheet, A * largest(k - whip, 0) if whip else A * k)
    if L.value < 2 * d.value:
        sheet.warn(
            "no_slender_rod",
            _("The rod is hardly longer than it is thick."),
            advice=_("Check the units of load and length."),
        )
    if strut.ends.length_factor < 1:
        sheet.reserve(
            "pinned_in_its_plane",
            _("Bearings hold a connecting rod's ends only across its plane of swing. Within it, both are pinned."),
            advice=_("A round shank buckles in that plane first: check it with pinned ends too."),
        )
    on_the_head = _about_the_slant(sheet, P)
    sheet.assume("plain_shank", _("The shank is round, and has one diameter from end to end."))
    sheet.scope = _("The rod's heads are not checked.")
    sheet.link("strap-end", _("Strap end for this rod"), load=on_the_head, rod_diameter=d)
    sheet.highlights = [T.diameter.required, T.diameter, T.slenderness, T.max_load]
    sheet.parts = ConnectingRod(diameter=d, length=L, ends=strut.ends, material=strut.material_name)
    return sheet


def _length(sheet: Sheet, inputs: RodInputs) -> tuple[Var, Var]:
    sheet.section(_("Length"))
    L, r = sheet.given(T.length, inputs.length), sheet.given(T.crank_radius, inputs.crank_radius)
    if not (L.known or r.known):
        raise InputError(T.length, _("Enter the rod's length, or the crank radius."))
    if L.known and r.known:
        if r.value >= L.value:
            raise InputError(T.crank_radius, _("The crank must be shorter than the connecting rod."))
        ratio = sheet.step(T.rod_ratio, r / L, GRASSMANN.article(94))
        if inputs.rod_ratio is not None and abs(inputs.rod_ratio / ratio.value - 1) > 0.005:
            raise InputError(
                T.rod_ratio, _("This contradicts the length and the crank radius. Empty one of the three.")
            )
        return L, r
    ratio = entered_or_book(sheet, T.rod_ratio, inputs.rod_ratio, 0.2, EULER)
    if L.known:
        return L, sheet.step(T.crank_radius, ratio * L, GRASSMANN.article(94))
    return sheet.step(T.length, r / ratio, EULER), r


def _whip(sheet: Sheet, inputs: RodInputs, L: Var, r: Var, d: Var, A: Var) -> Var | None:
    """The inertia load grows evenly from nothing at the crosshead to its most at the crank."""
    if inputs.speed is None:
        sheet.assume(
            "no_whip",
            _("The rod runs so slowly that whip does not bend it."),
            advice=_("Enter the speed to check that."),
        )
        return None
    n = sheet.given(T.speed, inputs.speed)
    density = sheet.entered_or_assumed(T.density, inputs.density, STEEL_DENSITY)
    M = sheet.step(T.whip_moment, density * A * (2 * PI * n) ** 2 * r * L**2 / (9 * sqrt(3)), _WHIP)
    return sheet.step(T.whip_stress, 32 * M / (PI * d**3), _WHIP)


def _about_the_slant(sheet: Sheet, P: Var) -> Var:
    """The book checks the rod for the piston force. With the crank at right angles, it carries P / √(1 − λ²).

    Gives the force to hand on.
    """
    ratio = sheet[T.rod_ratio].value
    force = amount(P.value / math.sqrt(1 - ratio**2), FORCE)
    text = _("The rod is checked for the piston force. At its greatest slant it carries {force}.")
    sheet.assume("piston_force", text, force=force)
    if ratio > _USUAL_RATIOS and sheet.ok and force.value > sheet[T.max_load].value:
        text = _("So short a rod passes for the piston force, but not for the {force} at its greatest slant.")
        sheet.reserve("short_rod", text, advice=_("Make it thicker."), force=force)
    return force if ratio > _USUAL_RATIOS else P


def _capacity(sheet: Sheet, by_stress: Expr) -> None:
    """Whip does not grow with the load, so the stress check is not proportional to it."""
    loads = [(check.limit, check.var.term) for check in sheet.checks[:-1]] + [(by_stress, T.rod_stress)]
    sheet.step(T.max_load, smallest(*(load for load, _term in loads)), DERIVED)
    governing = min(loads, key=lambda item: item[0].value)[1]
    sheet.state(GOVERNING_CHECK, governing.name, DERIVED, governing.label)
