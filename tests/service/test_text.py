"""Values as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.catalogue import CALCULATIONS
from prestress.reading.text import NOTATIONS, UNDECIDED, read_value
from prestress.schema.fields import Unreadable

FIELDS = CALCULATIONS["beam/is1343"].fields | CALCULATIONS["flexure/aci318"].fields


def read(name, text, decimal=None):
    value = read_value(FIELDS[name], name, text, NOTATIONS.get(decimal, UNDECIDED))
    return value.code if isinstance(value, Unreadable) else value


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("b", " 150 ", 150), ("b", "", None), ("b", "\u00a0", None), ("b", "52,9", 52.9), ("b", "9,99", 9.99),
        ("b", "1.2E+03", 1200), ("b", "1.2E 03", 1200), ("b", "1,2e3", 1200), ("b", ".5", 0.5), ("b", "+5.", 5),
        ("b", "\u221225", -25), ("b", "'150", 150), ("b", "１５０", 150), ("b", "0,650", 0.65), ("b", "1.650", 1.65),
        ("b", "1 650", 1650), ("b", "1'650.5", 1650.5), ("b", "1,650.5", 1650.5), ("b", "1.650,5", 1650.5),
        ("b", "1,650,000", 1650000), ("b", "1,65,000", 165000), ("b", "1650,000", 1650), ("b", "0.41 m", 410),
        ("b", "0,41M", 410), ("b", "12 in", 304.8), ("span", "6000 mm", 6), ("ec", "38 GPa", 38000),
        ("ec", "38 kN/mm²", 38000), ("fc", "6 ksi", pytest.approx(41.36854)), ("ap", "4.61 cm^2", 461),
        ("ap", "461 sq.mm", 461), ("moment", "1E8 N-mm", 100), ("moment", "5 kN·m", 5), ("fck", "M40", 40),
        ("fck", "m-40", 40), ("fy", "Fe 415", 415), ("shrinkage", "0.03%", 0.0003), ("wobble", "0.0015/m", 0.0015),
        ("wobble", "0.0015 1/m", 0.0015), ("tendon", " Pre-Tensioned ", "pretensioned"),
        ("creep_method", "Loads only", "loads_only"), ("finishes", "YES", True), ("b", "1,650", "ambiguous_number"),
        ("b", "150 kN", "wrong_unit"), ("b", "10³", "wrong_unit"), ("creep", "2 mm", "wrong_unit"),
        ("b", "150 300", 150300), ("b", "15 30", "invalid_number"), ("b", "1,2,3", "invalid_number"),
        ("b", "1.2.3", "invalid_number"), ("b", "nan", "invalid_number"), ("b", "1_000", "wrong_unit"),
        ("b", "150x300", "wrong_unit"), ("b", "1/2", "wrong_unit"), ("b", "5-", "wrong_unit"),
        ("creep", "1 1", "invalid_number"), ("fc", "M40", "invalid_number"), ("b", "M40", "invalid_number"),
        ("b", "1,650,5", "invalid_number"), ("b", "1.650.5", "invalid_number"), ("b", ".", "invalid_number"),
    ],
)  # fmt: skip
def test_reading(name, text, value):
    assert read(name, text) == value


@pytest.mark.parametrize(
    ("route", "name", "text", "value"),
    [
        ("flexure/en1992", "fc", "C40/50", 40), ("flexure/en1992", "fc", "c 90 / 105", 90),
        ("flexure/aci318", "fc", "C30/37", 30), ("flexure/is1343", "fck", "C40/50", 50),
        ("flexure/bs8110", "fcu", "C32/40", 40), ("beam/is1343", "fci", "C28/35", 35),
        ("serviceability/aci318", "fci", "C28/35", 28), ("flexure/en1992", "fc", "C40", "ambiguous_number"),
        ("flexure/bs8110", "fcu", "C40", "ambiguous_number"), ("flexure/en1992", "fc", "C50/40", "invalid_number"),
        ("flexure/en1992", "fc", "C40/500", "invalid_number"), ("flexure/en1992", "fc", "M40", "invalid_number"),
        ("flexure/en1992", "fp", "C40/50", "invalid_number"),
    ],
)  # fmt: skip
def test_a_strength_class_gives_the_strength_of_the_fields_own_kind(route, name, text, value):
    found = read_value(CALCULATIONS[route].fields[name], name, text, UNDECIDED)
    assert (found.code if isinstance(found, Unreadable) else found) == value


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [
        ("1,650", "point", 1650),
        ("1,650", "comma", 1.65),
        ("1.650", "comma", 1650),
        ("52,9", "point", "invalid_number"),
        ("10.4", "comma", 10.4),
    ],
)
def test_decimal_settles_it(text, decimal, value):
    assert read("b", text, decimal) == value


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("30' - 6 1/2\"", 366.5), ("30'-6 1/2\"", 366.5), ("30'6\"", 366), ("30' 6-1/2\"", 366.5), ("30'-6", 366),
        ("30'", 360), ("30.5'", 366), ("30' - 0\"", 360), ("30'-0 3/8\"", 360.375), ("30' 1/2\"", 360.5),
        ("30′ 6½″", 366.5), ("30’ – 6.5”", 366.5), ("30' 6''", 366), ("30 ft 6 in", 366), ("30ft. 6 1/2in.", 366.5),
        ('6"', 6), ("6''", 6), ('18 1/2"', 18.5), ('1½"', 1.5), ('13/16"', 0.8125), ("1 1/2 in", 1.5),
        ("-1' - 6\"", -18), ("-0' 6\"", -6), ("'30'-6\"", 366),
    ],
)  # fmt: skip
def test_feet_and_inches(text, inches):
    assert (read("b", text), read("span", text)) == pytest.approx((25.4 * inches, 0.0254 * inches))
    assert isinstance(read("ap", text), str), "only a length takes them"


@pytest.mark.parametrize("text", ["30' 12\"", '11/2"', '1/0"', "30' 6 1/2' ", "6\" 30'", "1½", "30.5' 6\"", "30-6"])
def test_feet_and_inches_that_are_unclear(text):
    assert read("span", text) in ("invalid_number", "wrong_unit")


@given(st.integers(0, 300), st.integers(0, 11), st.integers(1, 15), st.sampled_from(["-", " - ", " ", ""]))
def test_any_length_from_a_drawing(feet, inches, sixteenths, dash):
    expected = 304.8 * feet + 25.4 * inches + 1.5875 * sixteenths
    assert read("b", f"{feet}'{dash}{inches} {sixteenths}/16\"") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "text", "tonnes"),
    [
        ("w_live", "2 t/m", 2), ("w_live", "2T/m", 2), ("w_dead", "350 kg/m", 0.35), ("w_dead", "350 kgf/m", 0.35),
        ("density", "2.5 t/m³", 2.5), ("density", "2400 kg/m3", 2.4), ("force_jacking", "150 t", 150),
        ("force_jacking", "900 kg", 0.9), ("moment", "12 t-m", 12),
    ],
)  # fmt: skip
def test_a_mass_stands_for_its_weight(name, text, tonnes):
    assert read(name, text) == pytest.approx(9.80665 * tonnes)


@pytest.mark.parametrize(("name", "text"), [("force_jacking", "150 tons"), ("w_live", "2 t"), ("w_live", "2 kg/m2")])
def test_a_mass_of_another_kind_is_refused(name, text):
    assert read(name, text) == "wrong_unit"


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_number_comes_back_to_the_last_bit(number):
    assert read("b", repr(number), "point") == read("b", repr(number).replace(".", ","), "comma") == number


@given(st.text() | st.text("0123456789.,' eE+-m²") | st.text("0126 '\"/-½."), st.sampled_from([None, "point", "comma"]))
def test_any_text_is_a_number_or_a_fault(text, decimal):
    value = read("b", text, decimal)
    assert (
        value is None or isinstance(value, int | float) or value in ("invalid_number", "wrong_unit", "ambiguous_number")
    )
