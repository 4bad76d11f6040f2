"""The parallel key."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

from calculators.parts.keys.geometry import Span
from calculators.parts.keys.key import Key
from calculators.sheet import Message, Text

_PLAIN_FORMS = ("", "A", "B", "AB")
_BEVELLED_FORMS = ("G", "H", "J")


@dataclass(frozen=True, kw_only=True)
class ParallelKey(Key):
    name = _("Parallel key")
    has_plain_keyways = True

    def shaft_notes(self, span: Span) -> list[Text]:
        return [*self._holes(), *super().shaft_notes(span)]

    def _notes(self) -> list[Text]:
        bevel = [_("The bevel of this form is left open too.")] if self.form in _BEVELLED_FORMS else []
        return [*self._holes(), *bevel, *super()._notes()]

    def _holes(self) -> list[Text]:
        if self.form in _PLAIN_FORMS:
            return []
        text = _("Form {form}: the holes that fasten the key are left open. Take them from DIN 6885-1.")
        return [Message(text, form=self.form)]
