"""What the drawings of a member share: its tendons' paths, its sections, and labels that keep clear of each other."""

from collections.abc import Sequence

from prestress.mechanics.path import Path, PathPoint
from prestress.render.cells import Answer
from prestress.render.drawings.section import rings_of

LINE = 12.0


def path_of(tendon: Answer, length: float) -> Path:
    """In m along, and mm down."""
    points = tendon.get("path") or [{"at": at, "depth": tendon["depth"]} for at in (0, length)]
    return Path.through([PathPoint(**point) for point in points])


def depth_at(path: Path, at: float) -> float:
    return next((piece for piece in path.pieces if at <= piece.end), path.pieces[-1]).depth(at)


def overall_depth(section: Answer) -> float:
    return max(depth for _, depth in rings_of(section)[0])


def section_at(inputs: Answer, at: float) -> Answer:
    found: Answer = next((s for s in inputs.get("segments", ()) if s["start"] <= at <= s["end"]), inputs)["section"]
    return found


def tendon_names(numbers: Sequence[int]) -> str:
    """As the checks count them."""
    return f"T{numbers[0]} and {len(numbers) - 1} more" if len(numbers) > 3 else "T" + ",".join(map(str, numbers))


def spread(levels: Sequence[float], lowest: float) -> list[float]:
    """Ascending levels on the page, moved until they are a line of text apart and none is below `lowest`."""
    placed: list[float] = []
    for level in levels:
        placed.append(max(level, placed[-1] + LINE) if placed else level)
    for index in reversed(range(len(placed))):
        placed[index] = lowest = min(placed[index], lowest)
        lowest -= LINE
    return placed
