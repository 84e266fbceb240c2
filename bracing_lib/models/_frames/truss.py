"""A truss on two columns."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from math import hypot

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError, bad_value
from bracing_lib.models._frames.frame import Frame
from bracing_lib.models._members.ends import BOLTED_FAMILIES, USUAL_BOLTS
from bracing_lib.models._roofs.steelwork import GirderIndices, Steelwork
from bracing_lib.models._roofs.truss_girder import TrussGirder, truss_parts
from bracing_lib.sections import section

# How the bars of the web may be fixed, with the bolts at each end.
WEB_ENDS = {"welded": 0} | {f"{bolts} bolts": bolts for bolts in range(2, 7)}


def web_bolts(web_ends: str | None, web_members: str) -> int:
    """At each end of a bar; 0 if it is welded. With no `web_ends`, angles and flats have two."""
    if web_ends:
        return WEB_ENDS[web_ends]
    return USUAL_BOLTS if section(web_members).family in BOLTED_FAMILIES else 0


@dataclass(frozen=True)
class TrussFrame(Frame):
    depth_at_eaves: float
    depth_at_ridge: float
    web: str
    chord_to_columns: bool
    top_chord: str
    bottom_chord: str
    web_members: str
    web_ends: str | None

    name, plural, table, chosen_by = "truss", "trusses", "truss", ""
    other_keys = (
        "top_chord",
        "bottom_chord",
        "web_members",
        "vertical_bars",
        "vertical_nodes",
        "vertical_bays",
    )
    members = ("top chord", "bottom chord", "truss diagonal", "post", "web joint")
    main_sections = ("top_chord", "bottom_chord")

    def check(self) -> None:
        check.length(depth_at_eaves=self.depth_at_eaves, depth_at_ridge=self.depth_at_ridge)
        if not 0 <= self.rise <= self.span / 2:
            raise InputError(
                "depth_at_ridge must be at least depth_at_eaves, with a slope of at most 45°",
                field="depth_at_ridge",
                reason="it must be at least the depth at the eaves, with a slope of at most 45°",
            )
        if self.height <= self.depth_at_eaves:
            raise InputError(
                "height, from the ground to the eaves, must be more than depth_at_eaves",
                field="height",
                reason="it must be more than the truss's depth, which grows with the span",
            )
        if self.web_ends is not None:
            check.choice(WEB_ENDS, web_ends=self.web_ends)
        if (
            web_bolts(self.web_ends, self.web_members)
            and section(self.web_members).family not in BOLTED_FAMILIES
        ):
            raise bad_value(
                "web_ends",
                repr(self.web_ends),
                f"only angles and flats are bolted, so weld {self.web_members}",
            )

    @cached_property
    def truss(self) -> TrussGirder:
        return TrussGirder(
            span=self.span,
            panels=self.panels,
            h_eaves=self.depth_at_eaves,
            h_ridge=self.depth_at_ridge,
            web=self.web,
            top_chord=self.top_chord,
            bottom_chord=self.bottom_chord,
            A_web=section(self.web_members).A,
        )

    @property
    def rise(self) -> float:
        return self.depth_at_ridge - self.depth_at_eaves

    @cached_property
    def volume(self) -> float:
        depths = self.truss.depths.tolist()
        web = sum(depths[1:-1]) + sum(hypot(self.spacing, depths[top]) for top, _ in self.truss.diagonal_ends)
        chords = section(self.top_chord).A + section(self.bottom_chord).A
        return chords * self.span + self.truss.A_web * web

    @property
    def chord_area(self) -> float:
        return section(self.top_chord).A

    @property
    def supports_in_words(self) -> str:
        bolts = web_bolts(self.web_ends, self.web_members)
        ends = f"Each bar of the web has {bolts} bolts at each end." if bolts else "The web is welded."
        if self.chord_to_columns:
            return f"The columns have pinned feet, and grip both chords of each truss. {ends}"
        return f"The columns have fixed feet, and hold only the top chord of each truss. {ends}"

    def top_compression(self, load: float) -> Floats:
        return self.truss.top_compression(load * self.spacing * self.bay)

    def add_to(
        self, model: Steelwork, top: list[int], add_node: Callable[[float, float], int], uplift: bool
    ) -> GirderIndices:
        n = self.panels
        places = range(n + 1) if self.chord_to_columns else range(1, n)
        low = {i: add_node(i * self.spacing, self.height - self.depth_at_eaves) for i in places}
        # Under the roof load, only the columns push on the bottom chord.
        pushed = range(n) if uplift else (0, n - 1)
        return model.truss(truss_parts(self.truss, self.web_members), top, low, pushed)
