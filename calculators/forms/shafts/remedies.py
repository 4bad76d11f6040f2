"""The changes to try where a spline fails."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

from calculators.forms.keys.alternatives import STRONG_STEEL, Entries, larger_hub
from calculators.services.keys.terms import T
from calculators.services.shafts.spline.terms import K
from calculators.sheet import Link, Message, Sheet, Text, Trials

if TYPE_CHECKING:
    from calculators.forms.shafts.spline import SplineForm

_OF_THE_SIZE = (K.spline, K.spline_count, K.minor_diameter, K.major_diameter, K.spline_width, T.shaft_diameter)


def offer_remedies(sheet: Sheet, form: "SplineForm") -> None:
    def links() -> Iterator[Link]:
        return (Link("", label, change) for label, change in _changes(form))

    if not sheet.ok:
        shown = (K.major_diameter, K.length)
        sheet.trials.append(Trials("remedies", _("What would help"), shown, links, leading=True))


def _changes(form: "SplineForm") -> Iterator[tuple[Text, Entries]]:
    length, size = form.emptied(K.length, T.hub_length), form.emptied(*_OF_THE_SIZE)
    if length:
        yield _("Size the length"), length
    if size and form.shaft_stress is None:
        yield _("The smallest spline that passes"), size | form.emptied(K.length, K.chamfer)
    if form.hub_diameter:
        yield _("A larger hub"), larger_hub(form)
    if form.yield_strength is None and {form.shaft_material.name, form.hub_material.name} != {STRONG_STEEL}:
        strong: Entries = dict.fromkeys((T.shaft_material.name, T.hub_material.name), STRONG_STEEL)
        yield Message(_("Shaft and hub of {material}"), material=STRONG_STEEL), strong
        if form.flanks == "soft" and form.allow_pressure is None:
            yield _("The same, with hardened flanks"), strong | {K.flanks.name: "hardened"}
