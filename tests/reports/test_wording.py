"""The catalogue against itself and against the source."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest
import yaml

from reference.message import message
from reports.wording import say, topic

ROOT = Path(__file__).parents[2]
TOPICS = sorted(path.stem for path in (ROOT / "reports" / "wording").glob("*.yaml"))


def blanks(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("name", TOPICS)
def test_each_key_has_both_languages_with_the_same_blanks(name):
    for key, texts in topic(name).items():
        assert isinstance(key, str), f"{name}: YAML does not read the key {key} as text"
        assert texts.keys() == {"en", "ru"}, key
        if key != "in_each_language":  # its blanks are the two texts themselves
            assert blanks(texts["en"]) == blanks(texts["ru"]), key
        assert all(blank.isidentifier() for blank in blanks(texts["en"])), key
    written = yaml.compose((ROOT / "reports" / "wording" / f"{name}.yaml").read_text("utf-8"))
    assert len(written.value) == len(topic(name)), "a key is written twice"


def literals(node):
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) else []


def uses():
    """Each literal key with its place, and the blanks given where they can be seen."""
    for package in ("grader", "reports", "variants", "reference"):
        for path in (ROOT / package).rglob("*.py"):
            if "sample_class" in path.parts:
                continue
            for call in ast.walk(ast.parse(path.read_text("utf-8"))):
                if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "message":
                    given = {keyword.arg for keyword in call.keywords}
                    for key in literals(call.args[0]):
                        yield key, f"{path.name}:{call.lineno}", None if None in given else given
    for path in (ROOT / "reports" / "templates").rglob("*.*"):
        for key in re.findall(r'\b(?:t|message)\("([\w.-]+)"[,)]', path.read_text("utf-8")):
            yield key, path.name, None


def test_each_key_in_the_source_exists_and_gets_its_blanks():
    found, wrong = list(uses()), []
    for key, place, given in found:
        name, _, rest = key.partition(".")
        if rest not in topic(name):
            wrong.append(f"{place}: there is no {key}")
        elif given is not None and (lacking := blanks(topic(name)[rest]["en"]) - given):
            wrong.append(f"{place}: {key} lacks {lacking}")
    assert found
    assert wrong == []


def test_russian_numbers_have_a_decimal_comma():
    score = message("report.score", score=72.5, max_score=100)
    assert (say(score, "en"), say(score, "ru")) == ("Score: 72.5 of 100", "Баллы: 72,5 из 100")


def test_the_names_of_faults_are_in_lower_case():
    for name in TOPICS:
        for key, texts in topic(name).items():
            if name in ("fault", "cause") or key.startswith("fault_"):
                assert not any(text[0].isupper() for text in texts.values()), f"{name}.{key}"
