"""Time histories by OpenSeesPy, in an environment of its own. JSON comes in and goes out."""

import json
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import openseespy.opensees as ops


def shake(problem: dict[str, Any], motion: dict[str, Any], envelope: Path | None) -> float:
    """The seconds in `analyze`. The peak goes to the file, in a run that is not the one timed."""
    (d_1, d_2), (V_1, V_2) = problem["displacements"], problem["forces"]
    points = (V_1, d_1, V_2, d_2, V_2 * (1 + 1e-9), 1e6)
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0.0)
    ops.node(2, 0.0, "-mass", problem["mass"])
    ops.fix(1, 1)
    ops.uniaxialMaterial(
        "Hysteretic", 1, *points, *(-x for x in points), 1.0, 1.0, 0.0, 0.0, problem["alpha"]
    )
    ops.uniaxialMaterial("Elastic", 2, -problem["p_delta"])
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, 2, "-dir", 1, 1)
    ops.rayleigh(problem["damping_per_mass"], 0.0, 0.0, 0.0)
    ops.timeSeries("Path", 1, "-dt", motion["step"], "-values", 0.0, *motion["samples"], 0.0)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 30)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    if envelope:
        ops.recorder("EnvelopeNode", "-file", str(envelope), "-precision", 10, "-node", 2, "-dof", 1, "disp")
    start = time.perf_counter()
    ops.analyze(motion["length"] * motion["parts"], motion["step"] / motion["parts"])
    return time.perf_counter() - start


def peak(problem: dict[str, Any], motion: dict[str, Any]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        shake(problem, motion, file := Path(folder, "envelope"))
        ops.wipe()
        return float(file.read_text().split()[-1])


if __name__ == "__main__":
    given = json.load(sys.stdin)
    if given["timed"]:
        print(json.dumps(sum(shake(given, motion, None) for motion in given["motions"])))
    else:
        print(json.dumps([peak(given, motion) for motion in given["motions"]]))
