"""The library's structures modelled again in OpenSeesPy, for the tests and the benchmarks."""

from collections.abc import Sequence

import openseespy.opensees as ops

from bracing_lib.eurocode import E


def roof_bracing(
    span: float,
    panels: int,
    bay: float,
    A_chord: float,
    A_purlin: float,
    A_diagonal: float,
    tension_only: bool,
    loads: Sequence[float],
) -> tuple[list[float], list[float]]:
    """Forces (chord 0, chord 1, purlins, diagonals) and the deflections of chord 0."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    for i in range(panels + 1):
        ops.node(2 * i, i * span / panels, 0.0)
        ops.node(2 * i + 1, i * span / panels, bay)
    ops.fix(1, 1, 1)
    ops.fix(2 * panels + 1, 0, 1)
    ops.uniaxialMaterial("Elastic", 1, E)
    ops.uniaxialMaterial("Elastic", 2, E, 0.0, E * 1e-8 if tension_only else E)
    bars = [(2 * i + c, 2 * i + c + 2, A_chord, 1) for c in (0, 1) for i in range(panels)]
    bars += [(2 * i, 2 * i + 1, A_purlin, 1) for i in range(panels + 1)]
    bars += [(2 * i + c, 2 * i + 3 - c, A_diagonal, 2) for i in range(panels) for c in (0, 1)]
    for tag, bar in enumerate(bars):
        ops.element("Truss", tag, *bar)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, load in enumerate(loads):
        ops.load(2 * i, 0.0, float(load))
    _analyse(1e-6 * max(map(abs, loads)), "Plain")
    forces = [ops.basicForce(tag)[0] for tag in range(len(bars))]
    return forces, [ops.nodeDisp(2 * i, 2) for i in range(panels + 1)]


def _analyse(unbalance: float, numberer: str, steps: int = 1) -> None:
    ops.system("BandSPD")
    ops.numberer(numberer)
    ops.constraints("Plain")
    ops.test("NormUnbalance", unbalance, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    if ops.analyze(steps) != 0:
        raise RuntimeError("OpenSeesPy did not converge")
