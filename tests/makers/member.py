"""Random members of every build, in realistic proportions."""

from itertools import pairwise

from random_requests import corners_of, named_section
from support import polygon


def _path(r, supports, length, h):
    """High over each inner support, and low in each span."""
    inner = [at for at in supports if 0.2 * length < at < 0.8 * length or 0 < supports.index(at) < len(supports) - 1]
    marks, kind = [0, *inner, length], r.choice(["sag", "level", "harped"])
    points = [{"at": 0, "depth": h * r.uniform(0.35, 0.6)}]
    for start, end in pairwise(marks):
        last = {"at": end, "depth": h * (r.uniform(0.35, 0.6) if end == length else r.uniform(0.15, 0.3))}
        low = {"at": start + (end - start) * r.uniform(0.4, 0.6), "depth": h * r.uniform(0.7, 0.85)}
        if kind == "sag":
            points.append(last | {"sag": 0.92 * low["depth"] - (points[-1]["depth"] + last["depth"]) / 2})
        elif kind == "level":
            points += [low | {"level": True}, last | {"level": end != length}]
        else:
            points += [low, last]
    return points


def _tendons(r, kind, supports, length, h, area):
    steel, tendons = area * r.uniform(0.002, 0.005), []
    rows = r.randint(1, 3)
    for number in range(rows):
        tendon = {"tendon": kind, "fp": 1860, "ep": 195000}
        tendon |= {"jacking_stress": r.uniform(1250, 1390)} if r.random() > 0.2 else {"fpi": 1250, "fpe": 1050}
        if kind == "pretensioned":
            tendon |= {"area": 99, "count": max(round(steel / rows / 99), 1), "wire_diameter": 12.7}
            tendon |= {"path": _path(r, [], length, h)} if r.random() > 0.7 else {"depth": h * r.uniform(0.55, 0.9)}
            tendon |= {"debond": length * r.uniform(0.02, 0.15)} if number and r.random() > 0.5 else {}
        else:
            count = r.randint(1, 2)
            tendon |= {"area": steel / rows / count, "count": count, "path": _path(r, supports, length, h)}
            tendon |= {"friction": r.uniform(0.05, 0.25), "wobble": r.uniform(0, 0.002), "draw_in": r.uniform(0.5, 5)}
            tendon["stressed_from"] = r.choice(["left", "right", "both"])
            duct = 1.7 * tendon["area"] ** 0.5
            tendon |= {"duct_diameter": duct} if r.random() > 0.3 else {}
            tendon |= (
                {"anchor": r.choice([{"plate_b": 4 * duct, "plate_h": 4 * duct}, {"diameter": 4 * duct}])}
                if r.random() > 0.5
                else {}
            )
            if number and r.random() > 0.7:
                tendon["path"] = [
                    {"at": length * share, "depth": 0.7 * h} for share in (r.uniform(0.05, 0.2), r.uniform(0.6, 1))
                ]
        tendons.append(tendon)
    return tendons


