import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.drafting.production.svg import svg
from calculators.registry import CALCULATORS
from calculators.reports.drawing import can_draw, has_drawing, laid_out
from tests.calculators.drawings.cases import calculated
from tests.calculators.drawings.test_dimensions import assert_legible
from tests.strategies import changed_example
from tests.support import calculation

DRAWN = [calculator for calculator in CALCULATORS.values() if can_draw(calculator)]


def assert_drawn(found):
    pages = laid_out(found).pages()
    assert " nan" not in svg(pages)
    for page in pages:
        assert_legible(page)


@given(st.data())
def test_whatever_is_calculated_is_drawn(data):
    calculator = data.draw(st.sampled_from(DRAWN))
    found = calculation(calculator.slug, **data.draw(changed_example(calculator)))
    if has_drawing(found):
        assert_drawn(found)


@pytest.mark.parametrize(
    "case",
    [
        "cotter?example=anchor&socket_diameter=2800",
        "cotter?example=grassmann&cotter_height=69&socket_end_length=3.6",
        "cotter?example=grassmann&variant=loose&method=stress&collar_diameter=2900&rod_end_length=32.5",
    ],
)
def test_a_slot_may_be_longer_than_its_neighbours(case):
    assert_drawn(calculated(case))


@pytest.mark.parametrize(
    "case",
    [
        "crosshead-pin?example=grassmann&pin_length=90&pin_diameter=100000",
        "cotter?example=sleeve&allow_socket_pressure=0.001",
        "cotter?example=sleeve&allow_socket_pressure=0.001&load=1000000000&cotter_thickness=0.01",
        "cotter?example=anchor&allow_pressure=0.001&cotter_thickness=0.01&safety=1",
        "strap-end?example=two-gibs&cotter_thickness=0.01&allow_pressure=0.001",
    ],
)
def test_a_huge_part_takes_no_more_memory_to_draw_than_a_small_one(case):
    found = calculated(case)
    laid_out(calculated("cotter?example=sleeve"))  # loads the libraries and the fonts
    tracemalloc.start()
    try:
        assert_drawn(found)
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()
