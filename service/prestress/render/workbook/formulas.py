"""A trace's symbols as the names of cells, and its expressions as a spreadsheet's formulas."""

import ast
import re
from collections.abc import Callable, Iterable, Mapping

SUM, PRODUCT, POWER, ATOM = range(4)

# Excel takes 8,192 characters in a formula, and 255 arguments in a call.
_LONGEST = 3000
_MOST_ARGUMENTS = 200
_OPERATORS = {ast.Add: ("+", SUM), ast.Sub: ("-", SUM), ast.Mult: ("*", PRODUCT), ast.Div: ("/", PRODUCT)}
# What a spreadsheet takes for a cell or a truth value: A1, and R1C1 with its German and French letters.
_RESERVED = re.compile(r"[a-z]{1,3}\d+|(?:[rczsl]|rc|zs|lc)(?:\d.*)?|true|false", re.IGNORECASE)


def cell_names(symbols: Iterable[str]) -> dict[str, str]:
    """Each symbol as it is, unless a spreadsheet would misread it. Names there do not differ by case."""
    names, taken = {}, set()
    for symbol in symbols:
        name = f"_{symbol}" if _RESERVED.fullmatch(symbol) else symbol
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        names[symbol] = name
    return names


def numeral(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


class Translator:
    """`spill` puts a part of an overlong formula in a cell of its own, and returns that cell's address."""

    def __init__(self, names: Mapping[str, str], spill: Callable[[str], str]) -> None:
        self._names, self._spill = names, spill

    def formula(self, expression: str) -> str:
        """Without the leading equals sign."""
        return self._operand(ast.parse(expression, mode="eval").body, SUM)

    def _operand(self, node: ast.expr, least: int) -> str:
        text, rank = self._translate(node)
        if len(text) > _LONGEST:
            return self._spill(text)
        return text if rank >= least else f"({text})"

    def _translate(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float() as value):
                return numeral(value), ATOM
            case ast.Name(id=id):
                return "PI()" if id == "pi" else self._names[id], ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                # A spreadsheet reads -x^2 as (-x)^2, and x^y^z as (x^y)^z.
                return f"-{self._operand(operand, ATOM)}", SUM
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return f"{self._operand(left, ATOM)}^{self._operand(right, ATOM)}", POWER
            case ast.BinOp():
                return self._chain(node)
            case ast.Call(func=ast.Name(id=function), args=arguments):
                return self._call(function, [self._operand(each, SUM) for each in arguments])
        raise ValueError(f"{type(node).__name__} is not in the trace's language")

    def _chain(self, last: ast.BinOp) -> tuple[str, int]:
        # A loop, because a sum over hundreds of loads is too deep for recursion.
        rank, terms = _OPERATORS[type(last.op)][1], []
        node: ast.expr = last
        while isinstance(node, ast.BinOp) and (known := _OPERATORS.get(type(node.op))) and known[1] == rank:
            terms.append(known[0] + self._operand(node.right, rank + 1))
            node = node.left
        text = self._operand(node, rank)
        for term in reversed(terms):
            text = (self._spill(text) if len(text) > _LONGEST else text) + term
        return text, rank

    def _call(self, function: str, arguments: list[str]) -> tuple[str, int]:
        if function == "ceil":
            return f"-INT(-({arguments[0]}))", SUM
        if function == "atan2":
            # It takes x first, and has no value at the origin.
            y, x = arguments
            return f"IF(AND({x}=0,{y}=0),0,ATAN2({x},{y}))", ATOM
        name, kept = {"log": "LN", "floor": "INT"}.get(function, function.upper()), list[str]()
        for argument in arguments:
            if len(kept) == _MOST_ARGUMENTS or sum(map(len, kept)) > _LONGEST:
                kept = [self._spill(f"{name}({','.join(kept)})")]
            kept.append(argument)
        return f"{name}({','.join(kept)})", ATOM
