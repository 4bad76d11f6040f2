"""Each part is dimensioned completely, once, and truly."""

import math
from dataclasses import fields, is_dataclass
from itertools import combinations

import pytest
from django.utils import translation

from calculators.drafting.paper import overlap
from calculators.drafting.production.notation import Notation
from calculators.drafting.production.plan import Size
from calculators.reports.drawing import laid_out
from calculators.sheet import Var, amount
from calculators.sheet.units import LENGTH, TAPER
from tests.calculators.drawings.cases import INCH, KINDS, PARALLEL, calculated, figures, pages, sizes

# By part, from the standards' tables and the books. Nothing else may stand on the page.
WRITTEN = {
    PARALLEL: [
        "Ø50 k6 +0.018/+0.002; 14 N9 0/−0.043; 5.5 +0.2/0; (44.5); R0.4 max.; 50; R7; 5; 60",
        "Ø50 H7 +0.025/0; 14 JS9 ±0.0215; 53.8 +0.2/0; R0.4 max.; Ø85; 60",
        "14 h9 0/−0.043; 9; 50; R7; 0.4 × 45° min.",
    ],
    f"{PARALLEL}&key_count=2&shaft_bore=20": [
        "Ø50 k6 +0.018/+0.002; Ø20; 2× 14 N9 0/−0.043; 2× 5.5 +0.2/0; (39); R0.4 max.; 2× 50; R7; 5; 60",
        "Ø50 H7 +0.025/0; 2× 14 JS9 ±0.0215; 2× 53.8 +0.2/0; (57.6); R0.4 max.; Ø85; 60",
        "14 h9 0/−0.043; 9; 50; R7; 0.4 × 45° min.",
    ],
    INCH: [  # S and T as ASME B17.1 prints them for this shaft
        "Ø1.4375; .375 +.002/−.000; 1.225 +.000/−.015; 1.500 min.",
        "Ø1.4375; .375 +.002/−.000; 1.605 +.010/−.000; 1.500 min.",
        ".375 +.000/−.002; .375 +.000/−.002; 1.500",
    ],
    "taper-key?standard=din-6887&shaft_diameter=60&torque=500&length=69": [
        "Ø60; 18 D10 +0.12/+0.05; 7 +0.2/0; (53); R0.4 max.; 69 min.",
        "Ø60; 18 D10 +0.12/+0.05; 63.4 +0.2/0; R0.4 max.; 1:100; 69 min.",
        "18 h9 0/−0.043; 80; 11.11; (10.31); 1:100; 18; 11; 11; 3.85; 0.4 × 45° min.",
    ],
    "tangential-key?shaft_diameter=200&torque=30 kN·m&length=200": [
        "Ø200; 2× 14; (51.03); 120°; R1.5 max.; 2× 200 min.",
        "Ø200; 2× 14; (51.03); 120°; R1.5 max.; 200 min.",
        "200; 14; 26.51; (24.51); 1:100; 2 × 45°",
    ],
    "crosshead-cotter?example=roetscher": [
        "Ø100; Ø98; (Ø75); 1:10; 230; 245; 106.5; 60; 28; R14; 1:20",
        "Ø200; Ø160; Ø98; (Ø75); 1:10; 230; 240; 70; 106.5; 90; 28; R14",
        "260; 106.5; (93.5); (100); 28; R14; 1:20",
    ],
}
# These follow from the sizes that a drawing gives.
IMPLIED = {"hub_depth", "slot_diameter", "collar_bore", "load", "gap", "eye_wall", "symmetry", "bearing_length"}

EXCUSED = {
    # The chord of a side key's flat follows from its depth, and its hub has a hole in place of a keyway.
    "special-key?example=lord-warden": {"length", "shaft_control_depth", "hub_control_depth"},
    "special-key?example=lord-clyde&key_count=1": {"length", "hub_control_depth"},
    # A second keyway takes away the far side that a control depth is measured to.
    f"{PARALLEL}&key_count=2&shaft_bore=20&form=E": {"shaft_control_depth"},
    "tangential-key?example=flywheel&proof=joint": {"shaft_control_depth"},
    "taper-key?example=reuleaux": {"height"},  # it is the mean of the two ends
}


@pytest.mark.parametrize(("case", "expected"), WRITTEN.items())
def test_each_part_has_exactly_the_sizes_that_define_it(case, expected):
    written = [sorted(text for text in figures(page) if text not in ("A", "A–A")) for page in pages(case)[1:]]
    assert written == [sorted(line.split("; ")) for line in expected]


def dimensions_of(part, name=""):
    if isinstance(part, Var):
        if part.known and part.value and name not in IMPLIED:
            yield name, part
    elif isinstance(part, tuple):
        for item in part:
            yield from dimensions_of(item, name)
    elif is_dataclass(part):
        for field in fields(part):
            yield from dimensions_of(getattr(part, field.name), field.name)


