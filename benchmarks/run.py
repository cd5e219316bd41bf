"""`make bench`: each figure is a ratio of two things measured in this one run."""

import sys
from itertools import chain

import heavy_load
import service_speed
import solver_speed

missed = 0
for name, value, target, met, detail in chain(solver_speed.measure(), service_speed.measure(), heavy_load.measure()):
    print(f"{name:46} {value:6.2f}  {target:7} {'met' if met else 'MISSED':6}  {detail}", flush=True)
    missed += not met
sys.exit(bool(missed))