def described(r, spans=None):
    """What every member route shares."""
    named = section = named_section(r)
    h, b = named["h"], named["b"]
    if r.random() > 0.8:
        outline, holes = corners_of(named)
        section = polygon(outline, *holes)
    area = b * h if named["shape"] == "rectangle" else named["bw"] * h + (b - named["bw"]) * named["df"]
    spans = r.choice([0, 1, 1, 1, 2, 3]) if spans is None else spans
    places = [r.choice([0, 0, 0.15, h * r.uniform(1, 4) / 1000])]
    for _ in range(spans):
        places.append(places[-1] + h * r.uniform(12, 24) / 1000)
    length = places[-1] + (r.choice([0, 0, 0.15, h * r.uniform(1, 4) / 1000]) if spans else h * r.uniform(4, 8) / 1000)
    supports = [{"at": at, "fixed": not spans or r.random() > 0.9} for at in places]
    determinate = not spans or (spans == 1 and not any(each["fixed"] for each in supports))
    kind = r.choice(["bonded", "unbonded", *["pretensioned"] * 2 * determinate])
    weight, cases = area * 24e-6, ["live", "dead", "before_topping"]
    member = {
        "length": length, "supports": supports, "section": section, "ec": 34000, "eci": 30000,
        "tendons": _tendons(r, kind, places, length, h, area),
        "w_dead": weight * r.uniform(0, 0.6), "w_live": weight * r.choice([0, r.random(), r.random()]),
        "point_loads": [
            {"force": weight * length * r.uniform(-0.03, 0.1), "case": r.choice(cases),
             "at": r.choice([length * r.random(), length, places[-1]])}
            for _ in range(r.randint(0, 2))
        ],
        "line_loads": [
            {"w": weight * r.uniform(-0.2, 1), "w_end": weight * r.random(), "start": length * r.uniform(0, 0.4),
             "end": length * r.uniform(0.5, 1), "case": r.choice(cases)}
            for _ in range(r.randint(0, 2))
        ],
        "station_count": r.choice([5, 9]),
    }  # fmt: skip
    if r.random() > 0.7:
        member["vehicle"] = [
            {"force": weight * r.uniform(1, 4), "at": at} for at in (0, 1.3, r.uniform(3, 7))[: r.randint(1, 3)]
        ]
    if r.random() > 0.7:
        solid = {"shape": "rectangle", "b": b, "h": h * r.choice([1, 1.2])}
        member["segments"] = [
            {"start": a * length, "end": z * length, "section": solid}
            for a, z in ((0, 0.08), (r.uniform(0.8, 0.95), 1))
        ]
    if determinate and r.random() > 0.6:
        member["topping"] = {"b": 1.2 * b, "h": 0.12 * h, "strength": 32, "ec": 29000, "propped": r.random() > 0.7}
        member["topping"] |= {"shrinkage": r.choice([0, 5e-5]), "surface": r.choice(["smooth", "rough"])}
    if r.random() > 0.3:
        member["stirrups"] = {"fy": 460, "diameter": 10}
        if r.random() > 0.7:
            member["stirrups"]["zones"] = [
                {"start": a * length, "end": z * length, "spacing": s} for a, z, s in ((0, 0.3, 100), (0.3, 0.9, 200))
            ]
    if r.random() > 0.4:
        member["bars"] = [
            {"area": area * 0.003, "depth": 0.08 * h, "fy": 500, "start": r.choice([0, 0.2 * length]), "diameter": 12},
            {"area": area * 0.002, "depth": 0.92 * h, "fy": 500},
        ]
    if kind == "pretensioned" and r.random() > 0.7:
        member["handling"] = [
            {"supports": [{"at": 0.1 * length}, {"at": r.uniform(0.8, 1) * length}], "impact": r.choice([0, 0.2])}
        ]
    return member


def _elastic(r):
    member = described(r) | {"creep": 1.5, "shrinkage": 0.0002, "relaxation": 40}
    return {name: value for name, value in member.items() if name != "tendons" or r.random() > 0.15}


def _cubes(r, name):
    grade = r.uniform(42, 60)
    return described(r) | {
        name: grade,
        "fci": 0.8 * grade,
        "member_type": r.randint(1, 2),
        "finishes": r.random() > 0.5,
    }


def _eurocode(r):
    grade = r.uniform(35, 70)
    member = described(r) | {"fc": grade, "fci": 0.8 * grade, "finishes": r.random() > 0.5}
    member |= {"exposure": r.choice(["XC1", "XC3", "XD1"]), "category": r.choice("ACEH"), "cement": r.choice("NR")}
    member |= r.choice([{}, {"combination": "6.10ab"}, {"cot_theta": 1.8}, {"gamma_p_fav": 0.9, "alpha_cc": 0.85}])
    return member | {"duct": r.choice(["other", "grouted_metal"])}


def _aci(r):
    grade = r.uniform(35, 55)
    member = described(r) | {"fc": grade, "fci": 0.8 * grade, "finishes": r.random() > 0.5, "shrinkage_factor": 0.8}
    member |= {"edition": r.choice(["318M-08", "318M-19", "318-19"]), "highest_class": r.choice("UTCC")}
    return member | r.choice([{}, {}, {"creep": 1.5}, {"sustained_live_share": 0.3}])


MAKERS = {
    "member/en1992": _eurocode,
    "member/aci318": _aci,
    "member/elastic": _elastic,
    "member/is1343": lambda r: _cubes(r, "fck"),
    "member/bs8110": lambda r: _cubes(r, "fcu"),
}
