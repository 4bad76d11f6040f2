"""The load on a rod, and the crank that it drives."""

from django.utils.translation import gettext_lazy as _

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import QuantityField
from calculators.forms.groups import Way, Ways
from calculators.services.cotters import crank
from calculators.services.cotters.terms import T

HANDED_ON = _("This calculation does not need them. Its links hand them on.")


class LoadForm(CalculatorForm):
    """A rod's load, given as a force or by the cylinder."""

    load = QuantityField(T.load)
    bore = QuantityField(T.bore, most=1e4)
    pressure = QuantityField(T.pressure, most=1000, help=_("The largest difference across the piston."))

    load_ways = Ways(_("Load given as"), Way(_("Force"), load), Way(_("Bore and pressure"), bore, pressure))


class CrankForm(CalculatorForm):
    """The engine's crank, which the calculations that follow need."""

    crank_radius = QuantityField(crank.T.crank_radius, least=0.1, help=_("Half the stroke."))
    rod_ratio = QuantityField(crank.T.rod_ratio, least=0.01, most=0.9)
    speed = QuantityField(crank.T.speed)

    def chosen_crank(self) -> crank.Crank:
        return crank.Crank(self.crank_radius, self.rod_ratio, self.speed)
