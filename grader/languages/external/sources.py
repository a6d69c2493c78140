"""A student's file as a syntax tree, and changes to its text that keep every line's number."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from tree_sitter import Node

from variants.files.decoding import decode

#: Ten times a long lab. Beyond that, files are a library that came along, and are not parsed.
MOST_PARSED_BYTES = 300_000
#: The work of marking grows faster than the number of functions and the depth of a tree. These
#: are many times what a lab has.
_MOST_FUNCTIONS, _DEEPEST = 400, 200
#: What browsers and Notepad add to a file's name.
_ADDED = r"(?: ?\(\d+\))?(?:\.txt)*"


@dataclass(frozen=True, eq=False)
class Source:
    """One file of code."""

    name: str
    text: str
    #: The text in UTF-8 with blanks for its comments. The tree's offsets refer to it.
    code: bytes
    root: Node

    @cached_property
    def lines(self) -> list[str]:
        """The lines as the student wrote them."""
        return self.text.split("\n")

    def spelling(self, node: Node | None) -> str:
        """The code of a node, on one line."""
        code = self.code[node.start_byte : node.end_byte] if node else b""
        return " ".join(code.decode("utf-8", "replace").split())

    def lines_of(self, node: Node) -> list[str]:
        """The lines that a node lies on."""
        return self.lines[line_of(node) - 1 : node.end_point[0] + 1]


def texts_with_suffix(files: Mapping[str, bytes], suffixes: Collection[str]) -> dict[str, str]:
    """The decoded files of some kinds, each under its name without what was added to it.

    >>> texts_with_suffix({"lab.CPP.txt": b"int n;", "notes.txt": b""}, [".cpp"])
    {'lab.CPP': 'int n;'}
    """
    pattern = re.compile(f"(?is)(.+(?:{'|'.join(map(re.escape, suffixes))})){_ADDED}")
    named = ((name, pattern.fullmatch(name)) for name in sorted(files))
    return {
        found[1]: decode(files[name]).replace("\xa0", " ")
        for name, found in named
        if found and (found[1] == name or found[1] not in files)
    }


def tractable(sources: dict[str, Source]) -> dict[str, Source]:
    """The sources, or none of them if they are more than any lab and would take long to mark."""
    level, functions = [source.root for source in sources.values()], 0
    for _ in range(_DEEPEST):
        level = [child for node in level for child in node.named_children]
        functions += sum(node.type == "function_definition" for node in level)
    return {} if level or functions > _MOST_FUNCTIONS else sources


def blanked(code: bytes) -> bytes:
    """Blanks of the same length, with the same line breaks."""
    return re.sub(rb"[^\n]", b" ", code)


def line_of(node: Node) -> int:
    """The line on which a node begins, counted from 1."""
    return node.start_point[0] + 1


def walk(node: Node, *kinds: str, outside: Collection[str] = ()) -> Iterator[Node]:
    """The node and all within it, in the text's order, but nothing inside a node of `outside`.

    If `kinds` are given, only nodes of those types are yielded.
    """
    pending = [node]
    while pending:
        current = pending.pop()
        if not kinds or current.type in kinds:
            yield current
        if current is node or current.type not in outside:
            pending += reversed(current.named_children)


def ancestors(node: Node, *kinds: str) -> Iterator[Node]:
    """The nodes round this one, innermost first; only those of `kinds`, if any are given."""
    current = node.parent
    while current:
        if not kinds or current.type in kinds:
            yield current
        current = current.parent


def contains(node: Node, *kinds: str) -> bool:
    """Whether the node is of one of these types, or holds such a node."""
    return next(walk(node, *kinds), None) is not None


@dataclass(frozen=True)
class _Edit:
    start: int
    end: int
    before: str
    after: str
    #: The text between is dropped.
    replaces: bool = False


class Edits:
    """Changes to one source. Of two wraps round the same text, the earlier is the outer."""

    def __init__(self, source: Source) -> None:
        self._code = source.code
        self._edits: list[_Edit] = []

    def wrap(self, node: Node, before: str, after: str = "", *, outermost: bool = False) -> None:
        """Put text before a node and after it."""
        edit = _Edit(node.start_byte, node.end_byte, before, after)
        self._edits.insert(0 if outermost else len(self._edits), edit)

    def replace(self, node: Node, text: str) -> None:
        """Put text in place of a node."""
        self.replace_span(node.start_byte, node.end_byte, text)

    def replace_span(self, start: int, end: int, text: str) -> None:
        """Put text in place of some bytes, and of any change within them."""
        self._edits.append(_Edit(start, end, text, "", replaces=True))

    def text_of(self, node: Node) -> str:
        """A node's code on one line, with the changes made to it so far."""
        changed = self.between(node.start_byte, node.end_byte)
        return changed.decode("utf-8", "replace").replace("\n", " ")

    def applied(self) -> bytes:
        """The whole code with all changes."""
        return self.between(0, len(self._code))

    def between(self, start: int, end: int) -> bytes:
        """Some bytes of the code, with the changes that lie wholly among them."""
        edits = [edit for edit in self._edits if start <= edit.start and edit.end <= end]
        edits.sort(key=lambda edit: (edit.start, -edit.end, edit.replaces))
        pieces, position = [], start
        unclosed: list[_Edit] = []
        for edit in [*edits, _Edit(end, end, "", "")]:
            while unclosed and unclosed[-1].end <= edit.start:
                closing = unclosed.pop()
                pieces += [self._code[position : closing.end], closing.after.encode()]
                position = max(position, closing.end)
            if edit.start < position:
                continue
            pieces += [self._code[position : edit.start], edit.before.encode()]
            position = edit.start
            if edit.replaces:
                pieces.append(b"\n" * self._code.count(b"\n", edit.start, edit.end))
                position = edit.end
            else:
                unclosed.append(edit)
        return b"".join(pieces)
