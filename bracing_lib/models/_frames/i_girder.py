"""A rolled I-girder, simply supported on two columns."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import bad_value
from bracing_lib.models._frames.frame import Frame
from bracing_lib.models._members.bowed_chord import BowedChord
from bracing_lib.models._members.classes import I_SECTIONS
from bracing_lib.models._roofs.steelwork import GirderIndices, Steelwork
from bracing_lib.sections import section


@dataclass(frozen=True)
class GirderFrame(Frame):
    i_girder: str
    girder_rise: float
    stay_nodes: tuple[int, ...]

    name, plural, table, chosen_by = "I-girder", "I-girders", "girder", "i_girder"
    other_keys = ()
    members = ("girder",)
    main_sections = ("i_girder",)

    def check(self) -> None:
        check.choice(I_SECTIONS, family_of_the_i_girder=section(self.i_girder).family)
        check.finite(girder_rise=self.girder_rise)
        if not 0 <= self.girder_rise <= self.span / 2:
            raise bad_value(
                "girder_rise", f"{self.girder_rise:g}", "it must be from zero to half of the span"
            )

    @property
    def rise(self) -> float:
        return self.girder_rise

    @property
    def volume(self) -> float:
        return section(self.i_girder).A * self.span

    @property
    def chord_area(self) -> float:
        """The flange and a fifth of the web, as in the lecture."""
        shape = section(self.i_girder)
        return shape.b * shape.t_f + (shape.h - 2 * shape.t_f) * shape.t_w / 5

    @property
    def stays(self) -> tuple[int, ...]:
        return self.stay_nodes

    @property
    def supports_in_words(self) -> str:
        return "The girders are simply supported on columns with fixed feet."

    def top_compression(self, load: float) -> Floats:
        M_mid = load * self.bay * self.span**2 / 8
        return BowedChord(self.span, self.panels, 0.0, M_mid / section(self.i_girder).h).panel_forces()

    def add_to(
        self, model: Steelwork, top: list[int], add_node: Callable[[float, float], int], uplift: bool
    ) -> GirderIndices:
        pieces = [model.beam("girder", self.i_girder, start, end) for start, end in pairwise(top)]
        model.hinge(pieces[0], top[0])
        model.hinge(pieces[-1], top[-1])
        model.girders.append(GirderIndices(top, {}, pieces, {}, [], []))
        return model.girders[-1]
