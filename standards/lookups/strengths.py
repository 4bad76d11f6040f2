"""The materials and their strengths."""

import re
from dataclasses import dataclass
from functools import cache

from standards import models
from standards.lookups.base import rows
from standards.lookups.shafts import ShaftSteel, shaft_steels

_CONDITION = re.compile(r"^(.+?)(?:/\w+)?(?: (\+QT|\+N|hot rolled|cold drawn|annealed|T6))?$")
_CLASS_OF_GROUP = {
    "structural": "structural_steel",
    "quenched_tempered": "quenched_tempered_steel",
    "case_hardening_crnimo": "case_hardened_steel",
    "case_hardening_other": "case_hardened_steel",
    "nitriding": "nitriding_steel",
}


@dataclass(frozen=True)
class Strength:
    """Strengths in MPa, up to a thickness in mm. Without a thickness they hold for thin parts only."""

    upto: float | None
    yield_strength: float | None
    tensile_strength: float
    one_source: bool


@dataclass(frozen=True)
class Material:
    """`shaft_steel` is its row in DIN 743-3, if that has the same steel in the same condition.

    A steel that stands only there has no `strengths` of its own. `basis` tells minima from typical values.
    """

    name: str
    material_class: str
    strengths: tuple[Strength, ...]
    basis: str = "minimum"
    shaft_steel: ShaftSteel | None = None

    def at(self, size: float) -> Strength:
        """The row for a part of this thickness; past the table's end, its last row."""
        if (steel := self.shaft_steel) and not self.strengths:
            yielding = steel.yield_size.at(size) * steel.yield_strength
            return Strength(size, yielding, steel.tensile_size.at(size) * steel.tensile_strength, steel.one_source)
        for row in self.strengths:
            if row.upto and size <= row.upto:
                return row
        return self.strengths[-1]

    @property
    def grade(self) -> str:
        """The name without the condition."""
        return _CONDITION.sub(r"\1", self.name)

    @property
    def condition(self) -> str:
        return _CONDITION.sub(r"\2", self.name)

    @property
    def class_label(self) -> str:
        return str(models.MaterialClass(self.material_class).label)

    @property
    def is_typical(self) -> bool:
        """Its strengths are no minima."""
        return self.basis == models.MaterialStrength.Basis.TYPICAL

    @property
    def is_cast_iron(self) -> bool:
        return self.material_class.endswith("cast_iron")

    @property
    def is_brittle(self) -> bool:
        """It has no yield strength."""
        return self.material_class == "grey_cast_iron"

    @property
    def is_steel(self) -> bool:
        return self.material_class.endswith("steel")

    @property
    def din_743_covers(self) -> bool:
        return self.is_steel and self.material_class not in ("stainless_steel", "cast_steel")


@cache
def materials() -> dict[str, Material]:
    table = rows(models.MaterialStrength, "materials")
    listed = {row.material: shaft_steels()[row.name] for row in rows(models.ShaftSteel, "din-743")}
    tabled = {
        name: Material(
            name,
            last.material_class,
            tuple(
                Strength(row.upto, row.yield_strength, row.tensile_strength, row.has_one_source)
                for row in table
                if row.name == name
            ),
            last.basis,
            listed.get(name),
        )
        for name, last in {row.name: row for row in table}.items()
    }
    return tabled | {
        name: Material(name, _CLASS_OF_GROUP[steel.group], (), shaft_steel=steel)
        for name, steel in listed.items()
        if name not in tabled
    }
