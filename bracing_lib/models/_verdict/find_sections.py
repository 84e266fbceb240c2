"""Find sections for a whole hall: heavier where a member fails, and then lighter where there is steel to spare."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from enum import Enum

from bracing_lib._inputs import checks
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._members.limit_states import LimitState
from bracing_lib.models._verdict.joint_checks import JOINTS
from bracing_lib.models._verdict.sizing import (
    AVOIDABLE,
    CHORDS,
    SECTION_KEYS,
    Checked,
    Job,
    checking,
    could_pass,
    section_of,
    sizes,
    with_section,
)
from bracing_lib.models._verdict.table import Action
from bracing_lib.sections import Section

# Where the forces do not tell how much is needed, a section grows by each of these in turn.
_STEPS_UP = (1.25, 1.25, 1.5, 2, 4)
_MOST_HEAVIER_ROUNDS, _MOST_LIGHTER_ROUNDS = 16, 6
_MORE_CAUTIOUS = 0.85  # the utilisation that is aimed at, after a lighter section has failed
_JOINT_KINDS = {joint.kind for joint in JOINTS.values()}


def find_sections(hall: Hall) -> Hall:
    """The `hall` with sections that pass `check_hall`, each from the family that it has now.

    What fails is made heavier, and then what has steel to spare is made lighter, but for the columns. Where no
    size is the cure, the section is kept, and its row in `check_hall` still fails and says what would help.
    It is a search, so a lighter hall may exist.

    Example:
        >>> from dataclasses import replace
        >>> from bracing_lib.models import example_hall, find_sections
        >>> hall = replace(example_hall(), bays=3, braced_bays=(1, 3), wall_bay=2, roof_diagonal="RD 10")
        >>> found = find_sections(hall)
        >>> found.roof_diagonal, found.wall_diagonal
        ('RD 18', 'RD 22')
    """
    checks.instance(Hall, hall=hall)
    job = finding_sections(hall)
    while True:
        try:
            next(job)
        except StopIteration as end:
            return end.value.hall


def finding_sections(hall: Hall) -> Job[Checked]:
    """`find_sections`, in steps. Each section that turns out not to be the cure starts it again without that one."""
    start = replace(hall, gable_post=hall.post_section)  # or heavier columns would take the posts with them
    kept: set[str] = set()
    while True:
        known, hopeless = yield from _strengthened(start, kept)
        if not hopeless:
            break
        kept |= hopeless
    if known.stands:
        known = yield from _with_its_tick(known)
        known = yield from _lightened(known, kept)
    if hall.gable_post is None and known.hall.gable_post == known.hall.column:
        return replace(known, hall=replace(known.hall, gable_post=None))
    return known


def _keys_to_mend(known: Checked) -> Iterator[str]:
    """For a roof that is too flexible as a whole, its diagonals and its chords are all suspects."""
    for key in known.failing:
        if key:
            yield key
        else:
            yield from ("roof_diagonal", *known.hall.frame.main_sections)


def _strengthened(start: Hall, kept: set[str]) -> Job[tuple[Checked, set[str]]]:
    """The hall once nothing fails but what is `kept`; or else the keys for which no size has helped."""
    known = yield from checking(start)
    has_failed: defaultdict[str, set[str]] = defaultdict(set)  # the sections, by key
    steps_up: Counter[str] = Counter()
    for number in range(1, _MOST_HEAVIER_ROUNDS + 1):
        keys = [key for key in dict.fromkeys(_keys_to_mend(known)) if key not in kept]
        if not keys:
            return known, set()
        trial, hopeless = known.hall, set()
        for key in keys:
            has_failed[key].add(section_of(known.hall, key).name)
            if mended := _enough(known, trial, key, has_failed[key], kept):
                trial = mended
            elif _may_need_stiffness(known, key) and (stiffer := _stepped_up(trial, key, steps_up[key])):
                trial = stiffer
                steps_up[key] += 1
            else:
                hopeless.add(key)
        # Forces are a poor guide while the hall gives way, so nothing is given up until that has been tried.
        if hopeless and (known.stands or trial == known.hall):
            return known, hopeless
        known = yield from checking(trial, f"Trying heavier sections, round {number}")
    return known, set(_keys_to_mend(known)) - kept


def _enough(known: Checked, hall: Hall, key: str, has_failed: set[str], kept: set[str]) -> Hall | None:
    """With the lightest section that passes under the known forces. The web's joints may need heavier chords too."""
    if key not in known.failing or any(
        row.no_forces for row in known.rows if SECTION_KEYS.get(row.kind) == key
    ):
        return None
    untried = [size for size in sizes(hall, key) if size.name not in has_failed]
    if found := _lightest_that_could_pass(known, hall, key, untried):
        return found
    if (
        key != "web_members"
        or hall.web_bolts
        or not any(row.kind == "web joint" and row.verdict == "fails" for row in known.rows)
    ):
        return None
    for _ in range(3):
        for chord in set(CHORDS) - kept:
            hall = _stepped_up(hall, chord, 0) or hall
        if found := _lightest_that_could_pass(known, hall, key, list(sizes(hall, key))):
            return found
    return None


