"""Say so, and why, where a lighter section of the same family would do better than the one chosen."""

from dataclasses import replace
from operator import attrgetter

from bracing_lib._inputs.errors import InputError
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._members.check import Check, CheckKind, with_note
from bracing_lib.models._members.classes import section_class
from bracing_lib.models._verdict.forces import Forces
from bracing_lib.models._verdict.rules import RowRule
from bracing_lib.sections import Section, family, section

_CLEARLY_BETTER = 0.01  # in utilisation


def same_family(shape: Section) -> tuple[Section, ...]:
    """Lightest first."""
    return family(f"{shape.family} CF" if shape.cold_formed else shape.family)


def _rivals(shape: Section, fails: bool) -> list[Section]:
    """Every lighter one for a member that fails. Otherwise the likeliest, since each takes time."""
    lighter = [other for other in same_family(shape) if other.A < shape.A]
    if fails or not lighter:
        return lighter
    by_property = [max(reversed(lighter), key=attrgetter(name)) for name in ("I_min", "I_y", "I_z", "t_max")]
    return list({other.name: other for other in (*lighter[-2:], *by_property)}.values())


def with_lighter_rival(hall: Hall, rule: RowRule, check: Check, forces: Forces) -> Check:
    """`check`, with a note if a lighter section does better under the same forces."""
    if not rule.key or rule.kind == "web joint":  # a tube that suits the joint may buckle as a bar
        return check
    chosen = section(rule.section_in(hall))
    best, least = None, check.utilisation - _CLEARLY_BETTER
    for rival in _rivals(chosen, fails=not check.passes):
        try:
            found = rule.applied(replace(hall, **{rule.key: rival.name}), forces)  # type: ignore[arg-type]
        except InputError:  # it does not fit the rest of the hall
            continue
        if found and found.utilisation < least and found.unchecked.keys() <= check.unchecked.keys():
            best, least = rival, found.utilisation
    if not best:
        return check
    why = _reason(hall, rule, check, chosen, best)
    return with_note(
        check, f"The lighter {best.name} would do better under these forces ({least:.2f}): {why}."
    )


def _reason(hall: Hall, rule: RowRule, check: Check, chosen: Section, rival: Section) -> str:
    f_y, rivals_f_y = hall.strengths(chosen)[0], hall.strengths(rival)[0]
    if rivals_f_y > f_y:
        return "steel over 40 mm thick is weaker"
    if rule.kind == "purlin":
        return "it needs less restraint from the sheet"
    if check.kind in (CheckKind.BOLTS, CheckKind.NET_SECTION):
        return "at the ends, the bolts, their holes and the thickness count more than the weight"
    if section_class(rival, f_y) < section_class(chosen, f_y) and rival.I_min <= chosen.I_min:
        return "its plates are stockier, which gives it a better class"
    if rival.I_min > chosen.I_min or rival.W_el_y > chosen.W_el_y:
        return "its steel lies further from its axis"
    if rule.kind == "bottom chord":
        return "its shape suits the sideways bending better"
    return "it has less of its own weight to carry, and its shape suits this check better"
