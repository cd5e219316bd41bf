"""A section that is in range, but so small or so large that its sizes are likely to be in the wrong unit."""

from collections.abc import Mapping
from typing import Any

from prestress.schema.wkt import read_polygon

DOUBTFUL_UNITS = "doubtful_units"

# In mm. A 100 × 65 lintel passes, and a 120 × 32 double tee in inches does not.
_LEAST_SIDE, _LEAST_DEPTH = 100, 40
# A 200 mm plank, read as inches, is 5080 mm deep.
_MOST_DEPTH, _MOST_WIDTH = 5000, 30_000
_REMEDIES = {
    ("si", "small"): "If the request is in inches, send units=us.",
    ("si", "large"): "Check that its sizes are in mm.",
    ("us", "small"): "Check that its sizes are in inches.",
    ("us", "large"): "If the request is metric, send units=si.",
}


def size_doubt(inputs: Mapping[str, Any], system: str = "si", size: float = 1) -> str | None:
    """The warning, in mm, for valid inputs whose unit of length is `size` mm. `system` is the caller's."""
    section = inputs.get("section", inputs)
    if "wkt" in section:
        section = read_polygon(section["wkt"])
    if section.get("points"):
        width, depth = (max(each) - min(each) for each in ([p[axis] for p in section["points"]] for axis in "xy"))
    elif depth := section.get("h") or section.get("d") or section.get("diameter"):
        width = section.get("b") or section.get("diameter") or section.get("area", depth * depth) / depth
    else:
        return None
    width, depth = width * size, depth * size
    if depth > _MOST_DEPTH or width > _MOST_WIDTH:
        how = "large"
    elif depth < _LEAST_SIDE and (depth < _LEAST_DEPTH or width < _LEAST_SIDE):
        how = "small"
    else:
        return None
    return f"The section is unusually {how}: about {width:g} by {depth:g} mm. {_REMEDIES[system, how]}"
