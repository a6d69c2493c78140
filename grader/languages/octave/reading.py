"""Parse .m files. The grammar is MATLAB's, so Octave's own words are respelt for it."""

import re
from collections.abc import Mapping
from functools import cache

import tree_sitter_matlab
from tree_sitter import Language, Parser

from grader.languages.external.sources import MOST_PARSED_BYTES, Source, blanked, tractable

_BLOCK_COMMENT = rb"(?ms:^[ \t]*[%#]\{[ \t]*$.*?^[ \t]*[%#]\}[ \t]*$)"
#: After a name or a bracket, an apostrophe transposes.
_STRING = rb""""(?:\\.|""|[^"\n])*"|(?<![\w)\]}.'])'(?:''|[^'\n])*'"""
_COMMENT_OR_STRING = re.compile(
    rb"%b|(?P<string>%b)|[%%#].*|(?<=\.\.\.).*" % (_BLOCK_COMMENT, _STRING)
)
#: Each replacement is padded to the length of what it replaces, so offsets stay as they are.
_RESPELLINGS = (
    (rb"\bend(?:if|for|parfor|while|switch|function|_try_catch|_unwind_protect)\b", b"end"),
    (rb"\bunwind_protect_cleanup\b", b"catch"),
    (rb"\bunwind_protect\b", b"try"),
    (rb"(?m)(?<![^\s;,])do[ \t]*$", b""),
    (rb"(?<![^\s;,])until\b", b"ans="),
    (rb"\.?[-+*/^]=(?!=)", b"="),
    (rb"(?<=[\w)])(?:\+\+|--)(?=[ \t]*[;,\n])", b"=1"),
    (rb"\*\*", b"^"),
    (rb"!", b"~"),
)


def read_sources(texts: Mapping[str, str]) -> dict[str, Source]:
    """The files, parsed."""
    sources, room = {}, MOST_PARSED_BYTES
    for name, text in texts.items():
        if len(text) > room:
            continue
        room -= len(text)
        written = text.encode("utf-8", "replace") + b"\n"
        code = _COMMENT_OR_STRING.sub(lambda found: found["string"] or blanked(found[0]), written)
        shown = re.sub(_STRING, lambda found: b"'%b'" % (b"s" * (len(found[0]) - 2)), code)
        for pattern, word in _RESPELLINGS:
            shown = re.sub(pattern, lambda found, word=word: word.ljust(len(found[0])), shown)  # type: ignore[misc]
        sources[name] = Source(name, text, code, Parser(_grammar()).parse(shown).root_node)
    return tractable(sources)


@cache
def _grammar() -> Language:
    return Language(tree_sitter_matlab.language())
