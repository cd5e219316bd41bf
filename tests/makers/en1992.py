"""Random requests for the Eurocode 2 routes."""

from random_requests import corners_of, from_the_pool, named_section
from support import merged, polygon


def _some(r, **fields):
    return {name: value for name, value in fields.items() if r.random() > 0.5}


def _grade(r):
    return r.choice([30, 50, 90, r.uniform(25, 90)])


def _national(r):
    return _some(r, alpha_cc=0.85, gamma_c=r.uniform(1.2, 1.5), gamma_p_fav=0.9)


def materials(r):
    request = {"fc": _grade(r), "cement": r.choice("SNR"), "relaxation_class": r.randint(1, 3)}
    request |= _some(r, humidity=r.uniform(40, 100), age_at_drying=r.uniform(1, 14), age=r.uniform(100, 40_000))
    request |= _some(r, notional_size=r.uniform(60, 900), age_at_transfer=r.uniform(0.5, 60))
    return request | r.choice([{}, {"fp": 1860, "fpi": r.uniform(1000, 1450)}])


def flexure(r):
    pool = from_the_pool("flexure/strain-compatibility", r)
    request = {name: pool[name] for name in ("section", "tendons", "bars", "moment") if name in pool}
    request |= {"fc": _grade(r), "fp": 1860} | _national(r) | _some(r, fpy=1600, ec=35_000, fracture_strain=0.035)
    if r.random() > 0.6:
        request["topping"] = {"b": r.uniform(200, 2500), "h": r.uniform(50, 200), "strength": r.uniform(25, 60)}
        request["bars"].append({"area": 300, "depth": -25, "fy": 500})
    return request


def shear(r):
    request = from_the_pool("shear/is1343", r)
    request = (
        merged(request, {"fck": None, "fp": None, "fc": _grade(r)}) | _national(r) | _some(r, duct="grouted_metal")
    )
    if r.random() > 0.6:
        request |= {"ast": r.uniform(200, 2000), "dt": 1.05 * request["d"]}
    if "fy" in request and r.random() > 0.3:
        return request | {"fy": 500} | _some(r, spacing=r.uniform(60, 400), cot_theta=r.uniform(1, 2.5), legs=4)
    return merged(request, {"fy": None, "stirrup_diameter": None})


def crack_width(r):
    section = named_section(r)
    h, way = section["h"], r.choice([1, 1, -1])
    area = h * section.get("bw", section["b"]) * r.uniform(0.002, 0.006)

    def depth(share):
        return h * (share if way > 0 else 1 - share)

    tendons = [{"area": area / 4, "count": 2, "depth": depth(r.uniform(0.6, 0.92)), "fpe": 1100} for _ in range(2)]
    bars = [{"area": area / 2, "depth": depth(r.uniform(0.85, 0.95)), "diameter": r.choice([12, 20])} for _ in range(2)]
    prestressed = {"tendon": r.choice(["pretensioned", "bonded", "unbonded"]), "tendons": tendons}
    request = {"section": section, "fc": _grade(r), "moment": way * area * h * r.uniform(0, 1500) / 1e6}
    request |= r.choice([prestressed, prestressed | {"bars": bars}, {"bars": bars, "moment": request["moment"] / 5}])
    return request | _some(
        r, cover=30, crack_limit=0.2, creep=2, precracked=True, bar_spacing=r.uniform(50, 400), crack_k3=2
    )


def torsion(r):
    section = named_section(r)
    b, h = section.get("bw", section["b"]), section["h"]
    if section["shape"] in ("rectangle", "box") and r.random() > 0.5:
        outline, holes = corners_of(section)
        section = polygon(outline, *holes)
    elif r.random() > 0.85:
        section = {"shape": "circle", "diameter": h}
    elif r.random() > 0.7:
        section["ducts"] = [{"depth": h / 2, "diameter": 40}]
    request = {
        "section": section,
        "fc": _grade(r),
        "torsion": b * b * h * r.uniform(-2, 2) / 1e6,
        "fy": 500,
        "cover": 25,
    }
    return request | _national(r) | _some(r, shear=b * h / 1000, force=b * h / 300, d=0.85 * h, cot_theta=2, ast=500)


MAKERS = {
    "materials/en1992": materials,
    "flexure/en1992": flexure,
    "shear/en1992": shear,
    "crack-width/en1992": crack_width,
    "torsion/en1992": torsion,
}
