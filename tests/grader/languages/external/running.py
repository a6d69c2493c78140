"""Run and grade small programs in C, C++ and Octave, through the real tools."""

from functools import cache
from textwrap import dedent

import pytest

from grader.intake.manifest import Manifest, Recipe
from grader.intake.submission import Submission
from grader.judging.assess import assess
from grader.languages.c.runner import CRunner
from grader.languages.calls import Failure
from grader.languages.external.program import ExternalProgram
from grader.languages.octave.runner import OctaveRunner
from grader.languages.registry import LANGUAGES, languages_in
from grader.sandbox.confinement import available
from reports.wording import say
from variants.catalogue import Catalogue
from variants.limits import Limits

KNOWN = ("a", "T", "f", "nx", "nt", "ny", "h", "x", "t", "approx", "eps")


def needs(*keys):
    missing = [say(cure) for each in LANGUAGES if each.key in keys and (cure := each.cure())]
    return pytest.mark.skipif(bool(missing), reason=" ".join(missing))


def encoded(files):
    return {
        name: code if isinstance(code, bytes) else dedent(code).lstrip("\n").encode()
        for name, code in files.items()
    }


def program(files, confined=True, **limits):
    files, limits = encoded(files), Limits(**limits)
    language, confined = languages_in(files)[0], confined and available()
    if language.key == "octave":
        runner = OctaveRunner(language.texts(files), files, limits, confined=confined)
    else:
        options = {"in_cpp": language.key == "c++", "confined": confined, "traced": True}
        runner = CRunner(language.texts(files), files, limits, **options)
    return ExternalProgram(runner, limits, {})


def call(loaded, name="solve", recipe=None, trace=False, **arguments):
    function = loaded.function(name, KNOWN, recipe and Recipe(**recipe))
    if isinstance(function, Failure):
        return function
    given = {"nx": 2, "nt": 3, "a": 0.5} | arguments
    return function.call({k: v for k, v in given.items() if k in function.asks}, trace=trace)


def outcome(files, name="solve", recipe=None, **arguments):
    with program(files) as loaded:
        return call(loaded, name, recipe, **arguments)


@cache
def _catalogue():
    return Catalogue()


def graded(variant, files, **manifest):
    variant = _catalogue().variant(variant) if isinstance(variant, str) else variant
    work = Submission("student", encoded(files))
    return assess(work, Manifest(**manifest), variant, confined=available(), figures=False)


def verdicts(record, part):
    """The status and the places of each check of what a part computes."""
    checks = [c for c in record.checks if c.part == part and "claim" not in c.kind]
    worst_last = sorted(checks, key=lambda check: check.status != "pass")
    return {check.kind: (check.status, *sorted(check.where)) for check in worst_last}


def passes(record, part, kinds=("runs", "grid", "convergence")):
    checks = [c for c in record.checks if c.part == part and c.kind in kinds]
    assert [c.status for c in checks] == ["pass"] * len(kinds), [c.message for c in checks]
    return True
