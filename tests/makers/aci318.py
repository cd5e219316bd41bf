"""Random members for the ACI routes, in every edition."""

from functools import partial

from random_requests import from_the_pool
from support import merged

EDITIONS = (None, "318M-08", "318M-19", "318-19")


def in_some_edition(name, r):
    return merged(from_the_pool(name, r), {"edition": r.choice(EDITIONS)})


def shear(r):
    request = in_some_edition("shear/aci318", r)
    bars = {"ast": request["ap"] * r.uniform(0, 3), "fy_longitudinal": 420}
    return merged(request, r.choice([{}, bars, {"ap": None, "fp": None}]))


def strain_compatibility(r):
    request = from_the_pool("flexure/strain-compatibility", r)
    if request["concrete"]["model"] == "aci318":
        request["concrete"] = merged(request["concrete"], {"edition": r.choice(EDITIONS)})
    return request


def torsion(r):
    request = in_some_edition("torsion/aci318", r)
    request |= {"torsion": request["force"] * request["d"] * r.uniform(-0.03, 0.03) / 1000, "cover": r.uniform(20, 40)}
    if r.random() > 0.85:
        diameter = request["d"] * r.uniform(1.1, 1.4)
        voids = r.choice([[], [{"depth": diameter / 2, "diameter": diameter / 2}]])
        request["section"] = {"shape": "circle", "diameter": diameter, "voids": voids}
    without = r.choice([(), ("force", "ap", "fp"), ("ap", "fp"), ("d", "moment"), ("shear", "slope")])
    return merged(request, dict.fromkeys(without))


MAKERS = {
    **{name: partial(in_some_edition, name) for name in ("flexure/aci318", "serviceability/aci318")},
    "shear/aci318": shear,
    "flexure/strain-compatibility": strain_compatibility,
    "torsion/aci318": torsion,
}
