"""The program text in a student's files, and how each language writes comments and statements."""

import json
import keyword
import re
from collections.abc import Mapping
from dataclasses import dataclass

from grader.intake.filenames import base_name, has_suffix
from variants.files.decoding import decode

#: Coursework is a few hundred lines. More than this in all is a library or generated data.
MAX_CHARACTERS = 300_000
#: The one file of our own kit that has statements in it.
_KIT_TEST = "test_self_check.py"


@dataclass(frozen=True)
class Syntax:
    """As much of a language as it takes to cut a program into statements."""

    #: Finds each piece of text as a pair: a comment or a continued line, or else a token.
    tokens: re.Pattern[str]
    keywords: frozenset[str]
    #: A statement ends at one of these, outside brackets.
    ends: frozenset[str]
    #: A statement that starts with one of these begins a function. C's are told by their braces.
    headers: frozenset[str] = frozenset()


def _tokens(skipped: str, strings: str) -> re.Pattern[str]:
    """One expression, since a general lexer such as Pygments' takes ten times as long."""
    number = r"\d+\.?\d*(?:[eE][-+]?\d+)?[fFlL]?|\.\d+(?:[eE][-+]?\d+)?"
    operator = r"[-+*/<>=!~]=|\*\*|\+\+|--|<<|>>|::|->"
    return re.compile(rf"({skipped})|({strings}|{number}|[^\W\d]\w*|{operator}|\n[ \t]*|\S)")


_QUOTED = r""""(?:[^"\\\n]|\\.)*+"?|'(?:[^'\\\n]|\\.)*+'?"""
PYTHON = Syntax(
    _tokens(r"#.*|\\\n", r'''"""[\s\S]*?(?:"""|\Z)|''' + r"""'''[\s\S]*?(?:'''|\Z)|""" + _QUOTED),
    frozenset(keyword.kwlist),
    frozenset("\n;"),
    frozenset({"def", "class"}),
)
C = Syntax(
    _tokens(r"//.*|/\*[\s\S]*?(?:\*/|\Z)|#.*", _QUOTED),
    frozenset({"for", "while", "do", "if", "else", "return", "break", "new", "delete", "using"}),
    frozenset(";{}"),
)
#: After a name or a bracket, an apostrophe transposes.
_MATLAB_STRING = r""""[^"\n]*"?|(?<![\w)\]}.'])'[^'\n]*'?"""
MATLAB = Syntax(
    _tokens(r"%\{[\s\S]*?(?:%\}|\Z)|[%#].*|\.\.\..*\n", _MATLAB_STRING),
    frozenset({"for", "while", "if", "elseif", "else", "end", "function", "return", "break"}),
    frozenset("\n;,"),
    frozenset({"function"}),
)
_NOTEBOOKS = (".ipynb", ".ipynb.json", ".ipynb.txt")
_SYNTAXES = {
    (".py", ".pyw", ".py.txt", *_NOTEBOOKS): PYTHON,
    (".c", ".h", ".cpp", ".cc", ".cxx", ".hpp"): C,
    (".m",): MATLAB,
}


def syntax_of(path: str) -> Syntax | None:
    """None for a file that is no program."""
    return next((syntax for ends, syntax in _SYNTAXES.items() if has_suffix(path, ends)), None)


def source_texts(files: Mapping[str, bytes]) -> dict[str, str]:
    """The text of each program. A notebook's is its code cells, with an empty line between."""
    texts, room = {}, MAX_CHARACTERS
    for path in sorted(files, key=lambda path: (path.count("/"), path)):
        if room > 0 and syntax_of(path) and base_name(path) != _KIT_TEST:
            text = decode(files[path])
            texts[path] = (_code_cells(text) if has_suffix(path, _NOTEBOOKS) else text)[:room]
            room -= len(texts[path])
    return texts


def _code_cells(notebook: str) -> str:
    try:
        cells = json.loads(notebook)["cells"]
        code = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    except (ValueError, LookupError, TypeError, RecursionError):  # grading reports a broken one
        return ""
    return "\n\n".join(cell.rstrip("\n") for cell in code)
