"""Buckling, and the way from the cotter to the pin and the rods."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.services.cotters.buckling import ENDS
from tests.strategies import between
from tests.support import KG, KG_PER_CM2, Result, blamed, calculation

STRUT = {"load": "1 kN", "length": 2000, "diameter": 20, "modulus": 210000}
# The degrees of freedom that each case holds: deflection and slope at the first end, then at the second.
HELD = {"pinned": (0, -2), "fixed_pinned": (0, 1, -2), "fixed": (0, 1, -2, -1), "fixed_free": (0, 1)}


def buckling_factor(held, count=24):
    """P L²/(E I), from the eigenvalue problem of a row of beam elements."""
    l = 1 / count
    scale = np.outer([1, l, 1, l], [1, l, 1, l])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / l**3
    geometric = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * l)
    K, G = np.zeros((2, 2 * count + 2, 2 * count + 2))
    for i in range(0, 2 * count, 2):
        K[i : i + 4, i : i + 4] += bending
        G[i : i + 4, i : i + 4] += geometric
    K, G = (np.delete(np.delete(matrix, held, 0), held, 1) for matrix in (K, G))
    return 1 / np.linalg.eigvals(np.linalg.solve(K, G)).real.max()


@pytest.mark.parametrize("ends", ENDS)
@pytest.mark.parametrize("slug", ["piston-rod", "connecting-rod"])
def test_eulers_cases_against_beam_elements(slug, ends):
    expected = buckling_factor(HELD[ends]) * 210000 * math.pi * 20**4 / 64 / 2000**2
    Result(slug, end_conditions=ends, **STRUT).has(euler_load=expected)


@pytest.mark.parametrize("ends", ENDS)
def test_the_buckled_line_obeys_its_ends(ends):
    line, step = ENDS[ends].shape, 1e-6
    at_the_ends = [line(0), (line(step) - line(0)) / step, line(1), (line(1) - line(1 - step)) / step]
    assert [at_the_ends[index] for index in HELD[ends]] == pytest.approx([0] * len(HELD[ends]), abs=1e-3)


def test_fixed_ends_give_a_connecting_rod_no_plain_pass():
    assert Result("connecting-rod", load="50 kN", length=1500, end_conditions="fixed").verdict == "reserved"
    assert blamed("connecting-rod", example="whip", end_conditions="fixed_free") == ["end_conditions"]


def test_a_short_rod_that_fails_at_its_slant_has_no_plain_pass():
    rod = {"length": 500, "crank_radius": 300, "diameter": 60, "allow_stress": 40, "safety": 3}
    bearable = 40 * math.pi * 30**2
    slanting = Result("connecting-rod", load=0.81 * bearable, **rod)  # the cosine of its slant is 0.8
    assert (slanting.verdict, "short_rod" in slanting.notes) == ("reserved", True)
    assert Result("connecting-rod", load=0.79 * bearable, **rod).verdict == "passed"
    assert follow(slanting.calculation, "strap-end").form.used["load"] == pytest.approx(0.81 * bearable / 0.8)


def test_the_longest_rod_after_euler():
    E, second_moment = 2.2e6 * KG_PER_CM2, math.pi * 100**4 / 64
    rod = Result("piston-rod", example="longest")
    rod.has(max_length=math.pi * math.sqrt(E * second_moment / (20 * 20600 * KG)), length=1600)
    assert "longest_rod" in rod.notes


@given(between(2e3, 8e4), st.sampled_from(list(ENDS)), between(2, 30), st.floats(0.05, 1))
def test_every_rod_up_to_the_longest_passes(load, ends, safety, share):
    rod = {"load": load, "diameter": 50, "end_conditions": ends, "safety": safety}
    longest = Result("piston-rod", **rod)
    assert longest.ok
    assert Result("piston-rod", length=share * longest["max_length"], **rod).ok


@pytest.mark.parametrize(("load", "safety", "check"), [(2e4, 20, "euler_buckling"), (9e4, 5, "inelastic_buckling")])
def test_a_longer_rod_fails(load, safety, check):
    rod = {"load": load, "diameter": 50, "safety": safety}
    assert Result("piston-rod", length=1.001 * Result("piston-rod", **rod)["max_length"], **rod).failed == {check}


def test_a_rod_that_cannot_be_sized_is_refused():
    assert blamed("piston-rod", load="1 MN", diameter=20) == ["diameter"]
    assert blamed("piston-rod", load="1 MN") == ["length"]


def follow(found, slug):
    link = next(link for link in found.sheet.links if link.calculator == slug)
    return calculation(slug, **found.link_query(link))


def test_the_crosshead_leads_to_its_own_piston_rod():
    joint = calculation("crosshead-cotter", load="150 kN", allowables="material", safety=6, rod_material="E335")
    used = follow(joint, "piston-rod").form.used
    assert (used["load"], used["material"]) == (150e3, "E335")
    assert used["diameter"] == joint.sheet.values["rod_diameter"].value


@pytest.mark.parametrize("slug", ["crosshead-cotter", "cotter"])
def test_the_links_carry_the_engines_crank_to_the_rod(slug):
    joint = calculation(slug, bore=250, pressure="8 bar", crank_radius=175, rod_ratio=0.25, speed=120)
    rod = follow(follow(joint, "crosshead-pin"), "connecting-rod")
    Result("connecting-rod", **rod.query()).has(load=math.pi * 125**2 * 0.8, length=700, speed=120)


def test_without_a_crank_the_rod_asks_for_its_length():
    pin = follow(calculation("crosshead-cotter", load="40 kN"), "crosshead-pin")
    assert list(follow(pin, "connecting-rod").errors) == ["length"]


@pytest.mark.parametrize(
    ("slug", "inputs", "idle", "label"),
    [
        ("crosshead-pin", {"head_width": 90}, {"rod_diameter": 100}, "Connecting rod at its head"),
        ("connecting-rod", {"length": 1500}, {"density": "2700 kg/m³"}, "Density"),
        ("piston-rod", {"length": 1500, "yield_strength": 400}, {"material": "C45 +N"}, "Material"),
    ],
)
def test_an_entry_that_changes_nothing_is_named(slug, inputs, idle, label):
    plain, found = Result(slug, load="90 kN", **inputs), Result(slug, load="90 kN", **inputs, **idle)
    assert found.checks == plain.checks
    assert "unused_input" not in plain.notes
    assert label in found.notes["unused_input"]
