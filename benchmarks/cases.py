"""Addresses that no cache has seen."""

import html
import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from urllib.parse import urlencode

from benchmarks.server import Server

_LOADS = ("load", "torque", "tension", "power", "shaft_stress", "bending_moment", "key_width")
# A solve is kept by its shape, whatever the load.
_SHAPES = {"keyway-stress": ("shaft_diameter", "minor_diameter"), "cotter-stress": ("rod_diameter",)}
_FILES = ("drawing.pdf", "model.step")


@dataclass(frozen=True)
class Case:
    slug: str
    example: str
    varied: str
    value: float
    figures: list[str]
    files: list[str]  # those of _FILES that its page offers
    is_sized_joint: bool  # the shaft is proven, and its diameter is sought

    def query(self, serial: int) -> str:
        """The example with one input changed a little, differently for each `serial`."""
        return urlencode({"example": self.example, self.varied: f"{self.value * (1 - serial * 1e-6):.9g}"})

    @property
    def page(self) -> str:
        return f"/en/calc/{self.slug}/"


def cases(server: Server, slugs: Collection[str] = (), finite_elements: bool = False) -> list[Case]:
    """Every example of the calculators `slugs`, or of all: those with finite elements, or the others."""
    return [
        _case(server, slug, example)
        for calculator in json.loads(server.get("/api/v1/")[1])["calculators"]
        if ((slug := calculator["name"]) in slugs or not slugs) and (slug in _SHAPES) == finite_elements
        for example in calculator["examples"]
    ]


def _case(server: Server, slug: str, example: str) -> Case:
    answer = json.loads(server.get(f"/api/v1/{slug}?example={example}")[1])
    inputs = answer["inputs"]
    varied = next(name for name in _SHAPES.get(slug, _LOADS) if name in inputs)
    page = html.unescape(server.get(f"/en/calc/{slug}/?example={example}")[1].decode())
    return Case(
        *(slug, example, varied, inputs[varied]["value"]),
        figures=list(dict.fromkeys(re.findall(r'"(/[^"?]+/figures/[^"?]+)', page))),
        files=[name for name in _FILES if f"/{slug}/{name}" in page],
        is_sized_joint="fatigue_safety" in answer["results"]
        and not inputs.keys() & {"shaft_diameter", "minor_diameter"},
    )
