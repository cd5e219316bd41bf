"""Random members of realistic proportions, as a request for each route."""

from importlib import import_module
from pathlib import Path

from prestress.catalogue import CALCULATIONS
from support import merged, polygon


def named_section(r, shapes=("rectangle", "tee", "i", "box")):
    h, bw = r.uniform(300, 2000), r.uniform(100, 400)
    sizes = {"b": bw * r.uniform(1.2, 5), "h": h, "bw": bw, "df": h * r.uniform(0.06, 0.35)}
    sizes |= {"bb": bw * r.uniform(1, 3), "db": h * r.uniform(0.06, 0.3)}
    shape = r.choice(shapes)
    names = {"rectangle": "b h", "tee": "b h bw df", "i": "b h bw df bb db", "box": "b h bw df db"}[shape]
    return {"shape": shape} | {name: sizes[name] for name in names.split()}


def corners_of(section):
    """The outline and holes of a named shape, with y up from the soffit."""
    b, h = section["b"] / 2, section["h"]
    bw, df, db = section.get("bw", section["b"]) / 2, section.get("df", h / 2), section.get("db", 0)
    if section["shape"] == "box":
        inner = b - bw
        return [(-b, 0), (b, 0), (b, h), (-b, h)], [[(-inner, db), (inner, db), (inner, h - df), (-inner, h - df)]]
    bb = section.get("bb", 2 * bw) / 2
    right = [(bb, 0), (bb, db), (bw, db), (bw, h - df), (b, h - df), (b, h)]
    return right + [(-x, y) for x, y in reversed(right)], []


def _maybe(r, value):
    return r.choice([value, None])


def _loads(r, span, weight):
    loads = [
        {
            "force": weight * span * r.uniform(0, 0.3),
            "at": span * r.choice([r.random(), 0.5]),
            "case": r.choice(["dead", "live"]),
        }
        for _ in range(r.randint(0, 3))
    ]
    return {
        "span": span,
        "w_dead": weight * r.uniform(0, 0.8),
        "w_live": weight * r.uniform(0, 1.5),
        "point_loads": loads,
    }


def profile(r, span, reach):
    shape = r.choice(["parabolic", "harped", "straight"])
    line = {"shape": shape, "e_mid": reach * r.uniform(0.2, 0.85)}
    if shape == "straight":
        return line
    return merged(
        line, {"e_end": _maybe(r, reach * r.uniform(-0.15, 0.3)), "ramp": _maybe(r, span * r.uniform(0.1, 0.5))}
    )


