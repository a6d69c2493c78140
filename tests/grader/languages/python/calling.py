"""Call small programs, written in the tests, through the real child process."""

from textwrap import dedent

from grader.intake.manifest import Recipe
from grader.languages.calls import Failure
from grader.languages.python.program import Program
from grader.sandbox import confinement
from reports.wording import say
from variants.limits import Limits

KNOWN = ("a", "T", "f", "N", "nx", "nt", "h", "tau", "x", "t")
PARTS = ("solve", "explicit", "crank_nicolson")


def program(code, confined=True, **limits):
    """`code` is the text of solver.py, or texts and bytes by file name."""
    files = code if isinstance(code, dict) else {"solver.py": code}
    files = {
        n: c if isinstance(c, bytes) else dedent(c).lstrip("\n").encode() for n, c in files.items()
    }
    confined = confined and confinement.available()
    return Program(files, Limits(**limits), confined=confined, parts=PARTS)


def outcome(code, name="solve", recipe=None, limits=None, trace=False, **arguments):
    with program(code, **limits or {}) as loaded:
        function = loaded.function(name, KNOWN, recipe and Recipe(**recipe))
        if isinstance(function, Failure):
            return function
        return function.call({"N": 2, "nx": 2, "nt": 3, "a": 0.5} | arguments, trace=trace)


def values(result):
    assert not isinstance(result, Failure), say(result.reason)
    lists = [array.tolist() for array in result.arrays]
    return lists[0] if len(lists) == 1 else lists


def words(result):
    """The English message of a failure, which must have its Russian too."""
    assert isinstance(result, Failure), result
    assert say(result.reason, "ru") != say(result.reason)
    assert say(result.fault, "ru") != say(result.fault)
    return say(result.reason)