@pytest.mark.parametrize("case", KINDS)
def test_every_dimension_of_the_parts_is_on_the_drawing_and_measures_what_it_says(case):
    found = calculated(case)
    drawing = laid_out(found)
    of_parts = pages(case)[-len(drawing.production.parts) :]
    for size in (size for page in of_parts for size in sizes(page)):
        along = 0 if size.horizontal else 1
        assert abs(size.end[along] - size.start[along]) == pytest.approx(size.var.value, abs=0.002), size.var.term.name
    words = {word.strip("()ØR□") for page in of_parts for text in figures(page) for word in text.split()}
    measured = [size.var.value for page in of_parts for size in sizes(page)]
    parts = getattr(found.sheet.parts, "joint", found.sheet.parts)
    wanted, missing = list(dimensions_of(parts)), []
    for name, var in wanted:
        if var.term.kind is TAPER:  # a cone's is written for its diameter
            is_there = {drawing.notation.text(amount(var.value * sides, TAPER)) for sides in (1, 2)} & words
        else:
            is_there = drawing.notation.text(var) in words or any(math.isclose(var.value, size) for size in measured)
        missing += [] if is_there else [name]
    key = getattr(parts, "key", None)
    if key and key.tolerances.shaft_control_depth:
        missing.remove("shaft_depth")
    assert len(wanted) >= 2
    assert set(missing) <= EXCUSED.get(case, set())


@pytest.mark.parametrize("case", KINDS)
def test_no_chain_of_sizes_is_closed(case):
    """A closed chain would give one length twice."""
    for page in pages(case):
        for placed in page.views:
            for along in (0, 1):
                groups = []
                for size in placed.view.sizes:
                    is_centred = size.start[along] == -size.end[along]
                    if size.horizontal == (along == 0) and not (size.reference or size.least or is_centred):
                        ends = {round(point[along], 6) for point in (size.start, size.end)}
                        assert not any(ends <= group for group in groups), (page.name, size.var.value)
                        joined = [group for group in groups if group & ends]
                        groups = [group for group in groups if group not in joined] + [ends.union(*joined)]


def assert_legible(page):
    room, boxes = page.frame.room, []
    for placed in page.views:
        left, bottom, right, top = (edge + placed.offset[index % 2] for index, edge in enumerate(placed.paper.bounds()))
        assert room[0] - 0.01 <= left < right <= room[2] + 0.01, page.name
        assert room[1] - 0.01 <= bottom < top <= room[3] + 0.01, page.name
        for caption in placed.paper.captions:
            boxes.append((caption.lettering.text, [edge + placed.offset[i % 2] for i, edge in enumerate(caption.box)]))
    assert not [(one, other) for (one, first), (other, second) in combinations(boxes, 2) if overlap(first, second)]


@pytest.mark.parametrize("case", KINDS)
def test_views_stay_in_the_frame_and_no_figure_covers_another(case):
    for page in pages(case):
        assert_legible(page)


@pytest.mark.parametrize("case", KINDS[::5])
def test_so_they_do_in_german_on_small_paper(case):
    with translation.override("de"):
        found = laid_out(calculated(f"{case}&paper=A4&projection=third")).pages()
    for page in found:
        assert_legible(page)


@pytest.mark.parametrize(
    ("notation", "millimetres", "deviations", "written"),
    [
        (Notation("si", ","), 43.3, (0.2, 0), "43,3 +0,2/0"),
        (Notation("inch"), 12, (-0.018, -0.061), ".4724 −.0007/−.0023"),  # .47173 and .47004, rounded inwards
        (Notation("inch", ","), 9.525, (0.0508, 0), "0,375 +0,002/−0,000"),
        (Notation("inch"), 6.35, (0.0127, -0.03302), ".2500 +.0005/−.0013"),
        (Notation("inch"), 6.35, (0.0254, 0.0254), ".251"),
    ],
)
def test_deviations_are_written_as_the_trade_does(notation, millimetres, deviations, written):
    size = Size((0, 0), (millimetres, 0), amount(millimetres, LENGTH), "above", deviations=deviations)
    assert notation.figure(size).lettered().text == written


@pytest.mark.parametrize("case", ["strap-end?example=two-gibs", "cotter?load=50 kN&variant=gibs"])
def test_only_the_gib_on_the_cotters_tapered_face_has_a_slope(case):
    slopes = [
        [text for text in figures(page) if text.startswith("1:")]
        for page in pages(f"{case}&cotter_taper=1:25")
        if page.name == "Gib"
    ]
    assert sorted(slopes) == [[], ["1:25"]]
