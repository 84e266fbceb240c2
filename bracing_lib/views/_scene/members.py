"""Single members that buckle with a twist: a channel, a purlin and a girder."""

from collections.abc import Sequence

import numpy as np

from bracing_lib import eurocode
from bracing_lib.models import Stay
from bracing_lib.sections import Section
from bracing_lib.views._canvas.style import ACCENT, COMPRESSION
from bracing_lib.views._scene.plated_beam import PLATE, STATIONS, TINTS, PlatedBeam, i_outline
from bracing_lib.views._scene.ribbed_sheet import RibbedSheet
from bracing_lib.views._scene.scene import SHAPE_ONLY, Scene

_WAVE = np.sin(np.pi * STATIONS)


def channel_modes(channel: Section, length: float) -> Scene:
    """Three struts side by side, each in one of its modes. The flanges' width is only drawn.

    Args:
        channel: their section.
        length: in mm.
    """
    N_z, N_y = (eurocode.euler_force(I, length) for I in (channel.I_z, channel.I_y))
    i_0 = eurocode.polar_radius(channel.A, channel.I_y, channel.I_z, channel.y_s)
    N_T = eurocode.torsional_force(channel.I_t, channel.I_w, i_0, length)
    N_TF = eurocode.torsional_flexural_force(N_y, N_T, channel.y_s, i_0)
    scene = Scene(
        "A channel strut in its three modes: bending sideways, twisting, and both.", SHAPE_ONLY, 24, 24
    )
    h, b, still = channel.h / 2, 0.36 * channel.h, 0 * _WAVE
    outline = [((0.0, -h), (0.0, h), TINTS["compression"]), *(((0.0, z), (b, z), PLATE) for z in (-h, h))]
    # With the twist θ comes a deflection N·y_s·θ/(N_cr,y − N) about the strong axis.
    modes = {
        f"bends: {N_z / 1000:.0f} kN": (170 * _WAVE, still, still),
        f"twists: {N_T / 1000:.0f} kN": (still, still, 0.8 * _WAVE),
        f"both: {N_TF / 1000:.0f} kN": (still, 0.8 * N_TF * channel.y_s / (N_y - N_TF) * _WAVE, 0.8 * _WAVE),
    }
    beams = [PlatedBeam(scene, channel.name, outline, length, (1500 * i, 0)) for i in range(3)]
    for i, text in enumerate(modes):
        near, far, below = scene.add_points(
            [(1500 * i + b / 4, 0, 0), (1500 * i + b / 4, length, 0), (1500 * i, -300, -2.6 * h)]
        )
        scene.arrow(near, (0, 500, 0))
        scene.arrow(far, (0, -500, 0))
        scene.label(below, text)
    scene.frame("Straight", loads=0.3)
    for share in (0.35, 0.7, 1.0):
        parts = [
            beam.moved(share * across, share * up, share * twist, (-channel.y_s + b / 4, 0))
            for beam, (across, up, twist) in zip(beams, modes.values())
        ]
        scene.frame("Each at its critical force", {scene.shape(np.vstack(parts)): 1}, seconds=0.7)
    return scene


def _add_purlin(
    scene: Scene, purlin: Section, span: float, verdict: str, uplift: bool, x: float
) -> tuple[PlatedBeam, float, float]:
    """Returns it, with its largest twist and the height of the axis that it twists about."""
    h, b = 2 * purlin.h, 2 * purlin.b  # twice its size, to be seen
    tints = ("tension", "compression") if uplift else ("compression", "tension")
    beam = PlatedBeam(scene, f"purlin {purlin.name}", i_outline(h, b, *tints), span, (x, 0))
    scene.supports += [beam.lines[0.0, -h / 2][end] for end in (0, -1)]
    for node in beam.lines[0.0, h / 2][2:-1:4]:
        scene.arrow(node, (0, 0, 500 * (1 if uplift else -1)), pulls=uplift)
    if verdict == "not protected":  # by the classical mode, the axis is M_cr/N_cr,z from the centroid
        M_cr = eurocode.critical_moment(purlin.I_z, purlin.I_t, purlin.I_w, span)
        radius = 2 * M_cr / eurocode.euler_force(purlin.I_z, span)
        return beam, min(0.55, 0.09 * span / radius), radius if uplift else -radius
    return beam, 0.6 if verdict == "partly protected" else 0.0, h / 2


