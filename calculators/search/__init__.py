"""The home page's one box. It takes a diameter, a designation, a motor frame, a standard, a material or a word."""

import re
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from calculators.forms.fields import too_long
from calculators.search.designations import designated
from calculators.search.shafts import shaft_in
from calculators.search.words import Hit, pages_about, the_material
from keilweb.common.numbers import tidy
from standards import links, lookups, models
from standards.diameter import MOST_CHARACTERS
from standards.finder import Mention, Motor, ShaftKeys, describe_motor
from standards.measures import Measure

_WITHOUT_SOURCE = re.compile(r"(?:DIN ?)?(?:688[1349]|6885[- ][23])", re.IGNORECASE)


@dataclass(frozen=True)
class Answer:
    text: str
    fit: str = models.Fit.NORMAL.value
    keys: ShaftKeys | None = None
    motors: list[Motor] = field(default_factory=list)
    sizes: list[Mention] = field(default_factory=list)
    hits: list[Hit] = field(default_factory=list)
    notice: str = ""

    @property
    def essentials(self) -> list[Measure]:
        return self.keys.lead.essentials(self.fit) if self.keys and self.keys.lead else []

    @property
    def motors_with_measures(self) -> list[tuple[Motor, list[Measure]]]:
        return [(motor, replace(self, keys=motor.keys).essentials) for motor in self.motors]

    @property
    def fits(self) -> list[tuple[str, str, bool]]:
        """The label and address of this answer in each fit, and whether it is the present one."""
        return [
            (str(label), links.finder_address(self.text, fit=fit), fit == self.fit) for fit, label in models.Fit.choices
        ]


def search(text: str, fit: str = "") -> Answer:
    """What a text means in the first place is answered in full. What else it can mean follows as links."""
    answer = Answer(text.strip(), fit) if fit in models.Fit.values else Answer(text.strip())
    if len(answer.text) > MOST_CHARACTERS:
        return replace(answer, notice=too_long(answer.text, MOST_CHARACTERS))
    if not (text := tidy(answer.text)):
        return answer
    sizes, fault = designated(text)
    if sizes:
        return replace(answer, sizes=sizes)
    if _WITHOUT_SOURCE.fullmatch(text):
        return replace(answer, notice=_("No source was found for “{text}”, so it has no table.").format(text=text))
    shaft, keys, about = shaft_in(text)
    motors, material = lookups.find_motors(text), the_material(text)
    if motors and not (text.isdecimal() or shaft.zone.islower()):
        return replace(answer, motors=[describe_motor(motor) for motor in motors])
    if keys and (text.isdecimal() or not material):
        return replace(answer, keys=keys, hits=[*about, *material, *map(_frame, motors)])
    if hits := material or ([] if fault else pages_about(text)):
        return replace(answer, hits=hits)
    if shaft.value:
        fault = _("No table has a key for this shaft. Together they cover shafts over 3 mm and up to 1000 mm.")
    elif not fault and re.match(r"[-+.,Øø⌀]? ?\d", text) and not re.fullmatch(r"\d+ ?[A-Z]{1,3}", text):
        fault = shaft.error
    return replace(answer, notice=fault or _nothing(text))


def _frame(motor: lookups.MotorShaft) -> Hit:
    body = motor.name.partition(" ")[0]
    return Hit(_("Motor"), motor.name, motor.standard.title, links.finder_address(f"{body} {motor.frame}"))


def _nothing(text: str) -> str:
    message = _(
        "Nothing was found for “{text}”. Try a diameter (50 or 1 7/16), a key (14x9), a motor frame (132M or 213T), "
        "a standard (DIN 6885) or another word."
    )
    return message.format(text=text)
