"""A strut on springs: how it buckles, and how a bow in it grows."""

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib.models import BracedStrut
from bracing_lib.sections import Section
from bracing_lib.views._canvas.style import ACCENT, kN
from bracing_lib.views._scene.plated_beam import PlatedBeam, i_outline
from bracing_lib.views._scene.scene import SHAPE_ONLY, Scene, kept_within

_ENLARGED = 2.5  # the section, so that its shape is seen
_MAGNIFIED = 30  # a bow, and what is added to it
_REACH = 0.16  # of a bay: the largest sideways movement that is drawn
_COILS = np.array([0, 0, 1, -1, 1, -1, 1, -1, 0, 0])  # a spring's zigzag, from the strut to its anchor


class _Strut:
    """The strut lies along y, and its springs along x."""

    def __init__(self, scene: Scene, strut: BracedStrut, shape: Section) -> None:
        self.scene, self.reach = scene, _REACH * strut.bay
        self.x = np.linspace(0, strut.length, 8 * (strut.braces + 1) + 1)
        outline = i_outline(_ENLARGED * shape.h, _ENLARGED * shape.b, "compression", "compression")
        self.beam = PlatedBeam(
            scene, f"strut {shape.name}", outline, strut.length, stations=self.x / strut.length
        )
        self.braced = list(range(8, len(self.x) - 1, 8))
        for station in self.braced:
            self._add_spring(strut, self.x[station], _ENLARGED * shape.b / 2)
        near, far = scene.add_points([(0, 0, 0), (0, strut.length, 0)])
        scene.supports += [self.beam.lines[0.0, -_ENLARGED * shape.h / 2][end] for end in (0, -1)]
        scene.arrow(near, (0, 0.09 * strut.length, 0), text="N")
        scene.arrow(far, (0, -0.09 * strut.length, 0), text="N")

    def _add_spring(self, strut: BracedStrut, y: float, edge: float) -> None:
        """A stiffer spring has a thicker wire."""
        across = np.linspace(edge, 0.5 * strut.bay, len(_COILS))
        path = self.scene.add_points([(x, y + 0.05 * strut.bay * way, 0) for x, way in zip(across, _COILS)])
        if strut.stiffness:
            wire = 15 + 45 * min(strut.stiffness / strut.ideal_stiffness, 4) ** 0.5
            self.scene.member(path, f"brace, {strut.stiffness:g} kN/m", wire, colour=ACCENT)
            self.scene.supports.append(path[-1])

    def moved(self, sideways: Floats) -> dict[int, float]:
        """A shape for a key frame. Each spring is squeezed evenly towards its anchor."""
        still = np.zeros(len(self.x))
        along_springs = np.outer(sideways[self.braced], np.linspace(1, 0, len(_COILS))).ravel()
        springs = np.outer(along_springs, (1, 0, 0))
        return {self.scene.shape(np.vstack([self.beam.moved(sideways, still, still, (0, 0)), springs])): 1.0}


def in_words(strut: BracedStrut) -> str:
    """How it buckles."""
    if strut.half_waves > strut.braces:
        return f"in {strut.half_waves} half waves, and no brace moves"
    waves = "one half wave" if strut.half_waves == 1 else f"{strut.half_waves} half waves"
    if not strut.stiffness:
        return f"in {waves}"
    return f"in {waves}, and takes the {'brace' if strut.braces == 1 else 'braces'} with it"


def buckling_strut(strut: BracedStrut, shape: Section) -> Scene:
    """The force on a `strut` rises until it buckles. `shape` is the I-section to draw."""
    text = f"At {kN(strut.critical_force)} it buckles"
    scene = Scene(f"A strut on springs. {text} {in_words(strut)}.", SHAPE_ONLY, turn=82, tilt=52)
    drawn = _Strut(scene, strut, shape)
    scene.frame("The force rises", loads=0.3)
    scene.frame("The force rises", seconds=0.8)
    scene.frame(text, drawn.moved(drawn.reach * strut.mode(drawn.x)), seconds=1.4)
    return scene


def bowed_strut(strut: BracedStrut, shape: Section, N: float, e_0: float) -> Scene:
    """The force rises to N on a strut with the sine bow e_0, which leans on its braces."""
    largest = float(strut.brace_forces(N, e_0).max())
    alt = f"A bowed strut under {kN(N)} presses on a brace with {kN(largest)}."
    scene = Scene(alt, f"bow and movement × {_MAGNIFIED}", turn=82, tilt=52)
    drawn = _Strut(scene, strut, shape)
    bow = e_0 * np.sin(np.pi * drawn.x / strut.length)
    room = 1.8 * drawn.reach
    for share in (0.0, 0.5, 0.8, 1.0):
        sideways, beyond = kept_within(_MAGNIFIED * (bow + strut.deflection(share * N, e_0, drawn.x)), room)
        text = f"N = {kN(share * N)}{beyond}"
        scene.frame(text, drawn.moved(sideways), loads=max(share, 0.2), seconds=0.8)
    return scene
