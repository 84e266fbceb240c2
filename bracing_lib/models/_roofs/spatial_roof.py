"""A roof in three dimensions: trusses, purlins, transverse bracings and vertical bracings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InputError
from bracing_lib.analysis import Collapse, FrameResult
from bracing_lib.models._roofs.failure import diagnose, reworded
from bracing_lib.models._roofs.steelwork import Bar, GirderIndices, Steelwork
from bracing_lib.models._roofs.truss_girder import LoadedTruss, TrussGirder, check_it_cannot_swing
from bracing_lib.sections import section

_MAX_PANELS_IN_ALL = 4000  # 500 trusses of 8 panels
_DIAGONAL_BOW = 1 / 250  # EN 1993-1-1, Table 5.1, curve b


@dataclass(frozen=True, eq=False)
class RoofResult:
    """Forces, tension positive. Rows are trusses, bays or bracings, in order along the hall."""

    top: Floats  # (trusses, panels)
    bottom: Floats  # (trusses, panels); 0 where there is no chord
    web: Floats  # (trusses, panels): the diagonals of the trusses
    posts: Floats  # (trusses, panels - 1)
    purlins: Floats  # (trusses - 1, panels + 1)
    diagonals: Floats  # (braced bays, crosses, 2), as in RoofBracing
    vertical: Floats  # (K-bracings, 4): the two halves of the strut, then the two diagonals
    bottom_bending: Floats  # (trusses, panels): largest stress from sideways bending
    u_top: Floats  # (trusses, panels + 1): displacements along the hall
    u_bottom: Floats  # (trusses, panels - 1)
    frame: FrameResult
    _trusses: tuple[GirderIndices, ...]
    _model: Steelwork

    @property
    def model(self) -> Steelwork:
        """The space frame that was solved, which knows what each of its members is."""
        return self._model


@dataclass(frozen=True)
class SpatialRoof:
    """Equal trusses, joined by pin-ended purlins at every top node.

    Each truss has a pin and a roller. The eaves are held along the hall at the far truss of each braced bay.

    Args:
        girder: the truss, of which there are several.
        trusses: how many.
        bay: the distance between two of them, in mm.
        purlin: a section's name, such as "IPE 160".
        diagonal: the section of the roof diagonals, such as "RD 20".
        tension_only: the diagonals go slack where they would be compressed.
        braced: the bays with a transverse bracing, counted from 0.
        cross: how many panels each X spans. A purlin that it passes holds its bars against
            buckling, and passes no force to them.
        vertical: the nodes with a vertical bracing, counted from 0 at the eaves: a K in each
            braced bay, and a tie in the others.
        vertical_bar: the section of those bars.
        to_columns: the bottom chords run on to the columns.
        A_diagonal: an effective area for the roof diagonals, in mm², in place of their section's.

    Example:
        Four trusses whose top chords bow by 38 mm pull a rod of their bracing with 7.2 kN:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import SpatialRoof, TrussGirder
        >>> truss = TrussGirder(24 * u.m, 8, 1.8 * u.m, 2.4 * u.m, "warren", "HEA 120", "HEA 120", 1200)
        >>> roof = SpatialRoof(truss, 4, 6 * u.m, purlin="IPE 160", diagonal="RD 20", vertical=[4])
        >>> result = roof.analyse(P=24.48 * u.kN, top=truss.sine_bow(38))
        >>> print(f"{result.diagonals.max() / u.kN:.1f} kN")
        7.2 kN
    """

    girder: TrussGirder
    trusses: int
    bay: float
    purlin: str
    diagonal: str
    tension_only: bool = True
    braced: Sequence[int] = (0,)
    cross: int = 1
    vertical: Sequence[int] = ()
    vertical_bar: str = "2L 60x60x6"
    to_columns: bool = True
    A_diagonal: float | None = None

    def __post_init__(self) -> None:
        check.instance(TrussGirder, girder=self.girder)
        check.flag(tension_only=self.tension_only, to_columns=self.to_columns)
        n = self.girder.panels
        check.count(2, _MAX_PANELS_IN_ALL // n, trusses=self.trusses)
        check.length(bay=self.bay)
        if self.A_diagonal is not None:
            check.positive(A_diagonal=self.A_diagonal)
        fit_half_the_span = [size for size in range(1, n) if (n // 2) % size == 0]
        check.choice(fit_half_the_span, cross=self.cross)
        for name in (self.purlin, self.diagonal, self.vertical_bar):
            section(name)  # refuses a name that it does not know
        # The class is frozen, so this is how the sorted lists are stored.
        object.__setattr__(self, "braced", check.whole_numbers(0, self.trusses - 2, "braced", self.braced))
        object.__setattr__(self, "vertical", check.whole_numbers(1, n - 1, "vertical", self.vertical))
        if not self.braced:
            raise InputError("braced is empty; at least one bay needs a transverse bracing")

    def analyse(
        self,
        P: float,
        top: ArrayLike | None = None,
        bottom: ArrayLike | None = None,
        loads: tuple[ArrayLike, ArrayLike] | None = None,
        wind: ArrayLike | None = None,
        order: int = 2,
        I_web: float = 0.0,
        warn: bool = True,
        alternate: bool = True,
    ) -> RoofResult:
        """The forces and displacements. Every truss has the same offsets and the same `loads`.

        Args:
            P: the load on each inner top node, in N; negative for uplift.
            top: the offset of each top node along the hall, in mm.
            bottom: the same for each bottom node.
            loads: forces along the hall on the top nodes and on the bottom nodes, in N.
            wind: forces along the hall on the first truss's top nodes only, in N.
            order: 1 or 2, as in `SpaceFrame.solve`.
            I_web: the posts' second moment of area, in mm⁴. Giving it adds local bows: L/200 in the
                top chords, about their weak axis, and in the posts; L/250 in diagonals that can push.
            warn: as in `SpaceFrame.solve`.
            alternate: a top chord's local bows change sides from panel to panel, as it would buckle.
        """
        check.not_negative(I_web=I_web)
        check.flag(alternate=alternate)
        check_it_cannot_swing(self.vertical, self.to_columns, order)

        model = Steelwork()
        truss = LoadedTruss(self.girder, P, self.to_columns, top, bottom, loads, I_web, alternate)
        for number in range(self.trusses):
            truss.add_to(model, number * self.bay, f" of truss {number}")
        if wind is not None:
            forces = check.numbers("wind", wind, self.girder.panels + 1).tolist()
            for node, force in zip(model.girders[0].top_nodes, forces):
                model.load(node, y=force)
        purlins = self._add_purlins(model)
        crosses = [self._add_crosses(model, bay, is_bowed=I_web > 0) for bay in self.braced]
        ks = self._add_vertical_bracings(model)

        try:
            result = model.solve(order, warn)
        except Collapse as error:
            raise reworded(error, diagnose(error, model.girders, len(self.vertical), uplift=P < 0)) from None
        return self._read(model, result, purlins, crosses, ks)

    def _add_purlins(self, model: Steelwork) -> list[list[int]]:
        """Returns those of each bay."""
        purlin, by_bay = Bar.of("purlin", self.purlin), []
        for bay, (near, far) in enumerate(pairwise(model.girders), 1):
            by_bay.append([model.bar(purlin, *ends, bay) for ends in zip(near.top_nodes, far.top_nodes)])
        return by_bay

    def _add_crosses(self, model: Steelwork, bay: int, is_bowed: bool) -> list[list[int]]:
        """One transverse bracing, with its supports. Returns the two bars of each X."""
        shape = section(self.diagonal)
        diagonal = Bar(
            "roof diagonal",
            self.diagonal,
            A=self.A_diagonal or shape.A,
            tension_only=self.tension_only,
            bow=_DIAGONAL_BOW if is_bowed and not self.tension_only else 0.0,
            I=shape.I_min * self.cross**2,  # it buckles in one half wave for each panel that it crosses
        )
        near, far = (truss.top_nodes[:: self.cross] for truss in model.girders[bay : bay + 2])
        model.hold(far[0], "y")
        model.hold(far[-1], "y")
        return [model.cross(diagonal, *sides, bay + 1) for sides in zip(pairwise(near), pairwise(far))]

    def _add_vertical_bracings(self, model: Steelwork) -> list[int]:
        """Returns the bars of every K."""
        bars = []
        for bay, (near, far) in enumerate(pairwise(model.girders)):
            for node in self.vertical:
                if bay in self.braced:
                    bars += model.k_bracing(self.vertical_bar, near, far, node, bay + 1)
                else:
                    model.tie(self.vertical_bar, near, far, node, bay + 1)
        return bars

    def _read(
        self,
        model: Steelwork,
        result: FrameResult,
        purlins: list[list[int]],
        crosses: list[list[list[int]]],
        ks: list[int],
    ) -> RoofResult:
        N, along_hall, trusses = result.forces, result.displacements[:, 1], model.girders
        inner = range(1, self.girder.panels)
        return RoofResult(
            top=N[[truss.top for truss in trusses]],
            bottom=np.array([model.bottom_forces(result, truss) for truss in trusses]),
            web=N[[truss.diagonals for truss in trusses]],
            posts=N[[truss.posts for truss in trusses]],
            purlins=N[purlins],
            diagonals=N[np.array(crosses)],
            vertical=N[ks].reshape(-1, 4),
            bottom_bending=np.array([model.bottom_bending(result, truss) for truss in trusses]),
            u_top=along_hall[[truss.top_nodes for truss in trusses]],
            u_bottom=along_hall[[[truss.bottom_nodes[i] for i in inner] for truss in trusses]],
            frame=result,
            _trusses=tuple(trusses),
            _model=model,
        )
