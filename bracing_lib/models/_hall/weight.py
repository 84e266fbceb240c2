"""What a hall's roof weighs."""

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models._hall.inputs import HallInputs
from bracing_lib.sections import section

# Two steel faces of 0.5 mm, on 100 mm of foam at 40 kg/m³. It is a made-up panel, not a product.
USUAL_PANEL = 0.12 * u.kPa


def weight_is_a_guess(hall: HallInputs) -> bool:
    """A sheet's weight follows from its thickness, but nothing in a hall tells a panel's."""
    return hall.roofing == "sandwich panel" and hall.roofing_weight is None


def roof_weight(hall: HallInputs, with_girders: bool = True) -> float:
    """The characteristic weight of a `hall`'s roofing, purlins and girders, in MPa on plan.

    With `with_girders` false, it is the weight that holds a purlin down.
    """
    return sum(weight for part, weight in roof_weights(hall).items() if with_girders or part != "girders")


def roof_weights(hall: HallInputs) -> dict[str, float]:
    """`roof_weight`, part by part."""
    usual = USUAL_PANEL if hall.roofing == "sandwich panel" else eurocode.UNIT_WEIGHT * hall.sheet_thickness
    return {
        "roofing": usual if hall.roofing_weight is None else hall.roofing_weight,
        "purlins": eurocode.UNIT_WEIGHT * section(hall.purlin).A / hall.spacing,
        "girders": eurocode.UNIT_WEIGHT * hall.frame.volume / (hall.span * hall.bay),
    }
