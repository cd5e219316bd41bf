"""The heading under which each input stands. The form reads the same file, so that the two agree."""

import json
from pathlib import Path

_RULES = json.loads((Path(__file__).parents[1] / "web" / "groups.json").read_text(encoding="utf-8"))
TITLES: list[str] = [*_RULES["groups"], _RULES["other"], _RULES["national"]["title"]]


def group_of(name: str, note: str) -> str:
    if _RULES["national"]["note"] in note:
        return TITLES[-1]
    for title, names in _RULES["groups"].items():
        if any(name == each or (each.endswith("_") and name.startswith(each)) for each in names):
            return str(title)
    return TITLES[-2]
