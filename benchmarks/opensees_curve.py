"""Moment-curvature by OpenSeesPy, in an environment of its own. JSON comes in and goes out."""

import json
import sys
import time
from typing import Any

import openseespy.opensees as ops


def curve(problem: dict[str, Any]) -> list[float]:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for tag, (strains, stresses) in enumerate(problem["laws"], start=1):
        ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *strains, "-stress", *stresses)
    ops.section("Fiber", 1)
    for y, area, tag in problem["fibres"]:
        ops.fiber(y, 0.0, area, tag)
    for node, held in ((1, (1, 1, 1)), (2, (0, 1, 0))):
        ops.node(node, 0.0, 0.0)
        ops.fix(node, *held)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1e-6 * problem["moment"], 30)
    ops.algorithm("Newton")
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -problem["axial_load"], 0.0, 0.0)
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(2, 0.0, 0.0, problem["moment"])
    moments, size = [], 0.0
    for step in problem["steps"]:
        if abs(step - size) > 1e-9 * step:
            ops.integrator("DisplacementControl", 2, 3, size := step)
        if ops.analyze(1):
            ops.algorithm("KrylovNewton")
            ops.analyze(1)
            ops.algorithm("Newton")
        moments.append(ops.getLoadFactor(2) * problem["moment"])
    return moments


if __name__ == "__main__":
    given = json.load(sys.stdin)
    found, start = curve(given), time.perf_counter()
    for _ in range(given["repeats"]):
        curve(given)
    print(json.dumps({"moments": found, "seconds": (time.perf_counter() - start) / given["repeats"]}))
