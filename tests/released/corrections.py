"""Released results that were wrong, and so may differ. Nothing else may."""

from collections.abc import Callable
from fnmatch import fnmatch
from typing import NamedTuple

import pytest


class Correction(NamedTuple):
    """`routes` and `names` are patterns. `when` is given the released answer and today's.

    One that no recorded request meets is not `in_the_record`, and has a test of its own.
    """

    routes: str
    names: str
    reason: str
    when: Callable[[dict, dict], bool]
    in_the_record: bool = True

    def names_it(self, route, name):
        return fnmatch(route, self.routes) and any(fnmatch(name, pattern) for pattern in self.names.split())


# How closely a route keeps its numbers, where that is not to the figures recorded.
TOLERANCE = {"/beam/is1343": 0.01}

_LINKS = "vc asv_per_spacing spacing vs shear_limit checks.web_shear ok"


def _fails(id):
    return lambda old, new: any(fnmatch(each["id"], id) and not each["ok"] for each in new["checks"])


def _adverse(old, new):
    return old["inputs"]["shear"] * old["inputs"]["slope"] < 0


def _always(old, new):
    return True


CORRECTIONS = [
    Correction(
        "/shear/*",
        f"web_width vco vcw vcr vci tau_c shear_stress {_LINKS}",
        "The web is the narrowest from the centroid to the tendon, less any duct in it.",
        lambda old, new: new["results"]["web_width"] < old["results"]["web_width"] * (1 - 1e-8),
    ),
    Correction("/shear/*", f"vcr vci {_LINKS}", "A tendon that adds to the shear does so when cracked too.", _adverse),
    Correction(
        "/shear/is1343",
        f"m0 vcr {_LINKS}",
        "M0 is taken at the tendon and held to the cracking moment, where it used to jump at the kern.",
        lambda old, new: new["results"]["m0"] != pytest.approx(old["results"]["m0"]),
    ),
    Correction(
        "/flexure/aci318",
        "ok",
        "Bars that are sent beside unbonded tendons must make up the code's minimum.",
        _fails("minimum_steel"),
    ),
    Correction(
        "/flexure/strain-compatibility",
        "ok max_utilisation",
        "IS 1343's margin of 15% on an over-reinforced section is a check, where it was a warning.",
        _fails("moment_margin"),
        in_the_record=False,
    ),
    Correction(
        "/beam/is1343",
        "stations.vc stations.asv_per_spacing stations.spacing stirrup_zones.*",
        "The beam's shear follows the corrections above, and includes the reverse shear at transfer.",
        _always,
    ),
    Correction(
        "/beam/is1343",
        "stations.shear_stress stations.ok checks.web_shear",
        "Ducts follow the tendon, and narrow the web where they are. An adverse tendon counts against crushing.",
        lambda old, new: "ducts" in old["inputs"]["section"] or old["inputs"]["point_loads"],
    ),
    Correction(
        "/beam/is1343",
        "stations.moment_capacity stations.flexure_method checks.moment",
        "Near its ends, a strand has only the stress that bond has developed.",
        lambda old, new: old["inputs"]["tendon"] == "pretensioned",
    ),
    Correction(
        "/beam/is1343",
        "ok utilisation governing_check governing_at",
        "Anchors that disagree with the tendon fail, where they gave a warning.",
        _fails("anchor_*"),
    ),
    Correction(
        "/beam/is1343",
        "utilisation governing_check governing_at",
        "The web that a duct has risen into can govern.",
        lambda old, new: "ducts" in old["inputs"]["section"] and new["results"]["governing_check"] == "web_shear",
    ),
    Correction(
        "/beam/is1343",
        "checks.*_tension",
        "The search finds a worse place, between few stations or within a transmission length.",
        lambda old, new: all(
            each["utilisation"] >= old["checks"][each["id"]][0] / old["checks"][each["id"]][1] - 1e-3
            for each in new["checks"]
            if each["id"].endswith("_tension")
        ),
    ),
]
