"""The rules of practice."""

import pytest

from bracing_lib.models import check_layout, wind_path


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        ({}, []),
        ({"braced": [1, 8, 16]}, ["both end bays"]),
        ({"braced": [0, 7, 16], "wall": 7, "bay": 6000}, ["every 8th"]),
        ({"bay": 8000}, ["60 m"]),
        ({"wall": 7}, ["under a roof bracing"]),
        ({"wall": 0}, ["middle"]),
        ({"vertical": [10_000, 20_000]}, ["ridge"]),
        ({"span": 31_000}, ["15 m"]),
    ],
)
def test_each_layout_rule_fails_alone(change, broken):
    layout = {"span": 30_000, "bay": 7500, "bays": 17, "braced": [0, 8, 16], "wall": 8, "vertical": [15_000]}
    failed = [rule.text for rule in check_layout(**layout | change) if not rule.met]
    assert len(failed) == len(broken) and all(words in text for words, text in zip(broken, failed))


def test_the_wind_path_breaks_at_the_missing_link():
    def missing(*present):
        return [link.text for link in wind_path(present) if not link.met]

    assert missing("upper transverse", "wall") == missing("lower transverse", "wall") == []
    assert missing("upper longitudinal", "vertical", "wall") == ["roof bracing"]
    assert missing("upper transverse") == ["wall bracing"]
