"""Everything that a drawing shows, seen in plan, with each block put in its places."""

import re
from itertools import product
from typing import NamedTuple

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Matrix44, Vec3

from prestress.outlines.dxf import NOTES, UNREAD, Drawing, Item, Layer, damaged
from prestress.outlines.entities import Path, paths_of
from prestress.outlines.job import Job
from prestress.outlines.loops import Plan, Stroke
from prestress.schema.fields import shown
from prestress.schema.problems import Problem

_DEEPEST = 16
_FARTHEST = 1e11
_DASHED = re.compile("CENT|DASH|HIDDEN|PHANTOM|DOT|DIVIDE")
# The words in the name of a layer or a block that holds no concrete.
_FURNITURE = re.compile(
    r"(?<![A-Z])(FRAME|BORDER|TITLE ?(BLOCK)?|TTLB|DIM(ENSION)?S?"
    r"|TEXTS?|ANNO(TATIONS?)?|NOTES?|DEFPOINTS|VIEWPORTS?)(?![A-Z])"
)


class _Setting(NamedTuple):
    """What an entity takes from the references that it is placed by."""

    matrix: Matrix44
    layer: str = "0"
    linetype: str = ""
    blocks: tuple[str, ...] = ()


class _Placer:
    def __init__(self, drawing: Drawing, job: Job) -> None:
        self.drawing, self.job, self.plan = drawing, job, Plan()
        self._wanted = {name.upper() for name in job.asked.layers}
        self._paths: dict[int, list[Path]] = {}

    def place(self, items: list[Item], setting: _Setting) -> None:
        for item in items:
            self.job.spend("entities once its blocks are placed")
            try:
                self._place(item, setting)
            except Problem:
                raise
            except Exception:
                # ezdxf meets impossible geometry with errors of many kinds.
                handle = getattr(getattr(item.entity, "dxf", None), "handle", None)
                which = f", with the handle {shown(handle, 16)}," if handle else ""
                raise damaged(f"the {item.kind} on layer '{shown(item.layer)}'{which} cannot be drawn") from None

    def _place(self, item: Item, setting: _Setting) -> None:
        # Within a block, layer 0 stands for the layer of the reference.
        name = setting.layer if item.layer == "0" else item.layer
        layer = self.drawing.layers.get(name.upper(), Layer())
        linetype = {"BYLAYER": layer.linetype, "BYBLOCK": setting.linetype}.get(item.linetype, item.linetype)
        setting = setting._replace(layer=name, linetype=linetype)
        is_chosen = name.upper() in self._wanted
        if item.kind in NOTES:
            self.plan.notes += [] if layer.hidden else [self._in_plan(setting.matrix.transform(item.entity))]
        elif item.kind == "INSERT":
            if self._wanted or not layer.frozen:
                self._insert(item, setting)
        else:
            self.plan.layers.setdefault(name.upper(), name)
            if is_chosen or not (self._wanted or layer.hidden):
                self._draw(item, setting)
            elif not self._wanted:
                self.job.warn("left_out", f"The layer '{shown(name)}' is off or frozen, and was left out.")

    def _insert(self, item: Item, setting: _Setting) -> None:
        dxf = item.entity.dxf
        name = decode_dxf_unicode(dxf.name).strip().upper()
        if name in setting.blocks or len(setting.blocks) >= _DEEPEST:
            raise damaged(f"the block '{shown(name)}' holds itself, or lies more than {_DEEPEST} blocks deep")
        if name not in self.drawing.blocks:
            detail = f"The block '{shown(name)}' is not in the file, and was left out. If it is an xref, bind it."
            return self.job.warn("left_out", detail)
        base, items = self.drawing.blocks[name]
        matrix = Matrix44.translate(*(-base).xyz) * item.entity.matrix44()
        rows = max(dxf.row_count, 1) if dxf.row_spacing else 1
        columns = max(dxf.column_count, 1) if dxf.column_spacing else 1
        self.job.spend("entities once its blocks are placed", rows * columns - 1)
        for row, column in product(range(rows), range(columns)):
            step = Vec3(column * dxf.column_spacing, row * dxf.row_spacing).rotate_deg(dxf.rotation)
            placed = matrix * Matrix44.translate(*item.entity.ocs().to_wcs(step).xyz) * setting.matrix
            self.place(items, setting._replace(matrix=placed, blocks=(*setting.blocks, name)))
        return None

    def _draw(self, item: Item, setting: _Setting) -> None:
        if item.kind in UNREAD:
            self.plan.unread[item.kind] += 1
            return
        if (paths := self._paths.get(id(item))) is None:
            paths = paths_of(item, self.job)
            if setting.blocks:
                self._paths[id(item)] = paths
        else:
            self.job.spend("points", sum(len(path.points) for path in paths))
        strokes = [self._stroke(path, setting) for path in paths if len(path.points) > 1]
        names = " ".join((setting.layer.upper(), *setting.blocks))
        is_furniture = not self._wanted and _FURNITURE.search(names)
        if item.kind in ("HATCH", "MPOLYGON"):
            self.plan.hatches += [] if is_furniture else [strokes]
        else:
            dashed = self.drawing.is_dashed.get(setting.linetype, _DASHED.search(setting.linetype))
            is_aside = is_furniture or (dashed and not (self._wanted and all(each.closed for each in strokes)))
            (self.plan.aside if is_aside else self.plan.lines).extend(strokes)

    def _stroke(self, path: Path, setting: _Setting) -> Stroke:
        placed = list(setting.matrix.transform_vertices(path.points))
        rise = max(each.z for each in placed) - min(each.z for each in placed)
        return Stroke([*map(self._in_plan, placed)], setting.layer, path.closed, path.curved, rise)

    @staticmethod
    def _in_plan(point: Vec3) -> complex:
        if not (abs(point.x) < _FARTHEST and abs(point.y) < _FARTHEST and abs(point.z) < _FARTHEST):
            raise ValueError("A coordinate is out of range.")
        return complex(point.x, point.y)


def plan_of(drawing: Drawing, job: Job) -> Plan:
    """In mm. Paper space is left out: its sizes are the sheet's, and not the member's."""
    placer = _Placer(drawing, job)
    placer.place(drawing.model, _Setting(Matrix44.scale(job.unit)))
    return placer.plan
