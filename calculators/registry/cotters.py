"""Cotter joints and the crosshead."""

from django.utils.translation import gettext_lazy as _

from calculators.figures.cotters import cone, cotter_beam, cotter_joint, crank_gear, strap_end, struts
from calculators.forms.cotters.comparison import ComparisonForm
from calculators.forms.cotters.cone import ConeForm
from calculators.forms.cotters.crank_gear import ConnectingRodForm, CrossheadPinForm, PistonRodForm
from calculators.forms.cotters.joints import CotterForm, CrossheadCotterForm
from calculators.forms.cotters.strap_end import StrapEndForm
from calculators.registry.entry import Calculator, Example, Figure

_JOINT_FIGURES = (
    Figure("section", _("Lengthwise section, and section through the slot"), cotter_joint.assembly),
    Figure("moment", _("Load and bending moment of the cotter"), cotter_beam.load_and_moment),
)

CROSSHEAD_COTTER = Calculator(
    "crosshead-cotter",
    _("Crosshead cotter"),
    _("A piston rod held by cone and cotter, after Rötscher or Graßmann, with every failure mode checked."),
    CrossheadCotterForm,
    {
        "sized": Example(_("Sized from the load alone"), {"load": "150 kN"}),
        "roetscher": Example(
            _("Rötscher's pumping engine"),
            {
                "load": "20600 kg",
                "rod_diameter": "100 mm",
                "cone_diameter": "98 mm",
                "slot_diameter": "82 mm",
                "collar_bore": "91 mm",
                "neck_bore": "87 mm",
                "cotter_thickness": "28 mm",
                "cotter_height": "100 mm",
                "collar_diameter": "200 mm",
                "socket_diameter": "160 mm",
                "rod_end_length": "60 mm",
                "socket_end_length": "70 mm",
                "taper": "1:20",
                "hoop_area": "70 cm²",
            },
            {
                "required_seat_area": "29.4 cm²",
                "required_end_diameter": "77 mm",
                "required_cotter_thickness": "2.8 cm",
                "required_collar_diameter": "19.7 cm",
                "required_cotter_height": "9.6 cm",
                "cone_length": "230 mm",
                "required_taper": "1:21.9",
                "taper_angle": "2°50′",
                "end_diameter": "75 mm",
                "rod_slot_stress": "692 kg/cm²",
                "socket_slot_stress": "170 kg/cm²",
                "hoop_stress": "224 kg/cm²",
            },
            _(
                "He estimates 82 mm at the cotter. His final cone has 81 mm "
                "there, which gives 908 kg/cm² against the 900 allowed."
            ),
        ),
        "grassmann": Example(
            _("Graßmann's steam engine"),
            {
                "method": "grassmann",
                "load": "9400 kg",
                "slot_diameter": "58.9 mm",
                "collar_bore": "65 mm",
                "cotter_thickness": "20 mm",
                "cotter_height": "85 mm",
                "collar_diameter": "145 mm",
                "rod_end_length": "55 mm",
                "socket_end_length": "60 mm",
            },
            {
                "required_slot_diameter": "5.89 cm",
                "required_cotter_thickness": "1.96 cm",
                "required_collar_wall": "3.92 cm",
                "span": "10.5 cm",
                "required_cotter_height": "7.86 cm",
                "distributed_bending": "860 kg/cm²",
                "cone_diameter": "70 mm",
                "socket_wall": "35 mm",
                "rod_pressure": "798 kg/cm²",
                "rod_slot_stress": "608 kg/cm²",
            },
            _(
                "The rod's 608 kg/cm² exceed the 600 allowed, so that check fails here. "
                "Graßmann accepts them for the sake of the friction in the cone."
            ),
        ),
    },
    _JOINT_FIGURES,
    catalogue=("rod-seats", "cotter-shapes", "making-slots", "release-cotter", "securing"),
)

COTTER = Calculator(
    "cotter",
    _("Cotter joint"),
    _("A cylindrical rod in a socket or sleeve, with or without gibs, sized by stress or by the books' proportions."),
    CotterForm,
    {
        "sized": Example(_("Sized from the load alone"), {"load": "50 kN"}),
        "reuleaux": Example(
            _("Reuleaux's proportions"),
            {"method": "reuleaux", "variant": "loose", "load": "50 kN", "rod_diameter": "60 mm"},
            {"pressure_ratio": "2.14"},
        ),
        "grassmann": Example(
            _("Graßmann's cylindrical seat"),
            {"method": "grassmann", "variant": "bottom", "load": "9400 kg"},
            {"thickness_ratio": "0.314"},
        ),
        "sleeve": Example(_("Sleeve joining two rods"), {"variant": "sleeve", "load": "30 kN"}),
        "anchor": Example(_("Foundation anchor"), {"variant": "anchor", "load": "80 kN"}),
    },
    _JOINT_FIGURES,
    catalogue=(
        "socket-joint",
        "rod-seats",
        "sleeve-joint",
        "front-cotter",
        "gibs",
        "foundation-bolt",
        "cotter-shapes",
        "securing",
    ),
)

