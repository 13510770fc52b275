"""Times gmspy's constant-ductility spectrum, and computes a reference by brute force.

Reads {acceleration, dt, periods, damping, ductility} as JSON on standard input. Prints the reference R of an
elastoplastic oscillator, and gmspy's version, median milliseconds and R.
"""

import json
import statistics
import sys
import time
from importlib.metadata import version

import gmspy
import numpy as np
from numba import njit

STEPS_PER_PERIOD = 400
SCAN_RATIO = 1.002
RUNS = 5


@njit
def peak(load: np.ndarray, step: float, damping: float, strength: float) -> float:
    """The largest displacement of a unit oscillator, by Newmark's average-acceleration method."""
    u = velocity = acceleration = force = largest = 0.0
    inertia = 4 / step**2 + 4 * damping / step
    for applied in load:
        unbalanced = applied + (4 / step + 2 * damping) * velocity + acceleration
        force = min(max(force + (unbalanced - force) / (inertia + 1), -strength), strength)
        moved = (unbalanced - force) / inertia
        acceleration = 4 * (moved / step - velocity) / step - acceleration
        velocity = 2 * moved / step - velocity
        u += moved
        largest = max(largest, abs(u))
    return largest


def reference(acceleration: np.ndarray, dt: float, period: float, damping: float, ductility: float) -> float:
    """The smallest R that reaches the ductility, scanning upward from 1."""
    samples = np.concatenate([acceleration, np.zeros(2 + int(3 * period / dt))])
    factor = max(2, int(np.ceil(STEPS_PER_PERIOD * dt / period)))
    load = np.interp(np.arange(len(samples) * factor) / factor, np.arange(len(samples)), samples)
    step = 2 * np.pi / period * dt / factor
    elastic, reduction = peak(load, step, damping, np.inf), 1.0
    while peak(load, step, damping, elastic / reduction) * reduction / elastic < ductility:
        reduction *= SCAN_RATIO
    return reduction / np.sqrt(SCAN_RATIO)


def main() -> None:
    case = json.load(sys.stdin)
    acceleration, periods = np.array(case["acceleration"]), np.array(case["periods"])
    dt, damping, ductility = case["dt"], case["damping"], case["ductility"]
    times = []
    for _ in range(1 + RUNS):  # The first call compiles, and is not counted.
        start = time.perf_counter()
        spectrum = gmspy.const_duct_spec(dt, acceleration, periods, harden_ratio=0.0, damp_ratio=damping, mu=ductility)
        times.append(1000 * (time.perf_counter() - start))
    peer = {"version": version("gmspy"), "milliseconds": statistics.median(times[1:]), "reduction": spectrum[:, 4].tolist()}
    exact = [reference(acceleration, dt, period, damping, ductility) for period in periods]
    json.dump({"peer": peer, "reference": exact}, sys.stdout)


if __name__ == "__main__":
    main()
