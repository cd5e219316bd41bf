"""Released results that were wrong, and so may differ. Nothing else may."""

from collections.abc import Callable
from fnmatch import fnmatch
from typing import NamedTuple

import pytest


class Correction(NamedTuple):
    """`routes` and `names` are patterns. `when` is given the released answer and today's."""

    routes: str
    names: str
    reason: str
    when: Callable[[dict, dict], bool]

    def names_it(self, route, name):
        return fnmatch(route, self.routes) and any(fnmatch(name, pattern) for pattern in self.names.split())


# How closely a route keeps its numbers, where that is not to the figures recorded.
TOLERANCE = {}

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
    ),
    Correction("/beam/is1343", "*", "Its shear follows the corrections above.", _always),
]
