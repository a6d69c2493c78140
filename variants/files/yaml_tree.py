"""YAML as plain lists, dictionaries and strings that remember their lines.

Scalars stay as they were typed, so `no`, `1.10` and `010` are not turned into something else;
the model that receives them converts them. No tag is obeyed.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import yaml

from reference.message import InputError, Message, message

#: A thousand generated variants take 200 kB and 25,000 values, six levels deep.
MAX_CHARACTERS = 1_000_000
MAX_VALUES = 50_000
MAX_DEPTH = 20
#: Pieces are put together up to this length, which is that of the longest formula.
MAX_REJOINED = 1000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
#: The widths at which editors show a tab.
_TAB_WIDTHS = (2, 4, 8)
_NOTHING = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Node:
    """A value of the file, with the line on which it begins."""

    value: "str | list[Node] | dict[str, Node] | None"
    line: int
    #: The values and characters in it, counting each use of an alias in full, and its depth.
    values: int = 1
    characters: int = 0
    depth: int = 0

    def plain(self) -> Any:
        """The value without its lines."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value


def at_line(name: str, line: int, reason: Message) -> InputError:
    """An error that names the file and the line."""
    return InputError(message("yaml.at", file=name, line=line, reason=reason))


def read_tree(text: str, name: str) -> Node:
    """The file's one document."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(message("yaml.too_long", file=name, limit=MAX_CHARACTERS))
    typed, text = text, _cleaned(text)
    if control := re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text):
        raise at_line(name, text.count("\n", 0, control.start()) + 1, message("yaml.not_text"))
    try:
        return _Reader(yaml.parse(text, _LOADER), name).document()
    except yaml.MarkedYAMLError as error:
        if line := _tab_at_fault(typed, error):
            raise at_line(name, line, message("yaml.tab")) from None
        raise _syntax_error(error, text.split("\n"), name) from None


def tabbed_lines(text: str) -> list[int]:
    """The numbers of the lines that are indented with a tab, if others are indented with spaces."""
    if not re.search(r"(?m)^ +[^\s#]", text):
        return []
    return [n for n, line in enumerate(text.split("\n"), 1) if re.match(r" *\t\s*[^\s#]", line)]


def _tab_at_fault(text: str, error: yaml.MarkedYAMLError) -> int | None:
    """The last line with a tab up to the error, if the file is valid at another width of tabs."""
    failed = error.problem_mark.line + 1 if error.problem_mark else 0
    before = [line for line in tabbed_lines(text) if line <= failed]
    if not before:
        return None
    for width in _TAB_WIDTHS:
        with suppress(yaml.YAMLError):
            list(yaml.parse(_cleaned(text, width), _LOADER))
            return before[-1]
    return None


def _cleaned(text: str, tab_width: int | None = None) -> str:
    """Without what pasting and editors leave: code fences, odd spaces, and tabs for indentation."""
    text = re.sub(r"(?m)^```\w* *$|[\u200b\ufeff]", "", text)
    text = re.sub(r"[\xa0\u2007\u2009\u202f]", " ", text)
    level = tab_width or min(map(len, re.findall(r"(?m)^ +(?=\w)", text)), default=2)
    widened = re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(min(level, 8)), text)
    return widened.replace("\t", " ")


def _syntax_error(error: yaml.MarkedYAMLError, lines: list[str], name: str) -> InputError:
    context, problem = error.context or "", error.problem or ""
    unclosed = "flow" in context or "quoted" in context
    mark = error.context_mark if unclosed or "simple key" in context else error.problem_mark
    line = min(mark.line if mark else 0, len(lines) - 1)
    if "nesting" in problem:  # libyaml looks ahead, and meets its own limit before ours
        return at_line(name, line + 1, message("yaml.too_deep", limit=MAX_DEPTH))
    if unclosed:
        cure = "yaml.unclosed"
    elif "simple key" in context or "mapping values" in problem:
        cure = "yaml.colon"
    else:
        cure = "yaml.syntax"
    return at_line(name, line + 1, message(cure, text=lines[line].strip()[:80]))


class _Reader:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events, self.name = events, name
        self.anchors: dict[str, Node] = {}
        self.count = 0

    def document(self) -> Node:
        starts = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        found = Node(None, 1)
        for event in starts:
            node = self.node(event, 0)
            if node.value is not None:
                if found.value is not None:
                    raise at_line(self.name, node.line, message("yaml.documents"))
                found = node
        return found

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        self.count += 1
        self.check_size(Node(None, line, values=self.count, depth=depth))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise at_line(self.name, line, message("yaml.alias", name=str(event.anchor)))
            return self.anchors[event.anchor]
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise at_line(self.name, line, message("yaml.tag"))
        if isinstance(event, yaml.ScalarEvent):
            empty = not event.style and event.value in _NOTHING
            node = Node(None if empty else event.value.strip(), line, characters=len(event.value))
        else:
            node = self.collection(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def collection(self, start: Any, depth: int) -> Node:
        items = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append((event, self.node(event, depth + 1)))
        nodes = [node for _, node in items]
        whole = Node(
            None,
            start.start_mark.line + 1,
            1 + sum(node.values for node in nodes),
            sum(node.characters for node in nodes),
            1 + max((node.depth for node in nodes), default=0),
        )
        self.check_size(whole)
        if isinstance(start, yaml.SequenceStartEvent):
            return replace(whole, value=_rejoin_list(items) if start.flow_style else nodes)
        return replace(whole, value=self.mapping(_rejoin_pairs(items, bool(start.flow_style))))

    def mapping(self, pairs: list[tuple[Node, Node]]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key, node in pairs:
            if not isinstance(key.value, str):
                raise at_line(self.name, key.line, message("yaml.key"))
            if key.value in own:
                reason = message("yaml.repeated", key=key.value, first=own[key.value].line)
                raise at_line(self.name, key.line, reason)
            bases = node.value if isinstance(node.value, list) else [node]
            if key.value == "<<" and all(isinstance(base.value, dict) for base in bases):
                for base in bases:
                    assert isinstance(base.value, dict)
                    merged = base.value | merged
            else:
                own[key.value] = replace(node, line=key.line)
        return merged | own

    def check_size(self, node: Node) -> None:
        if node.depth > MAX_DEPTH:
            raise at_line(self.name, node.line, message("yaml.too_deep", limit=MAX_DEPTH))
        if node.values > MAX_VALUES or node.characters > MAX_CHARACTERS:
            raise at_line(self.name, node.line, message("yaml.too_many", limit=MAX_VALUES))


# Inside {...} and [...], YAML cuts `0,5` and `max(x, 1)` at the comma. These put them together.


def _bare(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style and bool(event.value)


def _touching(before: Any, after: Any) -> bool:
    end, start = before.end_mark, after.start_mark
    return bool(end.line == start.line and start.column == end.column + 1)


def _joined(node: Node, before: Any, after: Any) -> Node:
    comma = "," if _touching(before, after) else ", "
    return replace(node, value=f"{node.value}{comma}{after.value}")


def _rejoin_pairs(items: list[tuple[Any, Node]], flow: bool) -> list[tuple[Node, Node]]:
    pairs: list[tuple[Node, Node]] = []
    last = None
    for (key_event, key), (event, node) in zip(items[::2], items[1::2], strict=True):
        if flow and node.value is None and not node.characters and _bare(last) and _bare(key_event):
            pairs[-1] = (pairs[-1][0], _joined(pairs[-1][1], last, key_event))
            last = key_event
        else:
            pairs.append((key, node))
            last = event
    return pairs


def _rejoin_list(items: list[tuple[Any, Node]]) -> list[Node]:
    """`[0, 0,5]` has two numbers, as the spaces show; so has `[0,5]`."""
    events = [event for event, _ in items]
    spaced = not all(map(_touching, events, events[1:]))
    nodes = [node for _, node in items[:1]]
    for last, (event, node) in zip(events, items[1:], strict=False):
        text = str(nodes[-1].value) if _bare(last) and _bare(event) else ""
        text = text if len(text) < MAX_REJOINED else ""
        decimal = spaced and text[-1:].isdigit() and event.value[0].isdigit()
        if (decimal and _touching(last, event)) or text.count("(") > text.count(")"):
            nodes[-1] = _joined(nodes[-1], last, event)
        else:
            nodes.append(node)
    return nodes
