"""Times pyRVT's response spectrum by the classical peak factors that are named.

Reads {freqs, amplitudes, duration, periods, damping, names} as JSON on standard input: the Fourier amplitudes of the
ground acceleration against Hz. Prints pyRVT's version, and each factor's median milliseconds, least
milliseconds of processor time, and PSA.
"""

import json
import sys
import time
import timeit
from functools import partial
from importlib.metadata import version

import numpy as np
from pyrvt.motions import RvtMotion


def main() -> None:
    case = json.load(sys.stdin)
    factors = []
    for name in case["names"]:
        motion = RvtMotion(np.array(case["freqs"]), np.array(case["amplitudes"]), case["duration"], name)
        spectrum = partial(motion.calc_osc_accels, 1 / np.array(case["periods"]), case["damping"])
        psa = spectrum().tolist()  # The first call compiles, and is not timed.
        milliseconds = 1000 * np.median(timeit.repeat(spectrum, number=1, repeat=7))
        least = 1000 * min(timeit.repeat(spectrum, timer=time.process_time, number=1, repeat=15))
        factors.append({"name": name, "milliseconds": milliseconds, "least": least, "psa": psa})
    json.dump({"version": version("pyrvt"), "factors": factors}, sys.stdout)


if __name__ == "__main__":
    main()
