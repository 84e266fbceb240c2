"""A clad hall, coloured by the zones of the wind along its ridge. Its roof swells with the uplift."""

from itertools import pairwise
from math import ceil

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import Hall, SiteLoads, WindZones
from bracing_lib.models._site.combinations import GAMMA_Q
from bracing_lib.models._site.uplift import PRESSURE_INSIDE
from bracing_lib.views._scene.scene import Scene

DOORS = CLOSED, WINDWARD, LEEWARD = "closed", "open, facing the wind", "open, at the far end"
_PUSH, _LEAST_SUCTION, _MOST_SUCTION = "#7FC8A9", (244, 241, 249), (112, 66, 160)
_EDGE, _OPENING, _DOOR = "#4A5158", "#23282D", "#C9D0D6"
_SWELLING, _ARROW = 5 * u.m / u.kPa, 3 * u.m / u.kPa  # drawn for a design pressure
_HEADROOM = 7 * u.m  # the most that the roof is drawn to swell
_TILE = 4 * u.m  # large faces are cut up, so that the painter can sort them


def inside(zones: WindZones, door: str) -> float:
    """c_pi. An open door is by far the largest opening."""
    check.choice(DOORS, door=door)
    if door == CLOSED:
        return PRESSURE_INSIDE
    return eurocode.inside_coefficient(zones.c_pe["D" if door == WINDWARD else "E"])


def _colour(c_pe: float) -> str:
    if c_pe > 0:
        return _PUSH
    mixed = [round(low + (high - low) * -c_pe / 1.8) for low, high in zip(_LEAST_SUCTION, _MOST_SUCTION)]
    return "#{:02X}{:02X}{:02X}".format(*mixed)


def _cut(start: float, stop: float) -> list[float]:
    return np.linspace(start, stop, ceil((stop - start) / _TILE - 1e-9) + 1).tolist()


class _Cladding:
    """x runs across the hall, and y along it with the wind."""

    def __init__(self, scene: Scene, zones: WindZones) -> None:
        self.scene, self.zones = scene, zones
        self._numbers: dict[tuple[float, ...], int] = {}

    def point(self, x: float, y: float, z: float | None = None) -> int:
        """With no z, it is on the roof."""
        zones = self.zones
        if z is None:
            z = zones.h_ridge - (zones.h_ridge - zones.h_eaves) * abs(2 * x / zones.span - 1)
        place = (round(x), round(y), round(z))
        if place not in self._numbers:
            (self._numbers[place],) = self.scene.add_points(place)
        return self._numbers[place]

    def _outline(self, path: list[int], zone: str) -> None:
        for pair in pairwise(path):
            self.scene.member(pair, f"edge of zone {zone}", 0, colour=_EDGE)

    def roof(self, zone: str, xs: list[float]) -> None:
        ys = _cut(*self.zones.stretches[zone])
        for left, right in pairwise(xs):
            for near, far in pairwise(ys):
                corners = [(left, near), (right, near), (right, far), (left, far)]
                self.scene.face([self.point(*corner) for corner in corners], _colour(self.zones.c_pe[zone]))
        for y in (ys[0], ys[-1]):
            self._outline([self.point(x, y) for x in xs], zone)
        for x in {xs[0], xs[-1], self.zones.span / 2} & set(xs):
            self._outline([self.point(x, y) for y in ys], zone)

    def side_wall(self, zone: str, x: float) -> None:
        ys = _cut(*self.zones.stretches[zone])
        for near, far in pairwise(ys):
            corners = [self.point(x, near, 0), self.point(x, far, 0), self.point(x, far), self.point(x, near)]
            self.scene.face(corners, _colour(self.zones.c_pe[zone]))
        for y in (ys[0], ys[-1]):
            self._outline([self.point(x, y, 0), self.point(x, y)], zone)

    def gable(self, zone: str, y: float, xs: list[float], is_open: bool) -> None:
        """The door takes the two strips beside the middle."""
        lintel = 0.55 * self.zones.h_eaves
        for left, right in pairwise(xs):
            has_door = self.zones.span / 2 in (left, right)
            low = [self.point(x, y, lintel if has_door else 0) for x in (left, right)]
            self.scene.face([*low, self.point(right, y), self.point(left, y)], _colour(self.zones.c_pe[zone]))
            if has_door:
                sill = [self.point(x, y, 0) for x in (right, left)]
                self.scene.face([*low, *sill], _OPENING if is_open else _DOOR)

    def label(self, zone: str, x: float, y: float, z: float | None = None) -> None:
        self.scene.label(self.point(x, y, z), f"{zone} {self.zones.c_pe[zone]:+.2g}".replace("-", "−"))