def _lightest_that_could_pass(known: Checked, hall: Hall, key: str, candidates: list[Section]) -> Hall | None:
    """A section of class 4, or one that sags too far, is taken only if no other will do."""
    second_best = None
    for size in candidates:
        trial = with_section(hall, key, size)
        if could_pass(known, trial, key, 1.0, avoiding=set()):
            if could_pass(known, trial, key, 1.0, AVOIDABLE):
                return trial
            second_best = second_best or trial
    return second_best


def _may_need_stiffness(known: Checked, key: str) -> bool:
    """A member near to buckling has forces that no section can carry, and that fall once it is stiffer."""
    kinds = {row.kind for row in known.rows if row.verdict == "fails" and SECTION_KEYS.get(row.kind) == key}
    return not kinds or not kinds <= {*_JOINT_KINDS, "web joint"}


def _stepped_up(hall: Hall, key: str, steps_taken: int) -> Hall | None:
    """With a section that is both heavier and stiffer, or else with the stiffest; None once that has been tried."""
    present = section_of(hall, key)
    stiffer = [size for size in sizes(hall, key) if size.A > present.A and size.I_min > present.I_min]
    if not stiffer or steps_taken == len(_STEPS_UP):
        return None
    step = _STEPS_UP[steps_taken]
    enough = [size for size in stiffer if step * present.A <= size.A and size.I_min >= step * present.I_min]
    return with_section(hall, key, enough[0] if enough else max(stiffer, key=lambda size: size.I_min))


def _with_its_tick(known: Checked) -> Job[Checked]:
    """A vertical bracing that passes every load case may still be too weak for the gable frames' smaller sag."""

    def is_too_weak(checked: Checked) -> bool:
        return Action.LIGHTER_GABLES in _left(checked).get("vertical bracing", ())

    key, best = "vertical_bars", known
    for _ in range(2):  # a stiffer one draws more force
        trial = is_too_weak(known) and _lightest_that_could_pass(
            known, known.hall, key, list(sizes(known.hall, key))
        )
        if not trial:
            break
        known = yield from checking(trial, "Trying a stronger vertical bracing")
        if not is_too_weak(known) and not _doing_worse(known, best):
            return known
    return best


def _lightened(best: Checked, kept: set[str]) -> Job[Checked]:
    """All sections are lightened at once, and the hall is checked. Those that then do worse aim lower next time."""
    used = {SECTION_KEYS.get(row.kind, "") for row in best.rows}
    limits = {key: 1.0 for key in dict.fromkeys(SECTION_KEYS.values()) if key in used - kept}
    has_failed: set[tuple[str, str]] = set()
    for number in range(1, _MOST_LIGHTER_ROUNDS + 1):
        trial = best.hall
        for key, limit in limits.items():
            trial = _lighter(best, trial, key, limit, has_failed) or trial
        changed = {key for key in limits if section_of(trial, key) != section_of(best.hall, key)}
        if not changed:
            break
        tried = yield from checking(trial, f"Trying lighter sections, round {number}")
        worse = _doing_worse(tried, best)
        if not worse:
            best = tried
        for key in (worse & changed or changed) if worse else ():
            limits[key] = _MORE_CAUTIOUS if limits[key] == 1 else 0.0  # the second time, it is left as it is
            has_failed.add((key, section_of(trial, key).name))
    return best


def _lighter(
    known: Checked, hall: Hall, key: str, limit: float, has_failed: set[tuple[str, str]]
) -> Hall | None:
    avoiding = AVOIDABLE | ({LimitState.JOINT_RANGE} - _left(known).get("web joint", set()))
    present = section_of(hall, key)
    lighter = [size for size in sizes(hall, key) if size.A < present.A and (key, size.name) not in has_failed]
    trials = (with_section(hall, key, size) for size in lighter)
    return next((trial for trial in trials if could_pass(known, trial, key, limit, avoiding)), None)


def _left(known: Checked) -> dict[str, set[Enum]]:
    """What is unchecked, by kind. A joint that is left to the checker is chosen anew, so it does not count."""
    left: defaultdict[str, set[Enum]] = defaultdict(set)
    for row in known.rows:
        if row.kind not in _JOINT_KINDS:
            left[row.kind] |= row.check.unchecked.keys()
    return left


def _doing_worse(tried: Checked, before: Checked) -> set[str]:
    """The keys whose rows newly fail, or leave more unchecked; "" for what no one section decides."""
    worse = set(tried.failing) - set(before.failing)
    if not tried.stands:  # every row then leaves its forces unchecked
        return worse or {""}
    left_before = _left(before)
    return worse | {SECTION_KEYS[kind] for kind, left in _left(tried).items() if left - left_before[kind]}
