"""The calculations that a key's result leads on to: other joints for its load, and remedies if it fails."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

from calculators.forms.shafts.proof import JointShaftFields
from calculators.parts.keys import KeyJoint
from calculators.services.keys.loading import Drive
from calculators.services.keys.remedies import failing_parts
from calculators.services.keys.sections import as_fraction
from calculators.services.keys.terms import HUB, KEY, SHAFT, B, T
from calculators.services.shafts.terms import S
from calculators.sheet import Link, Message, Sheet, Term, Text, Trials, Var
from standards.keys import INCH, key_series
from standards.lookups import Material, materials

if TYPE_CHECKING:
    from calculators.forms.keys.base import KeyForm

Entries = dict[str, Var | str]

STRONG_STEEL = "42CrMo4 +QT"
_SIZE = 16.0  # at which two materials are compared
_CAVEATS = {
    "thin_hub": _("hub too thin for its shaft"),
    "two_keys_brittle": _("two keys in a brittle hub"),
    "assumed_notch_factor": _("notch factor assumed"),
    "axial_force_not_held": _("axial force not held"),
    "peak_not_counted": _("peak not counted"),
    "reversals_assumed": _("number of reversals assumed"),
}
_OF_THE_DRIVE = (
    *(T.torque, T.power, T.speed, T.shaft_stress, T.placeholder),
    *(T.application_factor, T.driving_machine, T.driven_machine, T.proof, T.hub_diameter, T.hub_length),
    *(T.shaft_material, T.hub_material, T.key_material, T.yield_strength, T.allow_pressure, T.allow_shaft_stress),
    T.safety,
)
_OF_THE_SIZE = (
    *(T.key, T.key_number, T.key_width, T.key_height, T.shaft_depth, T.crown_depth, T.hub_depth),
    *(T.length, T.disc_diameter, T.groove_depth),
)


def offer_alternatives(sheet: Sheet, form: "KeyForm", drive: Drive) -> None:
    _offer_inch_key(sheet, form, drive)
    if not sheet.ok:
        shown = (T.shaft_diameter, T.length, T.hub_diameter, T.hub_length)
        title = _("What would help")
        sheet.trials.append(
            Trials("remedies", title, shown, lambda: _remedies(sheet, form, drive), leading=True, caveats=_CAVEATS)
        )
    remark = _("The same load, shaft and materials. Each joint takes its shortest length, by its own method.")
    title = _("Which joint carries this?")
    sheet.trials.append(
        Trials("joints", title, (T.length,), lambda: _joints(sheet, form, drive), remark, caveats=_CAVEATS)
    )


def _offer_inch_key(sheet: Sheet, form: "KeyForm", drive: Drive) -> None:
    if not form.inch_key or KeyJoint.of(sheet).key.is_inch:
        return
    d, in_inches = drive.shaft_diameter, form.style.system == "inch"
    if d is not None:
        sixty_fourths = (as_fraction(d) if in_inches and d % 1 else d) / INCH * 64
        in_inches = abs(sixty_fourths - round(sixty_fourths)) < 1e-6 and (in_inches or d % 1 > 0)
    if in_inches:
        sheet.warn("metric_key_on_inch_shaft", _("This is a metric key, on a shaft that is measured in inches."))
        sheet.offer("", _("Take the inch key"), **form.emptied(*_OF_THE_SIZE), **form.inch_key)


def _same_drive(form: "KeyForm") -> Entries:
    """The entries that any other joint takes over."""
    names = [*(term.name for term in _OF_THE_DRIVE), *JointShaftFields.base_fields]
    kept = [name for name in names if name in form.used or name in (T.placeholder.name, T.peak_torque.name)]
    entries: Entries = {name: form.data[name] for name in kept if form.is_entered(form.inputs()[name])}
    for own_notch in ("bending_notch_factor", "torsion_notch_factor"):
        entries.pop(own_notch, None)
    if form.proves_joint():
        entries[T.proof.name] = "joint"
        entries |= {S.torque_cycle.name: form.torque_cycle or "reversing"} if form.reverses() else {}
    return entries


def _joints(sheet: Sheet, form: "KeyForm", drive: Drive) -> Iterator[Link]:
    d, inch = sheet[T.shaft_diameter], KeyJoint.of(sheet).key.is_inch
    same = _same_drive(form) | {T.shaft_diameter.name: d}
    is_parallel = T.method.name in form.inputs()
    if is_parallel:
        parallel = form.emptied(*_OF_THE_SIZE) | {T.shaft_diameter.name: d}
    else:
        parallel = same | ({"standard": "asme-b17.1", "form": "B"} if inch else {})
        parallel |= {"method": "din-6892-b"} if drive.reverses or drive.peak_torque else {}
        parallel |= {B.reversals.name: "1000000"} if drive.reverses and not drive.proof else {}
    for count, label in (("1", _("One parallel key")), ("2", _("Two parallel keys"))):
        yield Link("" if is_parallel else "parallel-key", label, parallel | {T.key_count.name: count})
    if not form.slides():  # a driven key clamps its hub
        service = {T.service.name: _service(form)}
        metric = "din-6886" if key_series()["din-6886", "sunk"].find(d.value) else "din-141"
        taper = {"standard": "asme-b17.1" if inch else metric} | ({"reversing": "yes"} if drive.reverses else {})
        yield Link("taper-key", _("Taper key"), same | service | taper)
        yield Link("tangential-key", _("Tangential keys"), same | service)
    yield _spline(form, {T.shaft_diameter.name: d})


def _service(form: "KeyForm") -> str:
    """A reversing torque is no static load."""
    entered: str = form.cleaned_data.get(T.service.name) or "static"
    return "shock" if entered == "static" and form.reverses() else entered


def _spline(form: "KeyForm", shaft: Entries) -> Link:
    """The largest that can be cut from the `shaft`; without one, the smallest that passes."""
    entries = {name: entry for name, entry in _same_drive(form).items() if name != T.key_material.name}
    if form.slides():
        sliding = form.cleaned_data[T.sliding.name] or "unloaded"
        entries |= {T.sliding.name: sliding} | ({"flanks": "hardened"} if sliding == "under-load" else {})
    is_rough = form.reverses() or _service(form) == "shock"
    if is_rough and entries.get(S.torque_cycle.name) != "reversing" and form.allow_pressure is None:
        entries["conditions"] = "poor"
    return Link("spline", _("Spline"), entries | shaft)


def _remedies(sheet: Sheet, form: "KeyForm", drive: Drive) -> Iterator[Link]:
    changes = list(_changes(form, drive, failing_parts(sheet)))
    for label, change in changes:
        yield Link("", label, change)
    if len(changes) > 1:
        together = {name: entry for _label, change in changes for name, entry in change.items()}
        yield Link("", _("All of these"), together)
    yield _spline(form, {} if drive.shaft_diameter is None else {T.shaft_diameter.name: sheet[T.shaft_diameter]})


def _changes(form: "KeyForm", drive: Drive, failing: set[Term]) -> Iterator[tuple[Text, Entries]]:
    """Where the shaft is sized in a given hub, what eases one part may help any."""
    parts = {KEY, SHAFT, HUB} if drive.shaft_diameter is None else failing
    afresh = form.emptied(*_OF_THE_SIZE)
    if KEY in parts and afresh:
        yield _("Size the length") if afresh.keys() == {T.length.name} else _("Size the key"), afresh
    if KEY in parts and form.cleaned_data.get(T.key_count.name) == "1":
        yield _("A second key"), {T.key_count.name: "2"}
    if parts & {KEY, HUB} and drive.hub.length:
        yield _("A longer hub"), afresh | {T.hub_length.name: ""}
    if drive.hub.diameter and (HUB in parts or drive.shaft_diameter is None):
        yield _("A larger hub"), larger_hub(form)
    if drive.yield_strength is None:
        yield from _materials(drive, parts)
    if drive.shaft_diameter is not None and drive.shaft_stress is None:
        yield _("The smallest shaft that passes"), afresh | {T.shaft_diameter.name: ""}


def larger_hub(form: "KeyForm") -> Entries:
    """It keeps the proof of the whole joint, which the entered diameter may have asked for."""
    return {T.hub_diameter.name: "", **({T.proof.name: "joint"} if form.proves_joint() else {})}


def _materials(drive: Drive, parts: set[Term]) -> Iterator[tuple[Text, Entries]]:
    def is_weaker(material: Material) -> bool:
        return (material.at(_SIZE).yield_strength or 0) < (materials()[STRONG_STEEL].at(_SIZE).yield_strength or 0)

    if parts & {KEY, HUB} and drive.allow_pressure is None:
        weak = {T.hub_material: drive.hub_material, T.key_material: drive.key_material}
        if change := {term.name: STRONG_STEEL for term, material in weak.items() if is_weaker(material)}:
            label = _("Hub and key of {material}") if len(change) > 1 else None
            label = label or (_("A hub of {material}") if T.hub_material.name in change else _("A key of {material}"))
            yield Message(label, material=STRONG_STEEL), {**change}
    if parts & {KEY, SHAFT} and is_weaker(drive.shaft_material) and not drive.own_steel:
        yield Message(_("A shaft of {material}"), material=STRONG_STEEL), {T.shaft_material.name: STRONG_STEEL}