def _clad(scene: Scene, zones: WindZones, door: str) -> _Cladding:
    cladding, span, corner = _Cladding(scene, zones), zones.span, zones.e / 4
    left = [*_cut(0, corner)[:-1], *_cut(corner, span / 2)]
    xs = [*left, *(span - x for x in reversed(left[:-1]))]
    in_F = left.index(corner) + 1
    for zone, (start, stop) in zones.stretches.items():
        if zone in "ABC":
            for x in (0, span):
                cladding.side_wall(zone, x)
            cladding.label(zone, span, (start + stop) / 2, (0.25 if zone == "A" else 0.55) * zones.h_eaves)
            continue
        strips = {"F": [xs[:in_F], xs[-in_F:]], "G": [xs[in_F - 1 : 1 - in_F]]}.get(zone, [xs])
        for strip in strips:
            cladding.roof(zone, strip)
    cladding.gable("D", 0, xs, is_open=door == WINDWARD)
    cladding.gable("E", zones.length, xs, is_open=door == LEEWARD)
    cladding.label("D", 0.14 * span, 0, 0.25 * zones.h_eaves)
    return cladding


def _swelling(scene: Scene, zones: WindZones, uplift: float) -> int:
    """The roof rises between the walls, most near the windward end. Returns the shape's number."""
    x, y, z = scene.points.T
    along = np.sin(np.pi * (y.clip(0, zones.length) / zones.length) ** 0.75)
    across = np.sin(np.pi * x.clip(0, zones.span) / zones.span)
    rise = np.clip(_SWELLING * uplift, 0, _HEADROOM) * along * across * (z >= zones.h_eaves - 1)
    return scene.shape(np.outer(rise, (0, 0, 1)))


def zones_scene(loads: SiteLoads, door: str, swells: bool = True) -> Scene:
    zones, c_pi = loads.zones, inside(loads.zones, door)
    listed = ", ".join(f"{zone} {c_pe:+.2g}" for zone, c_pe in zones.c_pe.items())
    alt = f"A hall in the wind, with its door {door}. The zones' coefficients are {listed}."
    scene = Scene(alt, "darker: more suction" + ("; swelling: uplift" if swells else ""), turn=44, tilt=30)
    cladding = _clad(scene, zones, door)
    for zone, across in {"F": 1 - zones.e / 8 / zones.span, "G": 0.42, "H": 0.75, "I": 0.75}.items():
        if zone not in zones.stretches:
            continue
        x, y = across * zones.span, sum(zones.stretches[zone]) / 2
        if zone == "F":  # a label would hide so small a zone, so it hangs just below
            cladding.label(zone, x, -1.2 * u.m, 0.9 * zones.h_eaves)
        else:
            cladding.label(zone, x + (-0.06 if zone == "G" else 0.1) * zones.span, y)
        lift = GAMMA_Q * loads.q_p * (c_pi - zones.c_pe[zone])
        if lift > 0:
            scene.arrow(cladding.point(x, y), (0, 0, min(_ARROW * lift, _HEADROOM)), pulls=True)
    scene.arrow(
        cladding.point(zones.span / 2, -500, 0.3 * zones.h_eaves), (0, 0.4 * zones.span, 0), text="wind"
    )
    cladding.point(zones.span / 2, zones.length / 5, zones.h_ridge + _HEADROOM)  # room to swell into
    scene.ground = 0.0

    scene.frame("Still air", loads=0)
    closed = {_swelling(scene, zones, loads.uplift()): 1.0} if swells else {}
    scene.frame("The doors are closed", closed, loads=1 if door == CLOSED else 0.7, seconds=1.5)
    if door != CLOSED:
        opened = {_swelling(scene, zones, loads.uplift(c_pi)): 1.0}
        scene.frame(f"The door is {door}", opened, seconds=1.5)
    return scene


def wind_zones(hall: Hall) -> Scene:
    """A `hall` that has a site, coloured by the coefficient c_pe of each zone. Its doors are closed."""
    if not hall.site_loads:
        raise InputError("This hall has no site; give it one with site=Site(...)")
    return zones_scene(hall.site_loads, CLOSED, swells=False)
