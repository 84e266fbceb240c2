"""What is given about a hall, whether it can be so, and the geometry that follows at once."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil, hypot, isclose

import numpy as np

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError, bad_value
from bracing_lib.models._frames.frame import Frame
from bracing_lib.models._frames.kinds import frame_of
from bracing_lib.models._frames.truss import web_bolts
from bracing_lib.models._joints.joint import Joint
from bracing_lib.models._joints.layout import JointLayout
from bracing_lib.models._members.classes import ANGLES, I_SECTIONS, TIES, TUBES
from bracing_lib.models._site.site import Site
from bracing_lib.models._site.zones import WindZones
from bracing_lib.sections import Section, section

# How the two bars of an X work.
TENSION_ONLY, RIGID, JOINED = "tension only", "rigid", "joined"
MOST_BAYS, MOST_PANELS = 60, 24
_POST_FAMILIES = (*I_SECTIONS, *TUBES)
NO_MONO_PITCH = (
    "A mono-pitch roof is not covered. For a first idea of its bracing, describe a flat "
    "roof of the same span and mean height: depth_at_ridge equal to depth_at_eaves."
)


@dataclass(frozen=True, kw_only=True)
class HallInputs:
    """The arguments of `Hall`, which says what each one means."""

    name: str = "Example hall"
    span: float = 24 * u.m
    bay: float = 6 * u.m
    bays: int = 7
    height: float = 8 * u.m

    panels: int = 8
    depth_at_eaves: float = 1.8 * u.m
    depth_at_ridge: float = 2.4 * u.m
    web: str = "warren"
    chord_to_columns: bool = True

    steel: str = "S235"
    top_chord: str = "HEA 140"
    bottom_chord: str = "HEA 120"
    web_members: str = "SHS 80x80x4"
    purlin: str = "IPE 180"
    column: str = "HEA 240"
    eaves_strut: str = "SHS 100x100x4"
    roof_diagonal: str = "RD 20"
    wall_diagonal: str = "RD 28"
    vertical_bars: str = "SHS 60x60x4"

    sheet_thickness: float = 0.88 * u.mm
    sheet_depth: float = 18 * u.mm
    rib_pitch: float = 72 * u.mm
    fastened_flange: float = 36 * u.mm
    sheet_inertia: float = 3.7 * u.cm**4 / u.m
    every_rib: bool = True

    roof_load: float = 1.36 * u.kPa
    uplift: float | None = 0.1 * u.kPa
    wind: float = 0.7 * u.kPa
    surface: str = "ribbed"

    braced_bays: tuple[int, ...] = (1, 7)
    wall_bay: int | tuple[int, ...] = 1
    vertical_nodes: tuple[int, ...] = (4,)

    author: str = ""
    roof: str = "duo-pitch"
    roofing: str = "sheet"
    side_laps: bool = True
    sag_rods: int = 0
    roofing_weight: float | None = None

    i_girder: str = ""
    girder_rise: float = 0.6 * u.m
    stay_nodes: tuple[int, ...] = ()

    gable_post: str | None = None
    gable_post_spacing: float | None = None
    vertical_bays: tuple[int, ...] | None = None
    roof_cross: str | None = None
    wall_cross: str | None = None

    site: Site | None = None
    combination: str | None = None
    roof_joint: Joint | None = None
    wall_joint: Joint | None = None
    web_ends: str | None = None

    def __post_init__(self) -> None:
        check.instance(str, name=self.name, author=self.author)
        self._check_shape()
        self._check_loads()
        self._check_places()
        self._check_members()

    def _check_shape(self) -> None:
        if "mono" in str(self.roof).lower():
            raise InputError(NO_MONO_PITCH)
        check.choice(("duo-pitch",), roof=self.roof)
        check.flag(chord_to_columns=self.chord_to_columns)
        check.count(1, MOST_BAYS, bays=self.bays)
        check.count(2, MOST_PANELS, panels=self.panels)
        check.length(span=self.span, bay=self.bay, height=self.height)
        self._store_list("stay_nodes", self.stay_nodes, most=self.panels - 1)
        self.frame.check()

    def _check_loads(self) -> None:
        check.choice(eurocode.FRICTION_COEFFICIENTS, surface=self.surface)
        check.pressure(roof_load=self.roof_load, wind=self.wind)
        check.pressure(uplift=self.uplift or 0, roofing_weight=self.roofing_weight or 0)
        check.positive(roof_load=self.roof_load)
        if self.site is not None:
            check.instance(Site, site=self.site)

    def _check_places(self) -> None:
        """The lists of bays and of nodes. Each is stored sorted, and without repeats."""
        self._store_list("braced_bays", self.braced_bays, most=self.bays)
        # A frame with no bottom chord ignores its vertical_nodes, so the default need not fit it.
        self._store_list(
            "vertical_nodes", self.vertical_nodes, most=self.panels - 1 if self.frame.truss else 99
        )
        is_list = isinstance(self.wall_bay, list | tuple)
        self._store_list("wall_bay", self.wall_bay if is_list else [self.wall_bay], most=self.bays)
        if len(self.wall_bays) == 1:
            object.__setattr__(self, "wall_bay", self.wall_bays[0])
        if self.vertical_bays is not None:
            self._store_list("vertical_bays", self.vertical_bays, most=self.bays)

        if not self.braced_bays:
            raise _empty("braced_bays", "the roof needs at least one transverse bracing")
        if not self.wall_bays:
            raise _empty("wall_bay", "each side wall needs at least one bracing")
        if self.vertical_bays == () and self.vertical_nodes and self.frame.truss:
            raise InputError(
                "vertical_bays is empty; for a roof with no vertical bracing, empty vertical_nodes",
                field="vertical_bays",
                reason="choose a bay, or take the vertical bracing away from every purlin",
            )
        self._panels_between_posts()

    def _store_list(self, name: str, numbers: object, most: int) -> None:
        object.__setattr__(self, name, check.whole_numbers(1, most, name, numbers))  # the class is frozen

    def _check_members(self) -> None:
        check.choice(eurocode.STEELS, steel=self.steel)
        check.choice(("sheet", "sandwich panel", "none"), roofing=self.roofing)
        check.count(0, 4, sag_rods=self.sag_rods)
        for key, name in {"column": self.column, "eaves_strut": self.eaves_strut}.items():
            if section(name).family in TIES:
                raise bad_value(key, repr(name), "it is a strut, so a round bar or a flat will not do")
        if self.gable_post is not None:
            check.choice(_POST_FAMILIES, family_of_the_gable_post=section(self.gable_post).family)
        _check_cross("roof_cross", self.roof_cross, section(self.roof_diagonal))
        _check_cross("wall_cross", self.wall_cross, section(self.wall_diagonal))
        _check_joint("roof_joint", self.roof_joint, section(self.roof_diagonal))
        _check_joint("wall_joint", self.wall_joint, section(self.wall_diagonal))

    @cached_property
    def frame(self) -> Frame:
        """One of the transverse frames, which knows what is special to its kind."""
        return frame_of(self)

    @property
    def f_y(self) -> float:
        """The yield strength of parts up to 40 mm thick."""
        return eurocode.strengths(self.steel, 0)[0]

    def strengths(self, member: Section) -> tuple[float, float]:
        """f_y and f_u, for the thickness of this section."""
        return eurocode.strengths(self.steel, member.t_max)

    @property
    def wall_bays(self) -> tuple[int, ...]:
        """`wall_bay`, always as a tuple."""
        return self.wall_bay if isinstance(self.wall_bay, tuple) else (self.wall_bay,)

    @property
    def k_bays(self) -> tuple[int, ...]:
        """The bays in which the vertical bracings have their K; none if there are no such bracings."""
        if not (self.frame.truss and self.vertical_nodes):
            return ()
        return self.vertical_bays or self.braced_bays

    @property
    def roof_action(self) -> str:
        """`roof_cross`, with "auto" worked out."""
        return self.roof_cross or _usual_action(section(self.roof_diagonal))

    @property
    def wall_action(self) -> str:
        """`wall_cross`, with "auto" worked out."""
        return self.wall_cross or _usual_action(section(self.wall_diagonal))

    @property
    def web_bolts(self) -> int:
        """At each end of a bar of the web; 0 if it is welded. "Auto" bolts angles and flats with two."""
        return web_bolts(self.web_ends, self.web_members)

    @property
    def post_section(self) -> str:
        """`gable_post`, with "auto" worked out: the columns' section, if a post can have that."""
        like_the_columns = self.column if section(self.column).family in _POST_FAMILIES else "HEA 240"
        return self.gable_post or like_the_columns

    @property
    def post_nodes(self) -> tuple[int, ...]:
        """The nodes under which the gable posts stand. The corner columns are at 0 and at `panels`."""
        step = self._panels_between_posts()
        return tuple(range(step, self.panels, step))

    def _panels_between_posts(self) -> int:
        if self.gable_post_spacing is None:
            return 1
        check.length(gable_post_spacing=self.gable_post_spacing)
        steps = [step for step in range(1, self.panels) if self.panels % step == 0]
        for step in steps:
            if isclose(step * self.spacing, self.gable_post_spacing, rel_tol=0.01):
                return step
        allowed = ", ".join(f"{step * self.spacing / u.m:.3g} m" for step in steps)
        raise bad_value(
            "gable_post_spacing",
            f"{self.gable_post_spacing / u.m:g} m",
            f"the posts stand under purlins, evenly across the span, so choose from {allowed}",
        )

    @property
    def rise(self) -> float:
        """From the eaves up to the ridge."""
        return self.frame.rise

    def height_at(self, node: float) -> float:
        """From the ground up to the roof, at a node or between two."""
        return self.height + self.rise * (1 - abs(2 * node / self.panels - 1))

    @cached_property
    def wind_zones(self) -> WindZones:
        """The zones of pressure on the walls and the roof."""
        return WindZones(self.span, self.bays * self.bay, self.height, self.height + self.rise)

    @property
    def slope_length(self) -> float:
        """Between two purlins, measured up the slope."""
        return hypot(self.spacing, 2 * self.rise / self.panels)

    @property
    def spacing(self) -> float:
        """Of the purlins, which stand at the top nodes."""
        return self.span / self.panels

    @property
    def P(self) -> float:
        """The load on an inner top node."""
        return self.roof_load * self.spacing * self.bay

    @cached_property
    def m(self) -> int:
        """The trusses on the busiest bracing, when each goes to the nearest; rounded up."""
        held = np.zeros(len(self.braced_bays))
        middles_of_bracings = np.array(self.braced_bays) - 0.5
        for truss in range(self.bays + 1):
            distances = np.abs(middles_of_bracings - truss)
            is_nearest = distances == distances.min()
            held += is_nearest / is_nearest.sum()  # a truss half-way between two is shared
        return max(2, ceil(held.max()))


