"""A released link gives the answer that it gave."""

import re
from fnmatch import fnmatchcase
from functools import cache, partial

import pytest

from calculators.registry import CALCULATORS
from tests.released import corrections, differences, essentials, records
from tests.support import each_calculator


@pytest.fixture(scope="module")
def released():
    return records()


@each_calculator
def test_the_released_answers_hold(client, released, slug):
    noise = {"noise": 1e-3} if CALCULATORS[slug].slow else {}  # another machine's mesh may differ in a tie
    today = cache(partial(essentials, client))
    changed, idle = {}, [item for item in corrections() if item["calculator"] == slug]
    own = list(idle)
    for release, answers in released.items():
        for address in (address for address in answers if address.startswith(f"{slug}?")):
            places = differences(answers[address], today(address), **noise)
            for item in own:
                if release in item["releases"] and re.search(item["queries"], address):
                    left = [place for place in places if not any(fnmatchcase(place, name) for name in item["changes"])]
                    idle = [other for other in idle if other is not item or left == places]
                    places = left
            changed |= {(release, address): places} if places else {}
    assert changed == {}
    assert idle == [], "these corrections correct nothing"


def test_every_released_calculator_is_still_there(released):
    assert {address.partition("?")[0] for answers in released.values() for address in answers} <= CALCULATORS.keys()


def test_each_correction_gives_its_reason():
    assert [item for item in corrections() if len(item["reason"].split()) < 5] == []


def test_a_changed_or_missing_value_is_found_and_an_added_one_is_not():
    old = {"ok": True, "results": {"a": {"value": 1.0}, "b": {"value": 2.0}}, "matches": [{"x": 1}]}
    new = {"ok": False, "results": {"a": {"value": 1.00001}, "c": {"value": 2.0}}, "matches": [{"x": 2}, {"x": 1}]}
    assert differences(old, new) == ["ok", "results.a.value", "results.b"]
