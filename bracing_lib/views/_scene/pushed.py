"""Structures with a handle. Each key frame is one place of the handle, solved in advance."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models import BowedChord
from bracing_lib.views._canvas.style import ACCENT, LOAD, kN
from bracing_lib.views._scene.scene import Scene, box_of

_COILS = np.array([0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 0, 0])
_SPRING, _COIL = 2800, 170  # mm: its length at rest, and half of its width
_BOW_TIMES = 30
_ARROW = 0.9  # mm for each N


class BayState(NamedTuple):
    """In N and mm, with the hand pulling to the right."""

    hand: float
    sway: float
    force: float  # in the spring
    forces: Floats  # in the bars
    words: str


def bay_on_a_spring(
    corners: Sequence[tuple[float, float]],
    bars: Sequence[tuple[int, int]],
    rods: bool,
    states: Sequence[BayState],
    alt: str,
) -> Scene:
    """The first two `corners` are the feet, and the first three `bars` the frame. The hand holds the last corner."""
    width, height = corners[-1]
    scene = Scene(alt, "drag the green handle; forces in kN", turn=0, tilt=0)
    nodes = scene.add_points([(x, 0, z) for x, z in corners])
    for i, bar in enumerate(bars):
        if i < 3:
            scene.member(bar, "beam" if i == 2 else "column", 130)
        else:
            scene.tagged.append(scene.member(bar, "rod" if rods else "tube", 40 if rods else 100, rods))
    along = np.linspace(0, 1, len(_COILS))
    spring = scene.add_points(
        [(width + _SPRING * s, 0, height + _COIL * way) for s, way in zip(along, _COILS)]
    )
    scene.member(spring, "spring", 35, colour=LOAD)
    scene.supports, scene.flat = nodes[:2], True
    scene.handle = spring[-1], "The hand on the spring"
    reach = states[-1].hand
    scene.room = box_of((-reach, width + _SPRING + reach + 600), (0,), (-100, height + 400))
    for state in states:
        corner = np.array([state.sway, 0, np.sqrt(height**2 - state.sway**2) - height])
        coils = np.outer(1 - along, corner) + np.outer(along, (state.hand, 0, 0))
        shape = scene.shape(np.vstack([np.zeros((2, 3)), corner, corner, coils]))
        scene.frame(state.words, {shape: 1}, {scene.values(state.forces / 1000): 1}, seconds=0.15)
    scene.rest = len(states) // 2
    return scene


def chord_to_pull(chord: BowedChord, bay: float, bows: Sequence[float]) -> Scene:
    """The purlins' forces are in proportion to the bow, so each key frame is a share of this `chord`."""
    s, F = np.linspace(0, 1, chord.panels + 1), chord.purlin_forces()
    alt = "A compressed chord on its purlins. The further it bows, the harder it pushes on them."
    scene = Scene(alt, f"drag the green handle; bow × {_BOW_TIMES}; forces in kN", turn=0, tilt=90)
    nodes, held = (scene.add_points([(x, y, 0) for x in s * chord.span]) for y in (0, bay))
    for ends in pairwise(nodes):
        scene.member(ends, "top chord", 0.011 * chord.span)
    purlins = [scene.member(ends, "purlin", 0.006 * chord.span) for ends in zip(nodes, held)]
    scene.member(held, "the bracing, taken as rigid", 0.011 * chord.span, colour="#555C63")
    for node, force in zip(held, F.tolist()):
        scene.arrow(node, (0, _ARROW * force, 0), ACCENT, pulls=True)
    scene.tagged, scene.flat = [purlins[0], purlins[2]], True
    scene.handle = nodes[chord.panels // 2], "The bow of the chord"
    scene.room = box_of((-500, chord.span + 500), (-4200, bay + 3000), (0,))
    bowed = scene.shape(np.outer(_BOW_TIMES * chord.offset(s), (0, 1, 0)))
    in_chord = scene.values(np.full(chord.panels, -chord.N_mid / 1000))
    in_purlins = scene.values(np.append(np.zeros(chord.panels), -F / 1000))
    for bow in bows:
        share = bow / chord.e_0
        words = f"A bow of {abs(bow):g} mm: {kN(abs(share) * F[1])} in each inner purlin"
        values = {in_chord: 1.0, in_purlins: share}
        scene.frame(
            words if bow else "Straight: no force in the purlins", {bowed: share}, values, share, 0.15
        )
    scene.rest = len(bows) // 2
    return scene
