"""Each kind of entity as paths, in the coordinates of the block or the drawing that holds it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ezdxf.entities.boundary_paths import ArcEdge, EllipseEdge, LineEdge, PolylinePath
from ezdxf.math import OCS, Vec3, fit_points_to_cad_cv

from prestress.outlines import curves
from prestress.outlines.dxf import Item
from prestress.outlines.job import Job

_CLOSED, _IN_SPACE, _TEXT_BOX = 1, 8, 8
_MOST_FIT_POINTS = 500
# A closed spline is fitted through this many points more at each end, by which its ends no longer tell.
_OVERLAP = 10

Runs = Iterable[list[complex]]


class Path(NamedTuple):
    points: list[Vec3]
    closed: bool
    curved: bool


class _Plane(NamedTuple):
    origin: Vec3
    x: Vec3
    y: Vec3

    def path(self, runs: Runs, closed: bool, job: Job) -> Path:
        points: list[complex] = []
        curved = False
        for run in runs:
            job.spend("points", len(run) - 1)
            points += run[1:] if points and points[-1] == run[0] else run
            curved |= len(run) > 2
        return Path([self.origin + self.x * each.real + self.y * each.imag for each in points], closed, curved)


def _plane(entity: Any, elevation: float) -> _Plane:
    """A flat entity is drawn in the plane across its extrusion. With a negative Z, that mirrors it."""
    system = OCS(entity.dxf.extrusion)
    return _Plane(Vec3(system.uz) * elevation, Vec3(system.ux), Vec3(system.uy))


def _flat(point: Any) -> complex:
    return complex(point[0], point[1])


def paths_of(item: Item, job: Job) -> list[Path]:
    entity, dxf = item.entity, item.entity.dxf
    match item.kind:
        case "LINE":
            return [Path([Vec3(dxf.start), Vec3(dxf.end)], False, False)]
        case "CIRCLE" | "ARC":
            whole = item.kind == "CIRCLE"
            if not whole and dxf.start_angle == dxf.end_angle:
                return []
            start, end = (0.0, 0.0) if whole else (math.radians(dxf.start_angle), math.radians(dxf.end_angle))
            run = curves.arc(_flat(dxf.center), abs(dxf.radius), start, curves.sweep_between(start, end))
            return [_plane(entity, dxf.center.z).path([run], whole, job)]
        case "ELLIPSE":
            sweep = _ellipse_sweep(dxf.start_param, dxf.end_param)
            plane = _Plane(Vec3(dxf.center), Vec3(dxf.major_axis), entity.minor_axis)
            return [plane.path([curves.arc(0, 1, dxf.start_param, sweep)], sweep == math.tau, job)]
        case "LWPOLYLINE":
            runs = curves.bulged([(complex(x, y), float(b)) for x, y, b in entity.get_points("xyb")], entity.closed)
            return [_plane(entity, dxf.elevation).path(runs, entity.closed, job)]
        case "POLYLINE":
            closed = bool(dxf.flags & _CLOSED)
            if dxf.flags & _IN_SPACE:
                return [Path([point for point, _ in item.vertices], closed, False)]
            runs = curves.bulged([(_flat(point), bulge) for point, bulge in item.vertices], closed)
            return [_plane(entity, Vec3(dxf.elevation).z).path(runs, closed, job)]
        case "SPLINE":
            return [_spline(entity, job)]
    plane = _plane(entity, Vec3(dxf.elevation).z)
    return [
        path for each in entity.paths if not each.path_type_flags & _TEXT_BOX for path in _boundary(each, plane, job)
    ]


def _ellipse_sweep(start: float, end: float) -> float:
    """A whole turn is often written to six figures or so, and may then be a little over."""
    return math.tau if abs(end - start - math.tau) < 1e-4 else curves.sweep_between(start, end)


def _spline(entity: Any, job: Job) -> Path:
    dxf, given = (
        entity.dxf,
        [Vec3(each) for each in (entity.control_points if len(entity.control_points) else entity.fit_points)],
    )
    if len(entity.control_points):
        runs: Runs = curves.spline([*map(_flat, given)], dxf.degree, [*entity.knots], [*entity.weights])
    else:
        runs = _through(given, [dxf.get("start_tangent"), dxf.get("end_tangent")], entity.closed)
    path = _Plane(Vec3(0, 0, given[0].z), Vec3(1, 0, 0), Vec3(0, 1, 0)).path(runs, entity.closed, job)
    # It is worked out in plan. Its rise is put at one point, where it shows that the spline is not level.
    path.points[0] = path.points[0].replace(z=max((each.z for each in given), key=lambda z: abs(z - given[0].z)))
    return path


def _through(fit: Sequence[Vec3], tangents: Sequence[Any], closed: bool) -> Runs:
    """The cubic that CAD programs draw through fit points, for a file that has no control points."""
    fit = [each for index, each in enumerate(fit) if not index or not each.isclose(fit[index - 1])]
    if len(fit) > _MOST_FIT_POINTS:
        raise ValueError("Too many fit points.")
    if closed:
        fit, tangents = fit[:-1] if fit[0].isclose(fit[-1]) else fit, [None]
        fit = [fit[index % len(fit)] for index in range(-_OVERLAP, len(fit) + _OVERLAP + 1)]
    ends = [Vec3(each) for each in tangents if each is not None and not Vec3(each).is_null]
    cubic = fit_points_to_cad_cv(fit, ends if len(ends) == 2 else None)
    spans = curves.spline([*map(_flat, cubic.control_points)], cubic.degree, [*map(float, cubic.knots())], ())
    return list(spans)[_OVERLAP:-_OVERLAP] if closed else spans


def _boundary(boundary: Any, plane: _Plane, job: Job) -> Iterator[Path]:
    """One loop of a hatch. Its edges are given loose, as writers disagree about their order and their sense."""
    if isinstance(boundary, PolylinePath):
        yield plane.path(curves.bulged([(complex(x, y), b) for x, y, b in boundary.vertices], True), True, job)
    else:
        yield from (plane.path(_edge(edge), False, job) for edge in boundary.edges)


def _edge(edge: Any) -> Runs:
    if isinstance(edge, LineEdge):
        return [[_flat(edge.start), _flat(edge.end)]]
    if isinstance(edge, ArcEdge):
        start, end = math.radians(edge.start_angle), math.radians(edge.end_angle)
        return [curves.arc(_flat(edge.center), edge.radius, start, curves.sweep_between(start, end))]
    if isinstance(edge, EllipseEdge):
        major, sweep = _flat(edge.major_axis), _ellipse_sweep(edge.start_param, edge.end_param)
        return [curves.ellipse(_flat(edge.center), major, major * 1j * edge.ratio, edge.start_param, sweep)]
    if edge.control_points:
        return curves.spline([*map(_flat, edge.control_points)], edge.degree, edge.knot_values, edge.weights)
    return _through([*map(Vec3, edge.fit_points)], [edge.start_tangent, edge.end_tangent], False)
