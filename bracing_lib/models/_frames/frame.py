"""What every kind of frame can do."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from bracing_lib._inputs.checks import Floats
from bracing_lib.models._roofs.steelwork import GirderIndices, Steelwork
from bracing_lib.models._roofs.truss_girder import TrussGirder


@dataclass(frozen=True)
class Frame(ABC):
    """Each field is the argument of `Hall` with that name. Lengths are in mm."""

    span: float
    bay: float
    height: float
    panels: int

    name: ClassVar[str]  # as the studio's form offers it
    plural: ClassVar[str]  # as a report names several
    table: ClassVar[str]  # its table in a hall file
    chosen_by: ClassVar[str]  # the argument of Hall that is given for this kind; "" for the usual kind
    other_keys: ClassVar[tuple[str, ...]]  # those of other tables that only this kind uses
    members: ClassVar[tuple[str, ...]]  # the kinds of row that only this kind has
    main_sections: ClassVar[tuple[str, ...]]  # the arguments of Hall that decide its stiffness

    @abstractmethod
    def check(self) -> None:
        """Raise InputError if it cannot be built."""

    @property
    @abstractmethod
    def rise(self) -> float:
        """From the eaves up to the ridge."""

    @property
    @abstractmethod
    def volume(self) -> float:
        """Of the steel that spans between the columns."""

    @property
    @abstractmethod
    def chord_area(self) -> float:
        """Of the part that serves as a chord of the roof bracing."""

    @property
    @abstractmethod
    def supports_in_words(self) -> str:
        """How it stands on the ground, for a report."""

    @abstractmethod
    def top_compression(self, load: float) -> Floats:
        """In each panel of that part, in N, under a `load` in MPa on the whole roof."""

    @abstractmethod
    def add_to(
        self, model: Steelwork, top: list[int], add_node: Callable[[float, float], int], uplift: bool
    ) -> GirderIndices:
        """Build it below the purlins' nodes `top`. `add_node` takes an x and a z in its plane."""

    @property
    def truss(self) -> TrussGirder | None:
        """What has a bottom chord for vertical bracings to hold, and for lessons 07 and 08 to analyse."""
        return None

    @property
    def stays(self) -> tuple[int, ...]:
        """The purlins from which a stay runs to a bottom flange."""
        return ()

    @property
    def spacing(self) -> float:
        """Of the purlins."""
        return self.span / self.panels
