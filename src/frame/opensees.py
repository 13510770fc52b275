# Each member is elastic between two rotational springs. A spring cannot be rigid before it yields, so it takes a
# little of the member's flexibility, and the member is stiffened to match. The two together are exact.
SPRING = 10  # a spring's stiffness over 6EI/L
GRAVITY = 9.80665
SYSTEM, ALGORITHM = "ProfileSPD", "Newton"
STOREYS, LINES = len(HEIGHTS), len(SPANS) + 1


def build():
    """Returns the roof's node, each storey's spring, and each hinge's spring, yield rotation and plastic share."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    tags = itertools.count(1)

    def node(x, y, *fixed):
        tag = next(tags)
        ops.node(tag, float(x), float(y))
        ops.fix(tag, *fixed)
        return tag

    def spring(first, second, direction, kind, *properties):
        tag = next(tags)
        ops.uniaxialMaterial(kind, tag, *map(float, properties))
        ops.element("zeroLength", tag, first, second, "-mat", tag, "-dir", direction)
        return tag

    # One node carries each floor's sway and mass. The joints only turn.
    floors = [node(0, 0, int(level == 0), 1, 1) for level in range(STOREYS + 1)]
    for floor, mass in zip(floors[1:], MASSES):
        ops.mass(floor, float(mass), 0.0, 0.0)
    xs, ys = [[0, *itertools.accumulate(lengths)] for lengths in (SPANS, HEIGHTS)]
    joints = [[node(x, y, 1, 1, int(y == 0)) for x in xs] for y in ys]

    def member(ends, length, ei, moment):
        sway = 6 * ei / length
        stiffness, hardening = SPRING * sway, HARDENING / (1 - HARDENING) * sway
        nodes, hinges = [], []
        for level, line in ends:
            sways = level > 0 and ends[0][0] != ends[1][0]
            nodes.append(node(xs[line], ys[level], int(not sways), 1, 0))
            if sways:
                ops.equalDOF(floors[level], nodes[-1], 1)
            ratio = hardening / (stiffness + hardening)
            tag = spring(joints[level][line], nodes[-1], 3, "Steel01", moment, stiffness, ratio)
            hinges.append((tag, moment / stiffness, 1 - ratio))
        own = 2 - 1 / SPRING
        near, far = 6 * own / (own**2 - 1), 6 / (own**2 - 1)
        ops.element("ModElasticBeam2d", next(tags), *nodes, 1.0, 1.0, float(ei), near, near, far, 1)
        return hinges

    beams = [
        [member([(k + 1, j), (k + 1, j + 1)], span, BEAM_EI[k], BEAM_MOMENTS[k][j]) for j, span in enumerate(SPANS)]
        for k in range(STOREYS)
    ]
    columns = [
        [member([(k, j), (k + 1, j)], height, COLUMN_EI[k], COLUMN_MOMENTS[k][j]) for j in range(LINES)]
        for k, height in enumerate(HEIGHTS)
    ]

    # Dashpots between the floors make the damping matrix that gives each elastic mode its ratio.
    damping = [[0.0] * STOREYS for _ in range(STOREYS)]
    for mode, value in enumerate(ops.eigen("-fullGenLapack", STOREYS)):
        shape = [ops.nodeEigenvector(floor, mode + 1, 1) for floor in floors[1:]]
        scale = 2 * DAMPING[mode] * value**0.5 / sum(mass * x * x for mass, x in zip(MASSES, shape))
        for a, b in itertools.product(range(STOREYS), repeat=2):
            damping[a][b] += scale * MASSES[a] * shape[a] * MASSES[b] * shape[b]
    for a in range(STOREYS):
        spring(floors[0], floors[a + 1], 1, "Elastic", 0, sum(damping[a]))
        for b in range(a):
            spring(floors[b + 1], floors[a + 1], 1, "Elastic", 0, -damping[a][b])

    # P-Delta is a spring of stiffness -W/h across each storey.
    leaning = [-GRAVITY * sum(MASSES[k:]) / height if P_DELTA else 0 for k, height in enumerate(HEIGHTS)]
    storeys = [spring(floors[k], floors[k + 1], 1, "Elastic", leaning[k]) for k in range(STOREYS)]
    return floors[-1], storeys, beams, columns


def analyse(step=STEP, system=SYSTEM, algorithm=ALGORITHM):
    """Returns the peaks, in m and rad, and the seconds that the time steps took."""
    roof, storeys, beams, columns = build()
    springs = storeys + [hinge[0] for row in beams + columns for member in row for hinge in member]
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *map(float, ACCELERATION), 0.0)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm(algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        files = [os.path.join(folder, name) for name in ("roof", "springs")]
        ops.recorder("EnvelopeNode", "-file", files[0], "-precision", 10, "-node", roof, "-dof", 1, "disp")
        ops.recorder("EnvelopeElement", "-file", files[1], "-precision", 10, "-ele", *springs, "deformation")
        start = time.perf_counter()
        while ops.getTime() < DURATION - step / 2:
            if ops.analyze(round((DURATION - ops.getTime()) / step), step) != 0:
                # Newton's method can cycle where several hinges meet. Shorter steps on the first stiffness cannot.
                ops.algorithm("ModifiedNewton", "-initial")
                ops.test("NormDispIncr", 1e-10, 20000)
                if ops.analyze(4, step / 4) != 0:
                    raise RuntimeError(f"OpenSees did not converge at {ops.getTime():.3f} s")
                ops.algorithm(algorithm)
                ops.test("NormDispIncr", 1e-8, 50)
        seconds = time.perf_counter() - start
        ops.wipe()
        roof_peak, peaks = [[float(x) for x in pathlib.Path(file).read_text().splitlines()[2].split()] for file in files]
    peak = dict(zip(springs, peaks))

    def plastic(rows):
        return [[[max(0, peak[tag] - first) * share for tag, first, share in ends] for ends in row] for row in rows]

    return {
        "roofPeak": roof_peak[0],
        "driftPeak": [peak[tag] for tag in storeys],
        "beamRotation": plastic(beams),
        "columnRotation": plastic(columns),
        "seconds": seconds,
    }


def main():
    result = analyse()
    rows = [("Roof displacement (m)", result["roofPeak"])]
    rows += [(f"Drift of storey {k + 1} (m)", drift) for k, drift in enumerate(result["driftPeak"])]
    for kind in ("beam", "column"):
        rows += [(f"Plastic rotation of a {kind} (rad)", max(max(ends) for row in result[kind + "Rotation"] for ends in row))]
    print(ascii(NAME))
    print(f"{'Largest':36}{'OpenSees':>12}{'Peakscope':>12}")
    for (label, theirs), ours in zip(rows, PEAKSCOPE):
        print(f"{label:36}{theirs:12.6f}{ours:12.6f}")
    if COLLAPSED:
        print(f"Peakscope finds that the frame collapses at {DURATION:.2f} s, so both analyses stop there.")


if __name__ == "__main__":
    main()