STRAP_END = Calculator(
    "strap-end",
    _("Strap end with gib and cotter"),
    _("The strap of a connecting rod, or the fork on a square rod, with every failure mode checked."),
    StrapEndForm,
    {
        "sized": Example(_("Sized from the load alone"), {"load": "50 kN"}),
        "two-gibs": Example(
            _("Two gibs, around given brasses"),
            {
                "load": "9400 kg",
                "gib_count": "2",
                "rod_diameter": "80 mm",
                "butt_height": "170 mm",
                "bearing_length": "190 mm",
            },
        ),
        "square-rod": Example(
            _("A textbook's square rods"),
            {
                "variant": "square_rod",
                "load": "35 kN",
                "allowables": "manual",
                "allow_tension": "20 MPa",
                "allow_pressure": "50 MPa",
                "allow_bending": "20 MPa",
                "allow_shear": "15 MPa",
            },
            remark=_(
                "Khurmi's procedure checks neither the rod at its slot nor the cotter's bending, and so makes do "
                "with a side of 42 mm. Here the allowable bending is taken as the tension."
            ),
        ),
    },
    (Figure("section", _("Lengthwise section, and section through the slot"), strap_end.assembly),),
    catalogue=("strap-joints", "gibs", "securing"),
)

COMPARISON = Calculator(
    "cotter-comparison",
    _("The books side by side"),
    _("Rötscher's, Graßmann's and Reuleaux's joints for one load: dimensions, mass and utilisation."),
    ComparisonForm,
    {
        "roetscher": Example(_("Rötscher's load"), {"load": "20600 kg"}),
        "grassmann": Example(_("Graßmann's load"), {"load": "9400 kg"}),
    },
    (Figure("joints", _("The three joints at one scale"), cotter_joint.side_by_side),),
    catalogue=("rod-seats",),
)

CONE = Calculator(
    "cone",
    _("Bursting force of a cone"),
    _("Bonte's hoop stress in the socket of a rod, or in the hub of a conical crank pin."),
    ConeForm,
    {
        "sized": Example(_("Sized from the load alone"), {"load": "150 kN", "taper": "1:20"}),
        "roetscher": Example(
            _("Rötscher's crosshead"),
            {
                "load": "20600 kg",
                "taper": "1:20",
                "hoop_area": "70 cm²",
                "cone_diameter": "98 mm",
                "cone_length": "230 mm",
            },
            {"hoop_stress": "224 kg/cm²"},
        ),
        "crank-pin": Example(
            _("Crank pin in a cast-iron hub"),
            {
                "application": "crank_pin",
                "hub_material": "cast_iron",
                "load": "90 kN",
                "taper": "1:30",
                "cone_diameter": "90 mm",
                "cone_length": "120 mm",
            },
        ),
    },
    (Figure("section", _("The cone in its socket"), cone.cone_in_socket),),
    catalogue=("rod-seats",),
)

CROSSHEAD_PIN = Calculator(
    "crosshead-pin",
    _("Crosshead pin"),
    _("Rod and guide force, the pin's size, its bending and its eyes, after Graßmann."),
    CrossheadPinForm,
    {
        "grassmann": Example(
            _("Graßmann, by length ratio"),
            {"load": "9400 kg", "length_ratio": "1.5"},
            {
                "max_rod_force": "9580 kg",
                "required_pin_diameter": "9.46 cm",
                "pin_diameter": "95 mm",
                "required_pin_length": "142 mm",
            },
            _("Graßmann rounds the length down to 140 mm, which gives 70.7 kg/cm². Keilweb rounds up."),
        ),
        "rod-head": Example(
            _("Graßmann, from the rod's head"),
            {"load": "9400 kg", "rod_diameter": "60 mm", "pin_diameter": "110 mm"},
            {
                "head_width": "90 mm",
                "shell_overhang": "15 mm",
                "required_pin_length": "120 mm",
                "required_pin_diameter": "112 mm",
                "actual_length_ratio": "1.09",
                "required_eye_length": "65 mm",
                "required_eye_wall": "60 mm",
            },
        ),
        "spherical": Example(
            _("Graßmann, spherical crosshead"),
            {"load": "9400 kg", "length_ratio": "1.6"},
            {"pin_diameter": "92 mm", "required_pin_length": "147 mm"},
        ),
    },
    (
        Figure("section", _("The pin in its eyes"), crank_gear.pin_in_its_eyes),
        Figure("forces", _("Force triangle at the pin"), crank_gear.pin_forces),
    ),
)

CONNECTING_ROD = Calculator(
    "connecting-rod",
    _("Connecting rod"),
    _("The shank's diameter by Euler, with inelastic buckling and whip."),
    ConnectingRodForm,
    {
        "grassmann": Example(
            _("Graßmann's steam engine"),
            {"load": "9400 kg", "crank_radius": "300 mm"},
            {"length": "150 cm", "required_diameter": "7.94 cm", "diameter": "80 mm"},
        ),
        "whip": Example(_("A fast engine, with whip"), {"load": "40 kN", "crank_radius": "200 mm", "speed": "400/min"}),
    },
    (
        Figure("rod", _("The rod and its loads"), crank_gear.rod),
        Figure("buckling", _("Buckling stress over slenderness"), struts.buckling_curve),
    ),
)

PISTON_ROD = Calculator(
    "piston-rod",
    _("Buckling of a rod"),
    _("A piston rod or any round strut in Euler's four cases: its diameter, or how long it may be."),
    PistonRodForm,
    {
        "sized": Example(_("Sized from load and length"), {"load": "150 kN", "length": "1400 mm"}),
        "longest": Example(_("How long may Rötscher's rod be?"), {"load": "20600 kg", "diameter": "100 mm"}),
        "fixed": Example(
            _("A slender strut, fixed at one end"),
            {"load": "10 kN", "length": "2500 mm", "end_conditions": "fixed_pinned", "safety": "5"},
        ),
    },
    (
        Figure("rod", _("The rod, its ends, and how it buckles"), struts.strut),
        Figure("buckling", _("Buckling stress over slenderness"), struts.buckling_curve),
    ),
)