def _anchors(r, b, h, force):
    rows, columns = r.randint(1, 3), r.randint(1, 2)
    cell = min(b / columns, h / rows)
    anchors = []
    for index in range(rows * columns):
        size = r.choice(
            [
                {"diameter": cell * r.uniform(0.3, 0.7)},
                {"plate_b": cell * r.uniform(0.3, 0.7), "plate_h": cell * r.uniform(0.3, 0.7)},
            ]
        )
        place = {
            "depth": h * (index // columns + r.uniform(0.4, 0.6)) / rows,
            "x": b * (index % columns + 0.5) / columns,
        }
        anchors.append({"force": force / rows / columns, "duct_diameter": r.choice([0, cell / 5]), **size, **place})
    return anchors


def request_for(name, r):
    """A module of `makers` may have its own way for a route, in its `MAKERS`."""
    for path in sorted((Path(__file__).parent / "makers").glob("*.py")):
        if make := import_module(f"makers.{path.stem}").MAKERS.get(name):
            return make(r)
    return from_the_pool(name, r)


def from_the_pool(name, r):
    """One member is described in full, and the route takes the fields that it has."""
    named = section = named_section(r)
    h = named["h"]
    if r.random() > 0.7:
        outline, holes = corners_of(named)
        section = polygon(outline, *holes)
    if r.random() > 0.8:
        section = section | {
            "ducts": [r.choice([{"diameter": 40}, {"b": 40, "h": 30}]) | {"depth": h * r.uniform(0.2, 0.9)}]
        }
    if r.random() > 0.9:
        section = section | {"voids": [{"depth": h * r.uniform(0.3, 0.7), "diameter": 20, "count": r.randint(1, 2)}]}
    if r.random() > 0.8 and not name.startswith("flexure"):
        section = section | {"steel": [{"area": 500, "depth": h * r.uniform(0.1, 0.9), "modular_ratio": 6}]}
    own = CALCULATIONS["section"].run({"section": section}, trace=False)["results"]
    span, force = h * r.uniform(10, 24) / 1000, own["area"] * r.uniform(1.5, 8) / 1000
    tendon, grade, d = r.choice(["bonded", "pretensioned", "unbonded"]), r.uniform(40, 60), h * r.uniform(0.6, 0.93)
    fpe, moment = r.uniform(950, 1200), force * d * r.uniform(0.1, 1.2) / 1000
    ap = 1000 * force / fpe
    pool = {
        "section": section, "tendon": tendon, "b": named["b"], "d": d, "ap": ap, "fp": 1860,
        "fpy": r.choice([1674, 1581]),
        "fpe": fpe, "fck": grade, "fcu": grade, "fc": grade, "fci": 0.8 * grade, "ec": 35000,
        "fy": r.choice([415, 250, 500]), "moment": _maybe(r, moment),
        "force": force, "force_initial": 1.2 * force, "force_jacking": 1.2 * force,
        "shear": force * r.uniform(-0.3, 0.3), "slope": r.uniform(-0.1, 0.1), "stirrup_diameter": 10, "fr": 4,
        "profile": profile(r, span, own["y_bottom"]), "at": span * r.random(), "creep": _maybe(r, 1.6),
        "finishes": r.random() > 0.5, "member_type": r.randint(1, 2), "loss_ratio": r.uniform(0.75, 0.9),
        "flange_method": r.choice(["equilibrium", "direct"]), "fibre_depth": _maybe(r, h * r.random()),
        "cover": 0.1 * h, "e_lateral": r.choice([0, 20]), "ft": _maybe(r, 2), "station_count": r.choice([5, 8]),
        **_loads(r, span, own["area"] * 24e-6),
    }  # fmt: skip
    if "bw" in named:
        pool |= {"bw": named["bw"], "df": named["df"]}
    if tendon == "pretensioned":
        pool |= {"wire": "strand", "wire_diameter": 12.7}
    else:
        pool |= {"friction": r.uniform(0, 0.4), "wobble": r.uniform(0, 0.003), "draw_in": r.uniform(0.1, 4)}
        pool |= {"stressed_from": r.choice(["left", "right", "both"]), "tendon_count": r.randint(1, 4)}
    if name.startswith("endblock") or (tendon != "pretensioned" and r.random() > 0.5):
        pool |= {"anchors": _anchors(r, named["b"], h, force), "block_b": named["b"], "bar_diameter": 12}
    if name.startswith("shear") and r.random() > 0.7:
        pool |= {"fy": None, "stirrup_diameter": None}
    if name == "flexure/aci318" and r.random() > 0.5:
        pool |= {"ast": ap / 2, "dst": 0.95 * h, "asc": r.choice([0, ap / 3]), "dsc": h * r.uniform(0.05, 0.2)}
    if name == "flexure/strain-compatibility":
        pool |= {
            "concrete": merged(
                {"model": r.choice(["is1343", "bs8110", "aci318"]), "strength": grade}, {"ec": _maybe(r, 35000)}
            ),
            "steel": {"ep": 195000, "fp": 1860}
            | r.choice(
                [{"model": "is1343"}, {"model": "bs8110"}, {"model": "bilinear", "fpy": 1600, "fracture_strain": 0.02}]
            ),
            "tendons": [
                {"area": ap / 3, "depth": h * r.choice([0.9, r.uniform(0.5, 0.9)]), "fpe": fpe}
                for _ in range(r.randint(1, 4))
            ],
            "bars": [{"area": 400, "depth": h * r.uniform(0.05, 0.95), "fy": 500} for _ in range(r.randint(0, 2))],
        }
    return merged(
        {field: value for field, value in (pool | {"h": h}).items() if field in CALCULATIONS[name].fields}, {}
    )
