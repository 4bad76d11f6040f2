"""Today's key for a measured one, and what must be re-machined for it."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculators.parts.keys import KeyJoint
from calculators.services.keys.lengths import length_series
from calculators.services.keys.matching import Candidate, IdentifyInputs, Match, of_series
from calculators.services.keys.measured import T
from calculators.sheet import Link, Message, Sheet, Text, Var, amount
from calculators.sheet.sources import DERIVED, table_value
from calculators.sheet.units import LENGTH
from standards.keys import KeySeries, KeySize

Describe = Callable[[Link], Sheet | None]  # the sheet of the joint that a link leads to, under no load worth naming


def link_to(key: Candidate, inputs: IdentifyInputs, label: Text, **more: Var | str) -> Link:
    """It leaves the torque open, so the calculator asks for one."""
    return Link(key.calculator[0], label, key.entries(inputs) | more | {"torque": Var(T.torque, None)})


def find_replacement(sheet: Sheet, inputs: IdentifyInputs, match: Match | None) -> Candidate | None:
    sheet.section(_("Today's key"), "keys#identifying-a-key")
    d, best = inputs.shaft_diameter, match.candidate if match else None
    series = _series_of_today(inputs, best)
    if match and best and best.is_still_made and best.size.covers(d) and best.series is not series:
        if match.quality == "exact" or inputs.outline == "disc":
            _write(sheet, best)
            _say_it_fits(sheet, inputs, _("Such a key is still made, and fits the keyways as they are."))
            return best
        text = _("Keys of {standard} are still made. If the keyways are sound, a new one of {section} needs no rework.")
        sheet.note("still_made", text, standard=best.name, section=best.sized_as())
    size = series.find(d)
    if size is None:
        text = _("{standard} has no key for this shaft. Have one made to the old keyway.")
        sheet.note("no_replacement", text, standard=series.standard)
        return None
    today = of_series(series, size, d)
    _write(sheet, today)
    _rework(sheet, inputs, series, size, best)
    return today


def _series_of_today(inputs: IdentifyInputs, best: Candidate | None) -> KeySeries:
    if inputs.outline == "gib-head":
        return inputs.series["din-6887", "gib-head"]
    tapered = inputs.tapered or (inputs.tapered is None and best is not None and best.kind.is_tapered)
    return inputs.series[("din-6886", "sunk") if tapered else ("din-6885", "parallel")]


def _write(sheet: Sheet, today: Candidate) -> None:
    size, source = today.size, table_value(today.name, today.size.one_source)
    sheet.state(
        T.replacement, today.standard, source, Message("{name}, {size}", name=today.name, size=today.sized_as())
    )
    sheet.take(T.replacement_width, size.width, source)
    sheet.take(T.replacement_height, size.height, source)
    sheet.take(T.replacement_shaft_depth, today.shaft_depth, source)
    sheet.take(T.replacement_hub_depth, today.hub_depth, source)


def make_to_length(sheet: Sheet, inputs: IdentifyInputs, today: Candidate, describe: Describe) -> KeyJoint | None:
    """The longest key that the hub takes, with all that it needs to be ordered or made."""
    length = _length(inputs, today)
    more = {"length": amount(length, LENGTH)} if length else {}
    link = link_to(today, inputs, _("Check today's key for your torque"), **more)
    sheet.links.insert(0, link)
    if length is None and today.size.disc_diameter is None:
        text = _("Without the hub's length, the new key has neither a length nor a drawing.")
        sheet.warn("no_hub_length", text, advice=_("Measure it and enter it."))
        return None
    made = describe(link)
    if made is None:
        sheet.warn("no_key_for_hub", _("Today's key cannot be made to fit a hub of this length."))
        return None
    joint, ordered = KeyJoint.of(made), made.statements[T.designation.name]
    sheet.take(T.replacement_length, joint.key.l, _("the longest that the hub takes") if length else DERIVED)
    for term in (T.shaft_control_depth, T.hub_control_depth):
        if depth := made.get(term):
            sheet.take(term, depth.value, DERIVED)
    sheet.state(T.designation, ordered.value, ordered.source, ordered.text)
    sheet.note("not_proven", _("The new key follows from the sizes alone. No load has been checked."))
    key = replace(joint.key, material=inputs.key_material)
    return KeyJoint(replace(joint.shaft, material=""), replace(joint.hub, material=""), key)


def _length(inputs: IdentifyInputs, today: Candidate) -> float | None:
    """A gib-head key bears over all of the hub, and stands out of it."""
    size, hub = today.size, inputs.hub_length
    if hub is None or size.disc_diameter:
        return None
    if inputs.outline == "gib-head":
        return hub
    inch = today.series is not None and today.series.inch
    lengths = length_series(inputs.lengths, size.min_length or size.width, min(size.max_length or hub, hub), inch)
    return min(lengths[-1], hub)


def _say_it_fits(sheet: Sheet, inputs: IdentifyInputs, text: Text) -> None:
    if inputs.key_height is None and inputs.shaft_depth is None:
        text = _("Today's key has the same width. Whether it suits the keyways' depths is not known.")
        sheet.warn("depths_not_measured", text, advice=_("Measure the key's height or the keyway's depth."))
    else:
        sheet.note("no_rework", text)


def _rework(sheet: Sheet, inputs: IdentifyInputs, series: KeySeries, new: KeySize, best: Candidate | None) -> None:
    if best and not best.kind.has_plain_keyways:
        text = _(
            "Today's key is of another kind, and needs new keyways in shaft "
            "and hub. A new key to the old size needs none."
        )
        sheet.warn("rework", text)
    elif inputs.key_width > new.width + 0.1:
        _too_wide(sheet, inputs, series)
    elif work := list(_machining(inputs, new, best)):
        sheet.warn("rework", _("To fit today's key: {work}."), work=work)
    else:
        _say_it_fits(sheet, inputs, _("Today's key fits the keyways as they are."))


def _too_wide(sheet: Sheet, inputs: IdentifyInputs, series: KeySeries) -> None:
    text = _(
        "The old keyways are wider than today's key. Cut new ones elsewhere "
        "on shaft and hub, or have a key made to the old size."
    )
    sheet.warn("rework", text)
    d = inputs.shaft_diameter
    if wider := next((size for size in series.sizes if inputs.key_width <= size.width < 0.5 * d), None):
        larger = of_series(series, wider, d)
        text = _(
            "Or open both keyways out for the next wider key, {section}: "
            "{shaft} deep in the shaft and {hub} in the hub."
        )
        shaft, hub = Var(T.shaft_depth, wider.shaft_depth), Var(T.hub_depth, wider.hub_depth)
        sheet.warn("next_wider", text, section=larger.sized_as(), shaft=shaft, hub=hub)
        sheet.links.append(link_to(larger, inputs, _("Calculate the next wider key")))


def _machining(inputs: IdentifyInputs, new: KeySize, best: Candidate | None) -> Iterator[Text]:
    if inputs.key_width < new.width - 0.1 and not (best and best.size.width == new.width):
        yield Message(_("widen both keyways to {width}"), width=amount(new.width, LENGTH))
    if inputs.key_height is not None and inputs.key_height > new.height + 0.5:
        text = _("have a key made {height} high, since the old keyways are too deep for today's")
        yield Message(text, height=amount(inputs.key_height, LENGTH))
    old_depths = (inputs.shaft_depth or best.shaft_depth, best.hub_depth) if best else (inputs.shaft_depth, None)
    for old, needed, part in zip(old_depths, (new.shaft_depth, new.hub_depth), (_("shaft"), _("hub")), strict=True):
        assert needed is not None
        if not old:
            text = _("make sure of a depth of {depth} in the {part}")
        elif old < needed - 0.05:
            text = _("deepen the keyway in the {part} to {depth}")
        elif old > needed + 0.35:
            text = _("check the key's bearing height, as the keyway in the {part} is deeper than {depth}")
        else:
            continue
        yield Message(text, part=part, depth=amount(needed, LENGTH))
