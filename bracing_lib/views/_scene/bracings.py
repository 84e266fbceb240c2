"""Flat bracings at work: a chord on its purlins, the iteration round by round, and a wall."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models import BowedChord, BracingForces, Check, RoofBracing, WallBracing, WallForces
from bracing_lib.models._members.check import BOWING
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION, REFERENCE, kN
from bracing_lib.views._scene.scene import BOWS, SHAPE_ONLY, SNAPS, Scene, kept_within

# Magnifications do not follow the movement, or a slider would seem to change nothing.
_BOW_TIMES, _SWAY_TIMES = 20, 100
_LONGEST_ARROW = 25_000  # N
_PURLINS_ARROW = 0.8  # of the bay
_WALLS_ARROW = 0.002  # mm for each N, times the square of the columns that there is room for


def _along_y(values: Floats) -> Floats:
    return np.outer(values, (0, 1, 0))


def how_it_fails(check: Check) -> str:
    return BOWS if check.kind in BOWING else SNAPS


def pushing_chord(chord: BowedChord, bay: float, times: float = 30, longest: float | None = None) -> Scene:
    """The compression rises, and each purlin gets its sideways force.

    Args:
        chord: with its bow and its compression.
        bay: the distance to the next girder, in mm.
        times: the magnification of the bow.
        longest: the force in N that gets the longest arrow; None takes the largest that there is.
    """
    n, span = chord.panels, chord.span
    s, F = np.linspace(0, 1, n + 1), chord.purlin_forces()
    alt = f"A bowed chord pushes on its purlins, with up to {kN(np.abs(F).max())}. They lead to the bracing."
    scene = Scene(alt, f"bow × {times:g}; forces in kN", turn=8, tilt=42)
    nodes, held = (scene.add_points([(x, y, 0) for x in s * span]) for y in (0, bay))
    for ends in pairwise(nodes):
        scene.member(ends, "top chord", 0.009 * span)
    purlins = [scene.member(ends, "purlin", 0.005 * span) for ends in zip(nodes, held)]
    scene.member(held, "the bracing, taken as rigid", 0.008 * span, colour="#555C63")
    scene.supports, scene.tagged = [held[0], held[-1]], purlins[: n // 2 + 1]
    shares = F / (longest or max(float(np.abs(F).max()), 1e-9))
    if np.abs(shares).max() > 1:
        scene.note += "; the longest arrows are cut short"
    for node, share in zip(nodes, shares.clip(-1, 1).tolist()):
        scene.arrow(node, (0, _PURLINS_ARROW * bay * share, 0), ACCENT, pulls=share < 0)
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
    failing: Mapping[int, str],
) -> Scene:
    """One key frame for each round of the iteration. The last is the settled state, unless it `runs_away`.

    `failing` says how each bar that is past its resistance fails. The chords' panels are counted first,
    then the purlins, and then the diagonals.
    """
    n, span, bay = bracing.panels, bracing.span, bracing.bay
    s = np.linspace(0, 1, n + 1)
    room = 0.25 * span
    outcome = "without end" if runs_away else "until it settles"
    scene = Scene(
        f"The roof bracing bows further in each round, {outcome}.{' Bars fail.' if failing else ''}",
        f"bow × {_BOW_TIMES}; forces in kN",
        6,
        50,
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
    if failing:
        scene.note += "; ✗ fails"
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
        loads = min(float(forces.loads[1]) / _LONGEST_ARROW, 1)
        is_last = number == len(rounds) - 1
        scene.frame(text, {bow: 1}, {values: 1}, loads, seconds=0.6, failing=failing if is_last else None)
    scene.plays = runs_away
    return scene


def swaying_wall(
    wall: WallBracing,
    columns: int,
    most: int,
    N_Ed: float,
    F: float,
    forces: WallForces,
    falls: bool,
    failing: Mapping[str, str],
) -> Scene:
    """A row of pinned columns leans on its one braced bay. If it `falls`, they go over as dominoes.

    At `most` so many columns are drawn. `failing` says how the "diagonal", the "strut" or the "column" fails.
    """
    h, drawn = wall.height, min(columns, most)
    braced = (drawn - 1) // 2
    alt = f"A side wall of {columns} columns {'falls over' if falls else 'sways'} under {kN(F)}."
    scene = Scene(
        alt, SHAPE_ONLY if falls else f"sway × {_SWAY_TIMES}; forces in kN", 58 if most < 10 else 24, 12
    )
    places = [(i - braced - 0.5) * wall.bay for i in range(drawn)]
    feet, heads = (scene.add_points([(0, y, z) for y in places]) for z in (0, h))
    scene.ground, scene.supports, values = 0.0, feet, []
    uprights, struts = [], []
    for i, ends in enumerate(zip(feet, heads)):
        uprights.append(scene.member(ends, "column", 300))
        scene.arrow(ends[1], (0, 0, -2000))
        values.append(-N_Ed + (forces.columns[i - braced] if i - braced in (0, 1) else 0.0))
    for i, ends in enumerate(pairwise(heads)):  # the load is taken to come in at the first column
        struts.append(scene.member(ends, "eaves strut", 160))
        if i == braced:
            values.append(forces.strut)
        else:
            values.append(-F if i < braced else 0.0)
    for foot, head in ((braced, braced + 1), (braced + 1, braced)):
        depth = 30 if wall.tension_only else 130
        scene.tagged.append(scene.member([feet[foot], heads[head]], "diagonal", depth, wall.tension_only))
    scene.arrow(heads[0], (0, min(_WALLS_ARROW * most**2 * F, 1500 * most), 0), text=kN(F))
    loaded = {scene.values(np.append(values, forces.diagonals) / 1000): 1.0}
    if drawn < columns:
        scene.note += f"; {drawn} of {columns} columns are drawn"

    def leaning(sway: float) -> dict[int, float]:
        return {scene.shape([(0, 0, 0)] * drawn + [(0, sway, np.sqrt(h**2 - sway**2) - h)] * drawn): 1.0}

    scene.frame("Before the load", loads=0)
    if falls:
        for share in (0.05, 0.2, 0.5, 0.8, 0.93):
            scene.frame("The columns' own load pulls them over", leaning(share * h), loaded, seconds=0.45)
        scene.tagged, scene.plays = [], True
        return scene
    pulled, pushed = scene.tagged
    members = {
        "diagonal": pushed if failing.get("diagonal") == BOWS else pulled,
        "strut": struts[max(braced - 1, 0)],
        "column": uprights[braced + 1],
    }
    sway, beyond = kept_within(np.array(_SWAY_TIMES * forces.sway), 0.5 * h)
    marked = {members[name]: how for name, how in failing.items()}
    scene.frame(
        f"It sways {forces.sway:.1f} mm{beyond}", leaning(float(sway)), loaded, seconds=2, failing=marked
    )
    return scene


def resting_chord(span: float, panels: int, bay: float) -> Scene:
    """A bowed top chord with its compression, and no answer yet to what the purlins get.

    Args:
        span: in mm.
        panels: how many spaces there are between the purlins.
        bay: the distance to the bracing, in mm.
    """
    s = np.linspace(0, 1, panels + 1)
    alt = "A compressed top chord, slightly bowed. Purlins join it to the roof bracing."
    scene = Scene(alt, "the bow is drawn far too large", turn=8, tilt=42)
    bowed = [(x, -y, 0) for x, y in zip(s * span, 0.2 * span * s * (1 - s))]
    nodes, held = scene.add_points(bowed), scene.add_points([(x, bay, 0) for x in s * span])
    scene.member(nodes, "top chord", 0.009 * span, colour=COMPRESSION)
    scene.member([nodes[0], nodes[-1]], "where it should be", 0, colour=REFERENCE)
    for ends in zip(nodes, held):
        scene.member(ends, "purlin", 0.005 * span)
    scene.member(held, "the bracing", 0.008 * span, colour="#555C63")
    for node, inwards in ((nodes[0], 1), (nodes[-1], -1)):
        scene.arrow(node, (0.09 * span * inwards, 0, 0), text="N")
    names = {
        "top chord": (0.5, -0.1 * span),
        "purlin": (1.5 / panels, bay / 2),
        "to the bracing": (0.5, 1.25 * bay),
    }
    for text, (share, y) in names.items():
        scene.label(scene.add_points((share * span, y, 0))[0], text)
    return scene
