"""The example members that the workbench offers."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from prestress.catalogue import CALCULATIONS

_PACKAGE = Path(__file__).parents[1]
# A wheel carries a copy of the checkout's folder.
_FOLDERS = (_PACKAGE / "example_members", _PACKAGE.parents[1] / "examples" / "members")
_LOOSE_FILES_ARE_FOR = "is1343"


def members_in(folder: Path) -> list[dict[str, Any]]:
    """A file in `<code>/` is a request for /member/<code>."""
    found = []
    for path in [*sorted(folder.glob("*.json")), *sorted(folder.glob("*/*.json"))]:
        name = f"member/{_LOOSE_FILES_ARE_FOR if path.parent == folder else path.parent.name}"
        if name in CALCULATIONS:
            request = json.loads(path.read_text(encoding="utf-8"))
            found.append({"route": f"/{name}", "name": path.stem, "request": request})
    return found


@cache
def example_members() -> list[dict[str, Any]]:
    return next((members_in(folder) for folder in _FOLDERS if folder.is_dir()), [])
