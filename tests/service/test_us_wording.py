"""Messages made in SI, said in US units."""

import re

import pytest

from prestress.catalogue import CALCULATIONS
from prestress.reading.flat import flat_names, locate
from prestress.schema.us_declarations import us_field
from prestress.schema.us_wording import in_us, with_unit

SAID = {
    "Send a number from 10 to 50000 mm.": "Send a number from 0.4 to 1900 in.",
    "Send a number from -5000000 to 5000000 kNm.": "Send a number from -3600000 to 3600000 kip-ft.",
    "Send a number from 400 to 600 MPa.": "Send a number from 59000 to 87000 psi.",
    "Send a number from 0 to 0.05 1/m.": "Send a number from 0 to 0.015 1/ft.",
    "Send a number from 10 to 60 kN/m3.": "Send a number from 64 to 380 lb/ft3.",
    "Keep it between 0 and 900 mm.": "Keep it between 0 and 35.4 in.",
    "It must lie between depths of 0 and 609.6 mm; the": "It must lie between depths of 0 and 24 in; the",
    "Send x from 50 to 250 mm.": "Send x from 1.97 to 9.84 in.",
    "Send 1.234e+08 to 1.234e+10 mm4.": "Send 297 to 29600 in4.",
    "Self weight from 3.048 m to 10.97 m": "Self weight from 10 ft to 36 ft",
    "Camber, at 4.003 m": "Camber, at 13.13 ft",
    "Stirrups at least 50 mm apart": "Stirrups at least 1.97 in apart",
    "none more than 350 mm apart": "none more than 13.7 in apart",
    "Send an fck of 30 MPa or more.": "Send an fck of 4360 psi or more.",
    "Send an fpe of at least 930.792 MPa": "Send an fpe of at least 135000 psi",
    "rounded down to 25 mm": "rounded down to 0.984 in",
    "strand of 1724 and 1862 MPa": "strand of 250000 and 270000 psi",
    "bw is 305.054 mm, and b is 304.8 mm.": "bw is 12.01 in, and b is 12 in.",
    "It has 0.254 mm2/mm and 14.5939 kN/m": "It has 0.01 in2/in and 1 kip/ft",
    "Send it in mm, from 10 to 50000 mm each way.": "Send it in inches, from 0.394 to 1960 in each way.",
    "Send it in kN.": "Send it in kips.",
    "Send at in m, and depth in mm.": "Send at in feet, and depth in inches.",
    "Check that moment is in kNm, and ap in mm2.": "Check that moment is in kip-ft, and ap in in2.",
    "Transfer, MPa": "Transfer, psi",
    "−25\u202f400 mm and 645.16 mm²": "-1000 in and 1 in2",
    "the tendon's 1862 MPa, the bars' 413.7 MPa": "the tendon's 270000 psi, the bars' 60000 psi",
    "There is no field '300 mm'. Send 254 mm.": "There is no field '300 mm'. Send 10 in.",
    "Edges cross or touch near (152.4, -304.8). List": "Edges cross or touch near (6, -12) in. List",
    "The outline is 5.08 wide and 7.62 deep.": "The outline is 0.2 in wide and 0.3 in deep.",
}  # fmt: skip
UNTOUCHED = (
    "The shear tables of IS 1343 start at M30.",
    "Steeper than 1 in 1, in most members, more than 3 months, 28 days or 0.8 rad.",
    "fpe/fp is 0.350, and the table starts at 0.4.",
    "Every step is in N and mm.",
)


@pytest.mark.parametrize(("si", "us"), [*SAID.items(), *zip(UNTOUCHED, UNTOUCHED, strict=True)])
def test_a_message(si, us):
    assert in_us(si) == us
    assert in_us(us) == us


def test_a_value_with_no_unit_takes_its_fields():
    assert in_us(with_unit("ec works out to 6894.76, and must", "ec", "MPa")) == "ec works out to 1000000 psi, and must"
    assert with_unit("b is 12.5 mm. It must", "b", "mm") == "b is 12.5 mm. It must"


@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_range_is_quoted_alike_whatever_the_fault(name):
    record = CALCULATIONS[name].request
    for flat in flat_names(record):
        field = locate(record, flat).field
        assert in_us(field.wanted()) == us_field(field).wanted()
        assert not re.search(r"\.\d{6}", us_field(field).wanted())
