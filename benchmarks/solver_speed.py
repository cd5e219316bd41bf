"""One strain-compatibility request, validated, solved and traced, against the other libraries."""

import time
from functools import partial
from statistics import median

import peers
from peers import CALCULATION, Problem

_RIGHT = [(330, 0), (330, 200), (100, 430), (100, 1020), (255, 1170), (255, 1370)]
PROBLEMS = {
    "rectangle, 1 tendon": Problem([(-150, 0), (150, 0), (150, 600), (-150, 600)], [(0, 100, 700)], 40, 1100),
    "I-girder, 20 strands": Problem(
        _RIGHT + [(-x, y) for x, y in reversed(_RIGHT)],
        [(50 * column - 100, 50 * row + 50, 140) for row in range(4) for column in range(5)],
        50,
        1100,
    ),
}
# A coarser mesh is faster. The race is against the fastest mode that is still within 0.5% of the exact answer.
MODES = [
    {"integrator": "marin"},
    *({"integrator": "fiber", "mesh_size": size} for size in (0.001, 0.003, 0.01, 0.03, 0.1)),
]
TARGET = 15


def seconds(run) -> float:
    times = []
    while sum(times) < 0.04:
        began = time.perf_counter()
        run()
        times.append(time.perf_counter() - began)
    return median(times)


def race(own, rival, rounds: int = 25) -> tuple[float, float, float]:
    """The median ratio, and both times. They take turns, so that a busy machine slows them alike."""
    pairs = [(seconds(own), seconds(rival)) for _ in range(rounds)]
    return median(theirs / ours for ours, theirs in pairs), *map(median, zip(*pairs, strict=True))


def measure():
    for name, problem in PROBLEMS.items():
        exact = peers.by_prestress(problem, "is1343")["moment_capacity"]
        runners = {"concreteproperties": partial(peers.by_concreteproperties, problem)}
        for mode in MODES:
            run = partial(peers.by_structuralcodes, problem, **mode)
            if abs(run() / exact - 1) <= 0.005 or mode.get("mesh_size") == 0.01:
                runners["structuralcodes " + " ".join(map(str, mode.values()))] = run
        request = peers.request(problem, "is1343")
        own = partial(CALCULATION.run, request)
        rival = min(runners, key=lambda each: race(own, runners[each], rounds=5)[0])
        ratio, ours, theirs = race(own, runners[rival])
        detail = f"{ours * 1e3:.2f} ms against {theirs * 1e3:.1f} ms ({rival})"
        yield f"Strain compatibility, {name}", ratio, f">= {TARGET}", ratio >= TARGET, detail
