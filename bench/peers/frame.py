"""Runs a script that Peakscope exported, as it is, and then times OpenSees's solvers on the same model."""

import importlib.util
import json
import os
import pathlib
import runpy
import subprocess
import sys
import tempfile

SYSTEMS = ["ProfileSPD", "BandSPD", "BandGeneral", "SparseSYM", "SparseGeneral", "UmfPack", "FullGeneral"]
ALGORITHMS = ["Newton", "KrylovNewton", "ModifiedNewton"]


def with_libraries():
    """OpenSeesPy's Linux wheel carries a BLAS, but does not find it where the system has none."""
    found = importlib.util.find_spec("openseespylinux")
    return {**os.environ, "LD_LIBRARY_PATH": str(pathlib.Path(found.origin).parent / "lib")} if found else os.environ


def python(*arguments):
    done = subprocess.run([sys.executable, *arguments], env=with_libraries(), capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return done.stdout


def analyse(script, options):
    return json.loads(python(__file__, str(script), json.dumps(options)))


def main():
    """Takes the script's `text`, and either `print`, or `search` with a `step`, or the `options` of one analysis."""
    job = json.load(sys.stdin)
    with tempfile.TemporaryDirectory() as folder:
        script = pathlib.Path(folder) / "exported.py"
        script.write_text(job["text"])
        if job.get("print"):
            return python(str(script))
        if not job.get("search"):
            return analyse(script, job["options"])

        def fastest(choices):
            return min(choices, key=lambda options: analyse(script, options)["seconds"])

        best = fastest([{"step": job["step"], "system": system} for system in SYSTEMS])
        return fastest([{**best, "algorithm": algorithm} for algorithm in ALGORITHMS])


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps(runpy.run_path(sys.argv[1])["analyse"](**json.loads(sys.argv[2]))))
    else:
        print(json.dumps(main()))
