"""A trace's expressions as MathML, in symbols or in numbers."""

import ast
from collections.abc import Callable, Mapping
from html import escape
from typing import NamedTuple

from prestress.render.figures import significant
from prestress.render.notation import notation

SUM, PRODUCT, FRACTION, POWER, ATOM = range(5)

# Browsers do not break a formula across lines, so one wider than this many characters is cut into pieces that can be.
_WIDEST = 44
_FIGURES = 5
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×"}
_FENCES = {"abs": ("|", "|"), "ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋")}


class Math(NamedTuple):
    """Markup in pieces, between which a line may break."""

    pieces: list[str]
    width: float
    rank: int
    numeric: bool = False

    @property
    def row(self) -> str:
        return f"<mrow>{''.join(self.pieces)}</mrow>"


def symbol(name: str, standard: str) -> Math:
    letter, subscript = notation(name, standard)
    subscript, slash, under = subscript.partition("/")
    markup = f"<mi>{escape(letter)}</mi>"
    if subscript:
        markup = f"<msub>{markup}<mtext>{escape(subscript)}</mtext></msub>"
    if slash:
        markup = f"<mrow>{markup}<mtext>/{escape(under)}</mtext></mrow>"
    return Math([markup], len(letter) + 0.7 * len(subscript), PRODUCT if slash else ATOM)


def numeral(value: float, figures: int = _FIGURES) -> Math:
    digits, power = significant(value, figures)
    markup = f"<mn>{digits}</mn>"
    if power:
        markup += f'<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>{str(power).replace("-", "−")}</mn></msup>'
    rank = SUM if value < 0 else FRACTION if power else ATOM
    return Math([markup], len(digits) + 4 * bool(power), rank, numeric=True)


def _join(parts: list[Math], rank: int) -> Math:
    width = sum(part.width for part in parts)
    pieces = [piece for part in parts for piece in part.pieces]
    return Math(["".join(pieces)] if width <= _WIDEST else pieces, width, rank, parts[0].numeric)


def _led_by(markup: str, width: float, math: Math) -> Math:
    return math._replace(pieces=[markup + math.pieces[0], *math.pieces[1:]], width=math.width + width)


def _operator(sign: str, operand: Math) -> Math:
    return _led_by(f'<mo form="infix">{sign}</mo>', 2, operand)


def _fenced(math: Math, left: str = "(", right: str = ")") -> Math:
    stretch = "true" if len(math.pieces) == 1 and "<mfrac>" in math.pieces[0] else "false"
    pieces = list(math.pieces)
    pieces[0] = f'<mo stretchy="{stretch}" form="prefix">{left}</mo>{pieces[0]}'
    pieces[-1] += f'<mo stretchy="{stretch}" form="postfix">{right}</mo>'
    return Math(
        [f"<mrow>{pieces[0]}</mrow>"] if len(pieces) == 1 else pieces,
        math.width + 2,
        ATOM,
        "<mi>" not in "".join(pieces),
    )


def _at_least(rank: int, math: Math) -> Math:
    return math if math.rank >= rank else _fenced(math)


def _typeset(node: ast.expr, name: Callable[[str], Math]) -> Math:
    match node:
        case ast.Constant(value=int() | float() as value):
            return numeral(value, 7)
        case ast.Name(id="pi"):
            return Math(['<mi mathvariant="normal">π</mi>'], 1, ATOM)
        case ast.Name(id=id):
            return name(id)
        case ast.UnaryOp(operand=operand):
            return _led_by('<mo form="prefix">−</mo>', 1, _at_least(PRODUCT, _typeset(operand, name)))._replace(
                rank=SUM
            )
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return _sum(node, name)
        case ast.BinOp(left=left, op=op, right=right):
            return _binary(_typeset(left, name), op, _typeset(right, name), isinstance(left, ast.UnaryOp))
        case ast.Call(func=ast.Name(id=function), args=arguments):
            return _call(function, [_typeset(argument, name) for argument in arguments])
    raise ValueError(f"{type(node).__name__} is not in the trace's language")


def _sum(node: ast.expr, name: Callable[[str], Math]) -> Math:
    # A loop, because a sum over hundreds of loads is too deep for recursion.
    terms = []
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        terms.append(_operator(_SIGNS[type(node.op)], _at_least(PRODUCT, _typeset(node.right, name))))
        node = node.left
    return _join([_typeset(node, name), *reversed(terms)], SUM)


def _binary(left: Math, op: ast.operator, right: Math, signed: bool) -> Math:
    if isinstance(op, ast.Pow):
        base = _at_least(ATOM, left)
        last = f"<msup><mrow>{base.pieces[-1]}</mrow>{right.row}</msup>"
        return Math([*base.pieces[:-1], last], base.width + 0.7 * right.width, POWER, base.numeric)
    if isinstance(op, ast.Div) and len(left.pieces) == len(right.pieces) == 1:
        return Math([f"<mfrac>{left.row}{right.row}</mfrac>"], max(left.width, right.width), FRACTION, numeric=True)
    left = left if signed else _at_least(PRODUCT, left)
    if isinstance(op, ast.Div):
        return _join([left, _operator("÷", _at_least(FRACTION, right))], PRODUCT)
    right = _at_least(PRODUCT, right)
    spaced = _operator("×", right) if right.numeric else _led_by('<mspace width="0.2em"></mspace>', 0.5, right)
    return _join([left, spaced], PRODUCT)


def _call(function: str, arguments: list[Math]) -> Math:
    inside = _join([arguments[0], *(_led_by("<mo>,</mo>", 1, each) for each in arguments[1:])], SUM)
    if function in _FENCES:
        return _fenced(inside, *_FENCES[function])
    if function == "sqrt" and len(inside.pieces) == 1:
        return Math([f"<msqrt>{inside.row}</msqrt>"], inside.width + 2, POWER)
    name = "<msub><mtext>log</mtext><mn>10</mn></msub>" if function == "log10" else f"<mtext>{function}</mtext>"
    return _led_by(name, len(function), _fenced(inside))._replace(rank=POWER, numeric=True)


def markup(math: Math, equals: bool = False) -> str:
    pieces = (_operator("=", math) if equals else math).pieces
    return "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)


def working(
    expression: str, values: Mapping[str, float], standard: str, renamed: Mapping[str, str] | None = None
) -> list[Math]:
    """The formula in symbols and then in numbers, leaving out a form that would say nothing new.

    A name in `renamed` is shown as the one that it stands for.
    """
    tree = ast.parse(expression, mode="eval").body
    if isinstance(tree, ast.Constant):
        return []
    in_symbols = _typeset(tree, lambda name: symbol((renamed or {}).get(name, name), standard))
    if isinstance(tree, ast.Name):
        return [in_symbols]
    in_numbers = _typeset(tree, lambda name: numeral(values[name]))
    return [in_symbols] if in_numbers.pieces == in_symbols.pieces else [in_symbols, in_numbers]
