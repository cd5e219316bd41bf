"""The symbols that engineers know, for the names in a trace.

`symbols` has a file of `name=M_u` pairs for each standard, named for its first word, and `common.txt` for all of them.
`M_u` is M with the subscript u.
"""

from functools import lru_cache
from pathlib import Path

_BY_STANDARD = {
    path.stem: dict(entry.split("=") for entry in path.read_text(encoding="utf-8").split())
    for path in (Path(__file__).parent / "symbols").glob("*.txt")
}
_SYMBOLS = _BY_STANDARD["common"]
_SHORT = {
    "self": "sw", "weight": "", "flange": "fl", "cracked": "cr", "transfer": "tr", "service": "ser", "sustained": "sus",
    "compression": "comp", "tension": "tens", "bottom": "b", "top": "t", "unstressed": "0", "uncracked": "uncr",
    "critical": "crit", "direct": "dir", "corrected": "corr",
}  # fmt: skip


@lru_cache(maxsize=4096)
def notation(name: str, standard: str) -> tuple[str, str]:
    """A name's letter and subscript: those of its longest known start, with the rest in the subscript."""
    words, own = name.split("_"), _BY_STANDARD.get(standard.split(" ")[0], {})
    for count in range(len(words), 0, -1):
        start = "_".join(words[:count])
        if symbol := own.get(start) or _SYMBOLS.get(start):
            letter, _, subscript = symbol.partition("_")
            return letter, ",".join(part for part in (subscript, *(_SHORT.get(w, w) for w in words[count:])) if part)
    return name, ""
