from collections import Counter

from tests.variants.files import refusal
from variants.handout import deal

VARIANTS = [f"robin-{number}" for number in range(1, 17)]
CLASS = [f"student {number}" for number in range(40)]


def test_a_deal_is_balanced_and_follows_its_seed():
    dealt = deal(VARIANTS, CLASS, 1)
    assert sorted(Counter(dealt.values()).values()) == [2] * 8 + [3] * 8
    assert dealt == deal(VARIANTS[::-1], CLASS, 1) != deal(VARIANTS, CLASS, 2)


def test_a_student_added_at_the_end_moves_nobody():
    for size in range(1, 40):
        assert deal(VARIANTS, CLASS[:size], 1).items() <= deal(VARIANTS, CLASS, 1).items()


def test_held_variants_stay_and_a_newcomer_gets_the_one_left():
    before = deal(VARIANTS, CLASS[:15], 1)
    after = deal(VARIANTS, ["newcomer", *CLASS[:15]], 2, held=before)
    assert before.items() <= after.items()
    assert set(after.values()) == set(VARIANTS)


def test_nothing_to_deal():
    assert "no variants" in refusal(deal, [], CLASS, 1)
