"""The library's structures modelled again in OpenSeesPy, for the tests and the benchmarks."""

import itertools
import math
import os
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
    frame: SpaceFrame, second_order: bool = True, steps: int = 1, refine: int = 1, system: str = "UmfPack"
) -> tuple[list[float], list[list[float]]]:
    """Member forces and nodal displacements by corotational analysis."""
    elements = _build(frame, second_order, refine)
    _analyse(1.0, "RCM", steps, system)
    return _results(frame, elements)


def softest_mode() -> list[list[float]]:
    """Of the frame that was solved last: the lowest mode of its tangent stiffness, with unit masses."""
    for node in ops.getNodeTags():
        ops.mass(node, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0)
    ops.eigen(1)
    return [ops.nodeEigenvector(node, 1) for node in ops.getNodeTags()]


def _results(frame: SpaceFrame, elements: list[int]) -> tuple[list[float], list[list[float]]]:
    forces = [ops.basicForce(tag)[0] for tag in elements]
    return forces, [ops.nodeDisp(i)[:3] for i in range(len(frame.nodes))]


def load_path(frame: SpaceFrame, shares: Sequence[float]) -> list[tuple[list[float], float]]:
    """Member forces and the largest rotation at each of the rising `shares`, while it is stable.

    Newton's method can jump to an unstable path, or fail to start on a chord that only the load
    steadies. So a first share that fails is tried again, in short steps and on temporary springs.
    """
    for careful in (False, True):
        elements = _build(frame, second_order=True, refine=2)
        ops.logFile(os.devnull, "-noEcho")
        found, reached = [], 0.0
        if careful:
            reached = shares[0] / 4
            if not _start_on_springs(frame, reached):
                break
        for share in shares:
            if not (_add_load(share - reached, 0.03 if careful else 0.25) and _is_positive_definite()):
                break
            found.append((_results(frame, elements)[0], _largest_rotation()))
            reached = share
        if found:
            break
    return found


def _start_on_springs(frame: SpaceFrame, share: float) -> bool:
    """Load the frame with its nodes on weak springs along y, then take the springs away."""
    tags = range(10**6, 10**6 + len(frame.nodes))
    ops.uniaxialMaterial("Elastic", 3, 2.0)
    for node, tag in enumerate(tags):
        ops.node(tag, *ops.nodeCoord(node))
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
        ops.element("zeroLength", tag, tag, node, "-mat", 3, "-dir", 2)
    loaded = _add_load(share, 0.25)
    for tag in tags:
        ops.remove("element", tag)
    ops.integrator("LoadControl", 0.0)
    return loaded and ops.analyze(1) == 0


def _largest_rotation() -> float:
    turns = []
    for tag in ops.getEleTags():
        start, end = ops.eleNodes(tag)
        length = math.dist(ops.nodeCoord(start), ops.nodeCoord(end))
        turns.append(math.dist(ops.nodeDisp(start)[:3], ops.nodeDisp(end)[:3]) / length)
    return max(turns)


def _add_load(left: float, longest: float) -> bool:
    """Whether equilibrium is found, in steps that are shortened down to 0.2 % of the whole load."""
    ops.wipeAnalysis()
    _prepare(10.0, "RCM", "SparseSYM")
    ops.test("NormUnbalance", 10.0, 15)
    step = longest
    while left > 1e-9:
        step = min(step, left, longest)
        ops.integrator("LoadControl", step)
        if ops.analyze(1) == 0:
            left, step = left - step, 1.5 * step
        elif step < 0.002:
            return False
        else:
            step /= 3
    return True


def _is_positive_definite() -> bool:
    """Cholesky's method fails on a tangent stiffness that is not."""
    ops.wipeAnalysis()
    _prepare(10.0, "RCM", "BandSPD")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    return ops.analyze(1) == 0


def _build(frame: SpaceFrame, second_order: bool, refine: int) -> list[int]:
    """Returns one element of each member.

    A bowed bar is a pin-ended chain of beams. `refine` multiplies the parts of those chains
    and of straight beams.
    """
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    points, tags = frame.nodes, itertools.count(len(frame.nodes))
    for tag, point in enumerate(points):
        ops.node(tag, *map(float, point))
    turning = {int(node) for row in frame.elements if row[2] for node in row[:2]}
    held = set(frame.held)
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
    for number, (first, second, parts, A, I_y, I_z, I_t, *bow, rod) in enumerate(frame.elements):
        ends, parts = [int(first), int(second)], int(parts)
        start, end = points[ends[0]], points[ends[1]]
        upright = abs(end[2] - start[2]) > 0.99 * math.dist(start, end)
        if not parts and not (bow[0] and second_order):
            elements.append(next(tags))
            ops.element("corotTruss" if second_order else "Truss", elements[-1], *ends, A, 2 if rod else 1)
            continue
        if not parts:
            parts, I_z, I_t, bow = (4 * refine, I_y, I_y, [bow[0], 0, 0] if upright else [0, 0, bow[0]])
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
                chain[i], *(a + s * (b - a) + math.sin(math.pi * s) * e for a, b, e in zip(start, end, bow))
            )
        for i, pair in enumerate(itertools.pairwise(chain)):
            tag = next(tags)
            hinged = sum(code for code, node in enumerate(pair, 1) if (number, node) in frame.hinges)
            release = ["-releasey", hinged] if hinged else []
            ops.element("elasticBeamColumn", tag, *pair, A, E, G, I_t, I_y, I_z, 1 + upright, *release)
            if i == parts // 2:
                elements.append(tag)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node_tag, *force in frame.loads:
        ops.load(int(node_tag), *map(float, force), 0.0, 0.0, 0.0)
    return elements


def _prepare(unbalance: float, numberer: str, system: str, steps: int = 1) -> None:
    ops.system(system)
    ops.numberer(numberer)
    ops.constraints("Plain")
    ops.test("NormUnbalance", unbalance, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")


def _analyse(unbalance: float, numberer: str, steps: int = 1, system: str = "BandSPD") -> None:
    _prepare(unbalance, numberer, system, steps)
    if ops.analyze(steps) != 0:
        raise RuntimeError("OpenSeesPy did not converge")