def _empty(key: str, reason: str) -> InputError:
    return InputError(f"{key} is empty; {reason}", field=key, reason=reason)


def _usual_action(diagonal: Section) -> str:
    return TENSION_ONLY if diagonal.family in TIES else RIGID


def possible_actions(diagonal: Section) -> tuple[str, ...]:
    """A tube is too stiff to bow out of the way of a push, and a rod or a flat too slender to take it."""
    if diagonal.family in TIES:
        return (TENSION_ONLY,)
    return (TENSION_ONLY, RIGID, JOINED) if diagonal.family in ANGLES else (RIGID, JOINED)


def _check_cross(key: str, action: str | None, diagonal: Section) -> None:
    allowed = possible_actions(diagonal)
    if action is not None and action not in allowed:
        reason = (
            f"choose from {', '.join(map(repr, allowed))}. "
            "Rods and flats only pull, tubes also push, and angles can do either."
        )
        raise InputError(
            f"{key} = {action!r} will not do for {diagonal.name}; {reason}", field=key, reason=reason
        )


def _check_joint(key: str, joint: Joint | None, diagonal: Section) -> None:
    if joint is None:
        return
    check.instance(Joint, **{key: joint})
    if faults := JointLayout(diagonal, joint).faults:
        why = " ".join(faults)
        raise InputError(
            f"{key} cannot be made. {why}", field=key, reason=f"this joint cannot be made. {why}"
        )
