"""The library's structures modelled again in OpenSeesPy, for the tests and the benchmarks."""

import itertools
import math
from collections.abc import Sequence

import openseespy.opensees as ops

from bracing_lib.analysis import SpaceFrame
from bracing_lib.eurocode import E, G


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


def space_frame(
    frame: SpaceFrame,
    second_order: bool = True,
    steps: int = 1,
    refine: int = 1,
    system: str = "UmfPack",
) -> tuple[list[float], list[list[float]]]:
    """Member forces and nodal displacements by corotational analysis.

    A bowed bar is a pin-ended chain of beams. `refine` multiplies the parts of those chains
    and of straight beams.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    points, tags = frame._points, itertools.count(len(frame._points))
    for tag, point in enumerate(points):
        ops.node(tag, *map(float, point))
    turning = {int(node) for row in frame._members if row[2] for node in row[:2]}
    held = set(frame._held)
    for node in range(len(points)):
        fixed = [int(6 * node + d in held or (d > 2 and node not in turning)) for d in range(6)]
        if any(fixed):
            ops.fix(node, *fixed)
    kind = "Corotational" if second_order else "Linear"
    ops.geomTransf(kind, 1, 0.0, 0.0, 1.0)
    ops.geomTransf(kind, 2, 1.0, 0.0, 0.0)
    ops.uniaxialMaterial("Elastic", 1, E)
    ops.uniaxialMaterial("Elastic", 2, E, 0.0, E * 1e-6)
    elements = []
    for first, second, parts, A, I_y, I_z, I_t, *bow, rod in frame._members:
        ends, parts = [int(first), int(second)], int(parts)
        start, end = points[ends[0]], points[ends[1]]
        upright = abs(end[2] - start[2]) > 0.99 * math.dist(start, end)
        if not parts and not (bow[0] and second_order):
            elements.append(next(tags))
            ops.element(
                "corotTruss" if second_order else "Truss", elements[-1], *ends, A, 2 if rod else 1
            )
            continue
        if not parts:
            parts, I_z, I_t, bow = (
                4 * refine,
                I_y,
                I_y,
                [bow[0], 0, 0] if upright else [0, 0, bow[0]],
            )
            for i, node in enumerate(list(ends)):
                ends[i] = next(tags)
                ops.node(ends[i], *map(float, points[node]))
                ops.equalDOF(node, ends[i], 1, 2, 3)
            ops.fix(ends[0], 0, 0, 0, int(not upright), 0, int(upright))  # no spin about its axis
        elif not any(bow):
            parts *= refine
        chain = [ends[0], *(next(tags) for _ in range(parts - 1)), ends[1]]
        for i in range(1, parts):
            s = i / parts
            ops.node(
                chain[i],
                *(a + s * (b - a) + math.sin(math.pi * s) * e for a, b, e in zip(start, end, bow)),
            )
        for i, pair in enumerate(itertools.pairwise(chain)):
            tag = next(tags)
            ops.element("elasticBeamColumn", tag, *pair, A, E, G, I_t, I_y, I_z, 1 + upright)
            if i == parts // 2:
                elements.append(tag)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node_tag, *force in frame._loads:
        ops.load(int(node_tag), *map(float, force), 0.0, 0.0, 0.0)
    _analyse(1.0, "RCM", steps, system)
    return [ops.basicForce(tag)[0] for tag in elements], [
        ops.nodeDisp(i)[:3] for i in range(len(points))
    ]


def _analyse(unbalance: float, numberer: str, steps: int = 1, system: str = "BandSPD") -> None:
    ops.system(system)
    ops.numberer(numberer)
    ops.constraints("Plain")
    ops.test("NormUnbalance", unbalance, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    if ops.analyze(steps) != 0:
        raise RuntimeError("OpenSeesPy did not converge")
