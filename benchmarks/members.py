"""The members that the benchmark times."""

import json
import time
from pathlib import Path

import numpy as np
import pycba

GIRDER = json.loads((Path(__file__).parents[1] / "examples/members/bridge-girder.json").read_text())
_STRAND = {
    name: GIRDER["tendons"][0][name] for name in ("tendon", "area", "wire_diameter", "fp", "ep", "jacking_stress")
}
_PLACES = ((1310, 12), (1260, 12), (1210, 8), (1160, 4), (70, 4))
TO_DESIGN = GIRDER | {"tendons": [_STRAND | {"depth": depth, "count_max": most} for depth, most in _PLACES]}
TO_DESIGN |= {"debond_max": 4, "w_live": 30}
SPANS, AXLES = (20, 30, 20), ((35, 0), (145, 4.3), (145, 8.6))
VIADUCT = {
    "length": 70,
    "supports": [{"at": at} for at in (0, 20, 50, 70)],
    "section": {"shape": "rectangle", "b": 800, "h": 1500},
    "ec": 34000,
    "vehicle": [{"force": force, "at": at} for force, at in AXLES],
}


def seconds_in_pycba() -> float:
    """Its envelope of the same vehicle, one way, at a step of 0.25 m."""
    began = time.perf_counter()
    beam = pycba.BeamAnalysis(list(SPANS), 34e6 * 0.8 * 1.5**3 / 12, [-1, 0] * 4)
    vehicle = pycba.Vehicle(np.diff([at for _, at in AXLES]), np.array([force for force, _ in AXLES]))
    pycba.BridgeAnalysis(beam, vehicle).run_vehicle(0.25)
    return time.perf_counter() - began


def viaduct(spans=3, tendons=2, points=8, axles=3):
    """`points` is for each span."""
    places = np.linspace(0, 25 * spans, points * spans + 1)
    cable = {
        "tendon": "bonded",
        "area": 9000 / tendons,
        "fp": 1860,
        "jacking_stress": 1400,
        "duct_diameter": 2 * (9000 / tendons) ** 0.5,
    }
    cable |= {"friction": 0.02, "wobble": 0, "draw_in": 2}
    return {
        "length": 25 * spans,
        "supports": [{"at": 25 * number} for number in range(spans + 1)],
        "section": {"shape": "rectangle", "b": 2000, "h": 1500},
        "tendons": [
            cable | {"path": [{"at": at, "depth": 300 + 5 * n + 800 * np.sin(np.pi * at / 25) ** 2} for at in places]}
            for n in range(tendons)
        ],
        "stirrups": {"fy": 415, "diameter": 16, "legs": 6},
        "w_live": 20,
        "vehicle": [{"force": 300 / axles, "at": 1.3 * number} for number in range(axles)],
        "fck": 50,
        "fci": 40,
    }


TENFOLD = {
    name: ("/member/is1343", viaduct(**{key: count}, **more), viaduct(**{key: 10 * count}, **more))
    for name, key, count, more in (
        ("spans", "spans", 3, {"points": 6}),
        ("tendons", "tendons", 3, {}),
        ("path points", "points", 6, {}),
        ("axles", "axles", 4, {}),
    )
}
