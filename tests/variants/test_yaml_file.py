from typing import Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import BaseModel, ConfigDict

from reference.message import InputError
from reports.wording import say
from tests.variants.files import refusal
from variants.files.yaml_file import load_model


class Inner(BaseModel):
    model_config = ConfigDict(extra="forbid")
    points: float = 0
    count: int = 0


class Sample(BaseModel):
    model_config = ConfigDict(extra="forbid")
    format: Literal[1] = 1
    texts: dict[str, str] = {}
    items: list[str] = []
    inner: dict[str, Inner] = {}


def load(text):
    return load_model(text.encode(), "a.yaml", Sample)


def test_scalars_stay_as_typed():
    typed = {"1": "no", "2": "1.10", "3": "010", "4": "1:30", "5": "2030-01-01"}
    assert load("texts:\n" + "".join(f"  {k}: {v}\n" for k, v in typed.items())).texts == typed


def test_commas_inside_values_survive_flow_style():
    read = load("texts: {a: 0,5, b: max(x, 1), c: function of x, t}\nitems: [0, 0,5, f(1,2)]")
    assert read.texts == {"a": "0,5", "b": "max(x, 1)", "c": "function of x, t"}
    assert read.items == ["0", "0,5", "f(1,2)"]
    assert load("items: [0,5]").items == ["0", "5"]


def test_tabs_hard_spaces_blank_keys_and_decimal_commas():
    read = load("---\nformat: 1\nitems:\ninner:\n\ta:\n\t\tpoints:\xa07,5\n---\n")
    assert read == Sample(inner={"a": Inner(points=7.5)})


def test_a_pasted_file_with_one_tab_among_its_spaces():
    assert load("```yaml\ntexts:\n  a: 1\n\tb: 2\n```\n").texts == {"a": "1", "b": "2"}


def test_aliases_and_merges():
    read = load("inner:\n  a: &base {points: 1, count: 2}\n  b: {<<: *base, count: 3}")
    assert read.inner["b"] == Inner(points=1, count=3)


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 3000))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("format: 2", 1, "Use one of: 1"),
        ("inner:\n  a:\n    poimts: 1", 3, "Did you mean “points”"),
        ("items: []\nzzz: 1", 2, "format, texts, items, inner"),
        ("inner:\n  a:\n    count: many", 3, "whole number"),
        ("texts:\n  a: 1\n  a: 2", 3, "already given on line 2"),
        ("format: 1\ntexts: {a: 1\nitems: []", 2, "not closed"),
        ("format: 1\nitems:[]\ntexts: {}", 2, "space after the colon"),
        ("texts:\n  a: |x - 1|", 2, "quotes"),
        ("texts:\n  a: b: c", 2, "quote a value"),
        ("format: 1\n---\nformat: 1", 3, "second document"),
        ("items: !!python/object/apply:os.getcwd []", 1, "tags"),
        ("items: &loop [*loop]", 1, "refers to nothing"),
        ("\n\x00\x01", 2, "not plain text"),
        ("items: " + "[" * 50_000, 1, "nested"),
        (LAUGHS, 5, "aliases"),
        (CHAIN, 21, "nested"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_errors_name_the_file_the_line_and_the_cure(text, line, words):
    said = refusal(load, text)
    assert said.startswith(f"a.yaml, line {line}: ")
    assert words in said


def test_a_huge_file_is_refused_unread():
    assert "longer than" in refusal(load, "#" * 1_000_001)


PIECES = [
    *"{}[],:-?&*!|>'\"#%\n\t ",
    ": ",
    "\n  ",
    "<<",
    "---",
    "a",
    "1",
    "texts",
    "inner",
    "items",
]


@settings(derandomize=True, database=None, deadline=None, max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join).map(str.encode) | st.binary())
def test_any_bytes_are_read_or_refused_in_words(content):
    try:
        assert isinstance(load_model(content, "a.yaml", Sample), Sample)
    except InputError as error:
        assert say(error.reason, "ru").startswith("a.yaml, строка")


@pytest.mark.parametrize(
    "text",
    [
        "inner:\n  a:\n\tpoints: 1\n    count: 2\n",
        "inner:\n  a:\n\tpoints: 1\n\n    # the rest\n    count: 2\n",
        "inner:\n  a:\n\tpoints: 1\n",
    ],
)
def test_a_tab_that_puts_a_line_on_the_wrong_level_is_named_on_its_line(text):
    with pytest.raises(InputError) as caught:
        load(text)
    assert "line 3" in say(caught.value.reason)
    assert "tab" in say(caught.value.reason)


def test_a_harmless_tab_is_not_blamed_for_another_fault():
    with pytest.raises(InputError) as caught:
        load("texts:\n  a: 1\n\tb: 2\nitems: [1, 2\n")
    assert "line 4" in say(caught.value.reason)
