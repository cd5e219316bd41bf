import math
import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prestress.mechanics.solvers import find_root, parabolic_peak, parabolic_roots
from prestress.trace import Sheet, greater, interpolate, sqrt
from support import BEAM, calc

VALUES = {"a": -2.5, "b": 3.0, "c": 0.7}
trees = st.recursive(
    st.sampled_from([*VALUES, 2, -0.3]),
    lambda part: (
        st.tuples(st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, greater]), part, part)
        | st.tuples(st.sampled_from([operator.neg, abs, lambda x: x**2, lambda x: sqrt(abs(x))]), part)
    ),
    max_leaves=12,
)


def evaluate(tree, names):
    return tree[0](*(evaluate(part, names) for part in tree[1:])) if isinstance(tree, tuple) else names.get(tree, tree)


@given(trees)
def test_an_expression_and_its_substitution_give_the_value_to_the_last_bit(tree):
    sheet = Sheet(recording=True)
    terms = {name: sheet.given(name, value, name) for name, value in VALUES.items()}
    try:
        expected = evaluate(tree, VALUES)
    except ZeroDivisionError:
        return
    sheet.let("x", evaluate(tree, terms), "x")
    step = sheet.steps[-1]
    assert step["value"] == expected
    assert eval(step["expression"], {"sqrt": math.sqrt}, VALUES) == expected
    assert eval(step["substitution"], {"sqrt": math.sqrt}) == expected


def test_a_step_reads_like_the_textbook():
    step = calc("flexure/is1343", BEAM)["trace"][-1]
    assert step["expression"] == "tendon_stress * ap * (d - 0.42 * neutral_axis)"
    assert step["substitution"] == "1252.8 * 461 * (300 - 0.42 * 234.9)"


def test_small_values_keep_their_figures():
    sheet = Sheet(recording=True)
    sheet.let("x", 2 * sheet.given("strain", 1.234e-7, "strain"), "x")
    assert sheet.steps[-1]["substitution"] == "2 * 1.234e-07"


def test_a_table_step_shows_the_rows_that_were_read():
    sheet = Sheet(recording=True)
    assert sheet.read("y", interpolate(sheet.given("x", 1.5, "x"), (1, 2, 4), (10, 20, 0)), "y") == 15
    assert sheet.steps[-1]["expression"] == "10 + (x - 1) / (2 - 1) * (20 - 10)"


@pytest.mark.parametrize(
    ("demand", "capacity", "utilisation", "ok"),
    [(1, 2, 0.5, True), (2.001, 2, 1.0005, False), (-1, 2, 0, True), (1, 0, None, False)],
)
def test_checks(demand, capacity, utilisation, ok):
    sheet = Sheet()
    sheet.check("id", "label", demand, capacity, "MPa")
    assert (sheet.checks[0].utilisation, sheet.checks[0].ok) == (pytest.approx(utilisation), ok)


@given(st.floats(1e-6, 1e6))
def test_roots_are_found_to_twelve_figures(cube):
    assert find_root(lambda x: x**3 - cube, 0, 101) == pytest.approx(cube ** (1 / 3), rel=1e-12)


def test_no_root_is_made_up():
    assert find_root(lambda x: x * x + 1, -1, 2) is None


def test_parabolas():
    assert parabolic_peak(lambda x: x * (7 - x), [0, 1, 10], prefer=5) == pytest.approx(3.5)
    assert sorted(parabolic_roots(lambda x: (x - 2) * (x - 3), [0, 10])) == pytest.approx([2, 3])
