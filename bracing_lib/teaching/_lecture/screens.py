"""Pieces packed onto screens, in their order. A screen has one picture at most."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from bracing_lib.teaching._lecture.measuring import EM
from bracing_lib.teaching._lecture.pieces import BESIDE, ROOM, Picture, Words

Screen = list[Words | Picture]
_BETWEEN_COLUMNS = 28  # px
_SQUEEZE = 0.9  # type may shrink so much, so that a last line is not left alone on a screen
_MOST_PROSE = 330  # px of full lines; more is not read from a screen


def picture_of(screen: Screen) -> Picture | None:
    return next((piece for piece in screen if isinstance(piece, Picture)), None)


def is_beside(picture: Picture | None) -> bool:
    return picture is not None and picture.size.width <= 1.1 * BESIDE


def _fits(screen: Screen, scale: float = 1.0) -> bool:
    words, picture = [piece for piece in screen if isinstance(piece, Words)], picture_of(screen)
    width, height = ROOM
    if picture and is_beside(picture):
        width -= picture.size.width + _BETWEEN_COLUMNS
    elif picture:
        height -= picture.size.height
    prose = [piece for piece in words if piece.markup.startswith(("<p>", "<blockquote>"))]
    return (
        len(screen) - len(words) <= 1
        and scale * sum(piece.height(width / scale) for piece in words) <= height
        and sum(piece.height(ROOM.width) for piece in prose) <= _MOST_PROSE
    )


def type_size(screen: Screen) -> float:
    """In rem: as large as there is room for."""
    return round(
        EM / 24 * next((scale for scale in (1.3, 1.2, 1.1, 1.0) if _fits(screen, scale)), _SQUEEZE), 3
    )


def _carried(screen: Screen, coming: Screen) -> int:
    """How many of the screen's last pieces go to the next one with those `coming`, since they lead to them."""
    count, following = 0, coming[0]
    for earlier in reversed(screen[1:]):
        if not isinstance(earlier, Words) or earlier.is_a_result:
            break
        needs_its_words = isinstance(following, Picture) or following.is_a_result or following.is_a_title
        if not (earlier.leads_on or needs_its_words) or not _fits([*screen[-count - 1 :], *coming]):
            break
        count, following = count + 1, earlier
    return count


def _runs(pieces: Sequence[Words | Picture]) -> Iterator[Screen]:
    """A list or a calculation whole, if a screen can hold it. Any other piece by itself."""
    for whole, parts in groupby(pieces, lambda piece: getattr(piece, "whole", "")):
        run = list(parts)
        if whole and _fits(run):
            yield run
        else:
            yield from ([piece] for piece in run)


def _with_pictures_held(screens: list[Screen]) -> Iterator[Screen]:
    """A picture stays for the words that go on about it, if there is room."""
    for before, screen in zip([[], *screens], screens):
        picture = picture_of(before)
        is_new_work = any(isinstance(piece, Picture) or piece.is_a_title for piece in screen)
        stays = picture and is_beside(picture) and not is_new_work and _fits([*screen, picture])
        yield [picture, *screen] if picture and stays else screen


def packed(pieces: Sequence[Words | Picture]) -> list[Screen]:
    screens: list[Screen] = []
    for run in _runs(pieces):
        last = screens[-1] if screens else []
        is_the_end = run[-1] is pieces[-1]
        if last and _fits([*last, *run], _SQUEEZE if is_the_end and not picture_of(last + run) else 1.0):
            last += run
            continue
        kept = len(last) - _carried(last, run)
        screens.append([*last[kept:], *run])
        del last[kept:]
    return list(_with_pictures_held(screens))
