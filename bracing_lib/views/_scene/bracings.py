"""Flat bracings at work: a chord on its purlins, the iteration round by round, and a wall."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models import BowedChord, BracingForces, RoofBracing, WallBracing, WallForces
from bracing_lib.views._canvas.style import ACCENT, FAIL, kN
from bracing_lib.views._scene.scene import SHAPE_ONLY, Scene, kept_within

# Magnifications do not follow the movement, or a slider would seem to change nothing.
_BOW_TIMES, _SWAY_TIMES = 20, 100
_LONGEST_ARROW = 25_000  # N


def _along_y(values: Floats) -> Floats:
    return np.outer(values, (0, 1, 0))


def pushing_chord(chord: BowedChord, bay: float, times: float = 30) -> Scene:
    """The compression rises, and each purlin gets its sideways force.

    Args:
        chord: with its bow and its compression.
        bay: the distance to the next girder, in mm.
        times: the magnification of the bow.
    """
    n, span = chord.panels, chord.span
    s, F = np.linspace(0, 1, n + 1), chord.purlin_forces()
    alt = "A bowed chord pushes on its purlins as its compression rises. They lead to the bracing."
    scene = Scene(alt, f"bow × {times:g}; forces in kN", turn=8, tilt=42)
    nodes, held = (scene.add_points([(x, y, 0) for x in s * span]) for y in (0, bay))
    for ends in pairwise(nodes):
        scene.member(ends, "top chord", 0.009 * span)
    purlins = [scene.member(ends, "purlin", 0.005 * span) for ends in zip(nodes, held)]
    scene.member(held, "the bracing, taken as rigid", 0.008 * span, colour="#555C63")
    scene.supports, scene.tagged = [held[0], held[-1]], purlins[: n // 2 + 1]
    longest = max(float(np.abs(F).max()), 1e-9)
    for node, force in zip(nodes, F.tolist()):
        scene.arrow(node, (0, 0.45 * bay * force / longest, 0), ACCENT, pulls=force < 0)
    if chord.N_end:
        for node, inwards in ((nodes[0], 1), (nodes[-1], -1)):
            scene.arrow(node, (0.07 * span * inwards * np.sign(chord.N_end), 0, 0), pulls=chord.N_end < 0)
    bow = {scene.shape(_along_y(times * chord.offset(s))): 1.0}
    N = chord.panel_forces() if chord.truss else chord.force((s[1:] + s[:-1]) / 2)
    forces = scene.values(np.append(-N, -F) / 1000)
    scene.frame("Bowed, but with no load", bow, loads=0)
    scene.frame("Compressed, it pushes on the purlins", bow, {forces: 1}, seconds=2.5)
    return scene


def bowing_bracing(
    bracing: RoofBracing,
    e_0: float,
    rounds: Sequence[BracingForces],
    runs_away: bool,
    failing: Sequence[int] = (),
) -> Scene:
    """One key frame for each round of the iteration. The last is the settled state, unless it `runs_away`.

    `failing` has the diagonals that are past their resistance, counted panel by panel.
    """
    n, span, bay = bracing.panels, bracing.span, bracing.bay
    s = np.linspace(0, 1, n + 1)
    room = 0.25 * span
    outcome = "without end" if runs_away else "until it settles"
    scene = Scene(
        f"The roof bracing bows further in each round, {outcome}.", f"bow × {_BOW_TIMES}; forces in kN", 6, 50
    )
    loaded, far = (scene.add_points([(x, y, 0) for x in s * span]) for y in (0, bay))
    for chord in (loaded, far):
        for ends in pairwise(chord):
            scene.member(ends, "top chord (force from the bracing)", 0.008 * span)
    for ends in zip(loaded, far):
        scene.member(ends, "purlin", 0.005 * span)
    depth = 30 if bracing.tension_only else 90
    for i in range(n):
        pair = [
            scene.member(ends, "diagonal", depth, bracing.tension_only)
            for ends in ((loaded[i], far[i + 1]), (loaded[i + 1], far[i]))
        ]
        scene.tagged += pair if i in (0, n // 2 - 1, n - 1) else []
        for number, diagonal in enumerate(pair, 2 * i):
            if number in failing:
                scene.paint(diagonal, FAIL, least_depth=round(0.01 * span))
    if failing:
        scene.note += "; thick and red: fails"
    scene.supports = [far[0], far[-1]]
    scene.add_points((span / 2, bay + room, 0))  # room for the bow
    for node in loaded:
        scene.arrow(node, (0, 0.11 * span * (0.5 if node in (loaded[0], loaded[-1]) else 1), 0))
    for number, forces in enumerate(rounds):
        sideways, beyond = kept_within(_BOW_TIMES * (4 * e_0 * s * (1 - s) + forces.deflections), room)
        bow = scene.shape(_along_y(np.tile(sideways, 2)))
        values = scene.values(
            np.concatenate([forces.chords.ravel(), forces.purlins, forces.diagonals.ravel()]) / 1000
        )
        when = f"Round {number}" if number else "Wind alone"
        if number == len(rounds) - 1 and not runs_away:
            when = "In the end"
        text = f"{when}: it deflects {forces.bow:.1f} mm{beyond}"
        scene.frame(text, {bow: 1}, {values: 1}, min(float(forces.loads[1]) / _LONGEST_ARROW, 1), seconds=0.6)
    scene.plays = runs_away
    return scene


def swaying_wall(
    wall: WallBracing, columns: int, N_Ed: float, F: float, forces: WallForces, falls: bool
) -> Scene:
    """A row of pinned columns leans on its one braced bay. If it `falls`, they go over as dominoes."""
    h, braced = wall.height, (columns - 1) // 2
    alt = f"A side wall of {columns} columns {'falls over' if falls else 'sways'} under {kN(F)}."
    scene = Scene(alt, SHAPE_ONLY if falls else f"sway × {_SWAY_TIMES}; forces in kN", 38, 12)
    feet, heads = (scene.add_points([(0, i * wall.bay, z) for i in range(columns)]) for z in (0, h))
    scene.ground, scene.supports, values = 0.0, feet, []
    for i, ends in enumerate(zip(feet, heads)):
        scene.member(ends, "column", 300)
        scene.arrow(ends[1], (0, 0, -0.35 * h))
        values.append(-N_Ed + (forces.columns[i - braced] if i - braced in (0, 1) else 0.0))
    for i, ends in enumerate(pairwise(heads)):  # the load is taken to come in at the first column
        scene.member(ends, "eaves strut", 160)
        if i == braced:
            values.append(forces.strut)
        else:
            values.append(-F if i < braced else 0.0)
    for foot, head in ((braced, braced + 1), (braced + 1, braced)):
        scene.tagged.append(
            scene.member(
                [feet[foot], heads[head]], "diagonal", 30 if wall.tension_only else 130, wall.tension_only
            )
        )
    scene.arrow(heads[0], (0, max(0.9 * h, 0.1 * columns * wall.bay), 0), text=kN(F))
    loaded = {scene.values(np.append(values, forces.diagonals) / 1000): 1.0}

    def leaning(sway: float) -> dict[int, float]:
        return {scene.shape([(0, 0, 0)] * columns + [(0, sway, np.sqrt(h**2 - sway**2) - h)] * columns): 1.0}

    scene.frame("Before the load", loads=0)
    if not falls:
        sway, beyond = kept_within(np.array(_SWAY_TIMES * forces.sway), 0.5 * h)
        scene.frame(f"It sways {forces.sway:.1f} mm{beyond}", leaning(float(sway)), loaded, seconds=2)
        return scene
    for share in (0.05, 0.2, 0.5, 0.8, 0.93):
        scene.frame("The columns' own load pulls them over", leaning(share * h), loaded, seconds=0.45)
    scene.tagged, scene.plays = [], True
    return scene