def purlins(purlin: Section, span: float, verdicts: Sequence[str], uplift: bool, screws: int = 0) -> Scene:
    """A purlin for each verdict, side by side: free, twisting about its held flange, or held.

    Args:
        purlin: an I-section.
        span: in mm.
        verdicts: values of `Restraint.verdict`.
        uplift: the load lifts them.
        screws: in every rib (1) or every second rib (2). With 0, a purlin that is not protected has no sheet.
    """
    words = {
        "not protected": "it swings out and twists",
        "partly protected": "it twists about its top flange",
    }
    said = [words.get(verdict, "it cannot buckle") for verdict in verdicts]
    scene = Scene(
        f"A purlin that is {'; '.join(f'{v}: {s}' for v, s in zip(verdicts, said))}.",
        "section and ribs are drawn larger",
        32,
        24,
    )
    places, top = [0.55 * span * i for i in range(len(verdicts))], purlin.h + 20
    beams = [_add_purlin(scene, purlin, span, verdict, uplift, x) for verdict, x in zip(verdicts, places)]
    sheets = {
        i: RibbedSheet(scene, x, top, span, every=screws or 1)
        for i, (verdict, x) in enumerate(zip(verdicts, places))
        if screws or verdict != "not protected"
    }
    for verdict, x in zip(verdicts, places):
        scene.label(scene.add_points((x, -0.05 * span, -2.2 * purlin.h))[0], verdict)
    scene.flat = len(verdicts) > 1
    scene.frame("The load rises", loads=0.2)
    for share in (0.0, 0.35, 0.7, 1.0):
        parts = [
            beam.moved(0 * _WAVE, 0 * _WAVE, share * twist * _WAVE, (0, axis)) for beam, twist, axis in beams
        ]
        for i, sheet in sheets.items():  # it goes with the top flange
            _, twist, axis = beams[i]
            parts.append(sheet.moved((axis - purlin.h) * np.sin(share * twist)))
        text = said[0].capitalize() if len(said) == 1 else "At the critical load of each"
        scene.frame(text if share else "The load rises", {scene.shape(np.vstack(parts)): 1}, seconds=0.7)
    return scene


def stayed_girder(girder: Section, stay: Stay, spacing: float, holds: bool) -> Scene:
    """A girder's compressed bottom flange kicks out; then stays at `spacing` catch it, or do not."""
    h, gaps = girder.h, max(2, round(8000 / spacing))
    length, stations = gaps * spacing, np.linspace(0, 1, 4 * gaps * max(1, 6 // gaps) + 1)
    alt = "The compressed bottom flange of a girder kicks out sideways, until stays hold it."
    scene = Scene(alt, "a sketch, not calculated", turn=24, tilt=12)
    beam = PlatedBeam(
        scene,
        f"girder {girder.name}",
        i_outline(h, girder.b, "tension", "compression"),
        length,
        stations=stations,
    )
    top, bottom, stays = beam.lines[0.0, h / 2], beam.lines[0.0, -h / 2], []
    for i in range(0, len(top), (len(top) - 1) // gaps):
        y = stations[i] * length
        left, joint, right = scene.add_points(
            [(x, y, h / 2 + 80) for x in (-1500, stay.L_1, 1500 + stay.L_1)]
        )
        scene.member([left, joint, right], "purlin", 130, colour="#AEB6BD")
        made = scene.member([bottom[i], joint], "stay", 60, colour=ACCENT)
        stays += [made] if 0 < i < len(top) - 1 else []
    scene.arrow(bottom[0], (0, 900, 0), COMPRESSION)
    still = 0 * stations
    loose = scene.shape(beam.moved(still, still, -0.75 * np.sin(np.pi * stations), (0, h / 2)))
    between = scene.shape(
        beam.moved(still, still, (0.03 if holds else 0.45) * np.sin(gaps * np.pi * stations), (0, h / 2))
    )
    scene.frame("With no stay between the ends", loads=0.3, gone=stays)
    scene.frame("With no stay between, the flange kicks out", {loose: 1}, seconds=1.8, gone=stays)
    scene.frame("Stays pull it back", {loose: 0}, seconds=1.2)
    scene.frame("The stays hold it" if holds else "It buckles between the stays", {between: 1}, seconds=1.2)
    return scene
