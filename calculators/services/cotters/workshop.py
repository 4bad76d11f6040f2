"""The cotter beyond its strength: length, taper, clearance and edges, and the pieces as they are made."""

from django.utils.translation import gettext_lazy as _

from calculators.parts.cotters import Cotter, Gib, RodGib
from calculators.services.allowables import entered_or_book
from calculators.services.cotters.failure_modes import Joint, rounded_second_moment
from calculators.services.cotters.inputs import CotterInputs
from calculators.services.cotters.limits import Limits
from calculators.services.cotters.terms import T
from calculators.sheet import Expr, InputError, Message, Sheet, Term, Var
from calculators.sheet.checks import AT_THE_LIMIT
from calculators.sheet.sources import DERIVED, GRASSMANN, ROETSCHER


def finish_cotter(sheet: Sheet, inputs: CotterInputs, joint: Joint) -> None:
    """What the workshop needs beyond the strength: length, taper and clearance."""
    sheet.section(_("The cotter for the workshop"), "cotters#the-cotter")
    b, h, D = joint.b, joint.h, joint.D
    if inputs.edges == "rounded" and h.value < b.value:
        problem = _("A cotter with rounded edges must be at least as high as it is thick, here {b}.")
        raise InputError(T.cotter_height, Message(problem, b=b))
    taper = cotter_taper(sheet, inputs.cotter_taper, after_grassmann=inputs.method == "grassmann")
    l = sheet.size(T.cotter_length, inputs.cotter_length, source=DERIVED, usual=1.3 * D)
    if l.value < D.value:
        raise InputError(T.cotter_length, Message(_("The cotter must reach across the collar of {collar}."), collar=D))
    pinned = (term for term in (T.cotter_height, T.height_ratio, T.cotter_length) if getattr(inputs, term.name))
    draw_up(sheet, h, joint.pieces * h if joint.pieces else h, l, taper, next(pinned, T.cotter_taper))


def cotter_taper(sheet: Sheet, entered: float | None, after_grassmann: bool = False) -> Var:
    usual = (1 / 25, GRASSMANN.article(92)) if after_grassmann else (1 / 20, ROETSCHER.at(_("list of tapers")))
    return entered_or_book(sheet, T.cotter_taper, entered, *usual)


def draw_up(sheet: Sheet, h: Var, of_all_pieces: Expr, l: Var, taper: Var, blamed: Term) -> Var:
    """The ends of a cotter of the height `h`, and its slot. Gives the clearance, by which it can be drawn up."""
    sheet.step(T.cotter_height_thick, h + l / 2 * taper, DERIVED)
    if sheet.step(T.cotter_height_thin, h - l / 2 * taper, DERIVED).value <= 0:
        raise InputError(
            blamed, _("The cotter runs out to nothing before its end. Make it higher or shorter, or its taper flatter.")
        )
    c = sheet.size(T.slot_clearance, None, source=DERIVED, usual=l / 2 * taper)
    sheet.step(T.slot_length, of_all_pieces + c, DERIVED)
    if taper.value > 1 / 20 * (1 + 1e-9):
        sheet.warn("secure_cotter", _("A cotter steeper than 1:20 can come loose, and needs securing."))
    else:
        sheet.note("secure_cotter", _("Under shocks or a reversing load, the cotter needs a split pin."))
    return c


def about_edges(sheet: Sheet, inputs: CotterInputs, joint: Joint, k: Limits) -> None:
    if inputs.edges == "square":
        sheet.warn(
            "square_edges",
            _(
                "The sharp corners of a square slot are a strong notch and often start cracks. The "
                "stresses here do not include that."
            ),
            advice=_("Rounded edges are far better."),
        )
        return
    b, h, n = joint.b, joint.h, joint.pieces
    second_moment = rounded_second_moment(b, sheet.step(T.straight_height, h - b, DERIVED))
    if n:  # the two outer pieces have one round edge each; taking both of their edges as round is on the safe side
        second_moment = 2 * second_moment + (n - 2) * b * h**3 / 12
    stress = sheet.step(T.rounded_bending, sheet[T.bending_moment] * h / (2 * second_moment), DERIVED)
    if stress.value > k.bending.value and sheet[T.cotter_bending].value <= AT_THE_LIMIT * k.bending.value:
        with_gibs = _(
            "The books check cotter and gibs as full rectangles. With the rounded edges "
            "deducted, the bending stress is up to {stress}, above the {limit} allowed."
        )
        alone = _(
            "The books check the cotter as a full rectangle. With its rounded edges "
            "deducted, the bending stress is {stress}, above the {limit} allowed."
        )
        sheet.reserve("rounded_section", with_gibs if n else alone, stress=stress, limit=k.bending)


def about_thickness(sheet: Sheet, joint: Joint) -> None:
    ratio = joint.b.value / joint.d.value
    if not 0.245 <= ratio <= 0.36:
        sheet.note(
            "cotter_proportion",
            _("The cotter's thickness is {ratio} of the rod's diameter. Rötscher advises a quarter to a third."),
            ratio=round(ratio, 2),
        )


def made_cotter(
    sheet: Sheet, front: float, material: str, round_front: bool = False, round_back: bool = False
) -> Cotter:
    return Cotter(
        front=front,
        thickness=sheet[T.cotter_thickness],
        height=sheet[T.cotter_height],
        length=sheet[T.cotter_length],
        taper=sheet[T.cotter_taper],
        thick_end=sheet[T.cotter_height_thick],
        thin_end=sheet[T.cotter_height_thin],
        round_front=round_front,
        round_back=round_back,
        material=material,
    )


def made_gibs(
    cotter: Cotter,
    height: Var,
    faces: tuple[float, float],
    grips: tuple[float, float],
    overhang: float,
    rounded: bool = False,
) -> tuple[Gib, RodGib]:
    """The one in front of the cotter, and the one behind it."""
    front, back = (
        Gib(
            face=face,
            thickness=cotter.thickness,
            height=height,
            grip=grip,
            reach=grip + overhang,
            rounded=rounded,
            material=cotter.material,
        )
        for face, grip in zip(faces, grips, strict=True)
    )
    return front, RodGib(**vars(back), taper=cotter.taper)
