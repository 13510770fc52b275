"""Times pyRotd's RotD spectra.

Reads {first, second, dt, periods, damping} as JSON on standard input. Prints the version, the median milliseconds and
RotD50.
"""

import json
import statistics
import sys
import time
from importlib.metadata import version

import numpy as np
import pyrotd

RUNS = 3


def main() -> None:
    case = json.load(sys.stdin)
    first, second, periods = (np.array(case[key]) for key in ("first", "second", "periods"))
    pyrotd.processes = 1
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        rows = pyrotd.calc_rotated_spec_accels(case["dt"], first, second, 1 / periods, case["damping"], [0, 50, 100])
        times.append(1000 * (time.perf_counter() - start))
    median = rows.spec_accel[rows.percentile == 50].tolist()
    json.dump({"version": version("pyRotd"), "milliseconds": statistics.median(times), "rotD50": median}, sys.stdout)


if __name__ == "__main__":
    main()
