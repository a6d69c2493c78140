"""Let arrays of C follow a grid that is set when the program runs, and see how far they are used.

`const int N = 100; double u[N + 1];` is sized by the compiler. So that one executable serves every
grid, a local array becomes one of variable length, and a global one is allocated on first use.
What cannot be rewritten so is *baked*: a site that it depends on is set by compiling again.
"""

import re
from collections.abc import Sequence

from tree_sitter import Node

from grader.languages.c.declarations import Declarations, Variable, words_in
from grader.languages.external.sources import Edits, Source, ancestors, walk

#: The runtime reports arrays of up to this many indices.
MOST_RANK = 4
#: Where the compiler needs a constant, whatever is done to arrays; with the field that holds it.
_CONSTANT_PLACES = {
    "template_argument_list": None, "static_assert_declaration": None, "type_definition": None,
    "alias_declaration": None, "enumerator": "value", "case_statement": "value",
    "preproc_if": "condition", "preproc_elif": "condition",
}  # fmt: skip
_ZEROS = re.compile(r"[{}0., ]*")


def seeing(watch: int, array: int, expression: str, sizes: Sequence[Node | None]) -> str:
    """The statement that reports an array of C. A level with no size is a pointer."""
    levels = []
    for level, size in enumerate(sizes):
        row = f"({expression}){'[0]' * level}"
        levels += [
            f"(long)(sizeof {row} / sizeof {row}[0])" if size else "-1",
            f"(long)sizeof {row}[0]",
        ]
    return (
        f"{{ long gridmark_levels[] = {{{', '.join(levels)}}};"
        f" gridmark_see({watch}, {array}, {expression}, {len(sizes)}, gridmark_levels); }}"
    )


class Arrays:
    """The arrays of C in a submission. With `fixed`, none is rewritten."""

    def __init__(self, declared: Declarations, *, in_cpp: bool, fixed: bool) -> None:
        self._declared, self._in_cpp = declared, in_cpp
        self.sized = [v for v in declared.variables if v.sizes and v.base != "char"]
        self.rewritten = [] if fixed else [v for v in self.sized if self._can_vary(v)]
        stiff = [v for v in declared.variables if v.sizes and v not in self.rewritten]
        #: The names whose values the compiler must know.
        self.baked = self._needed_as_constants(stiff)
        self._groups = self._aliases()

    def _can_vary(self, array: Variable) -> bool:
        source, kind = array.source, array.declaration.type
        if kind == "field_declaration" or array.is_reference or array.signature:
            return False
        if array.value and not _ZEROS.fullmatch(source.spelling(array.value)):
            return False
        if array.scope or "parameter" in kind:
            return True
        namesakes = [v for v in self._declared.variables if v.name == array.name and not v.scope]
        is_extern = any("extern" in words_in(v.source.spelling(v.declaration)) for v in namesakes)
        macros = (
            words_in(other.spelling(macro))
            for other in self._declared.sources.values()
            for macro in walk(other.root, "preproc_def", "preproc_function_def")
        )
        plain = (array.is_real or array.is_whole) and len(array.sizes) == len(array.levels)
        return plain and not is_extern and not any(array.name in words for words in macros)

    def _needed_as_constants(self, stiff: list[Variable]) -> set[str]:
        declared = self._declared
        codes = [v.source.spelling(size) for v in stiff for size in v.sizes]
        codes += [v.source.spelling(v.value) for v in stiff if not self._in_cpp and not v.scope]
        meanings = [
            (v.name, v.source.spelling(v.value)) for v in declared.variables if _is_const(v)
        ]
        for source in declared.sources.values():
            for node in walk(source.root, *_CONSTANT_PLACES):
                field = _CONSTANT_PLACES[node.type]
                codes.append(source.spelling(node.child_by_field_name(field) if field else node))
            for macro in walk(source.root, "preproc_def", "preproc_function_def"):
                name, value = map(macro.child_by_field_name, ("name", "value"))
                meanings.append((source.spelling(name), source.spelling(value)))
        needed = set(words_in(" ".join(codes)))
        for _ in meanings:
            needed.update(words_in(" ".join(code for name, code in meanings if name in needed)))
        return needed.intersection(name for name, _ in meanings)

    def _aliases(self) -> dict[Variable, int]:
        """A number for each array, shared with the parameters that it is given to."""
        declared = self._declared
        arrays = [v for v in declared.variables if v.is_real and 0 < len(v.levels) <= MOST_RANK]
        groups = {array: number for number, array in enumerate(arrays)}
        for source in declared.sources.values():
            for call in walk(source.root, "call_expression"):
                given = call.child_by_field_name("arguments")
                for definition in declared.called(source, call)[:1]:
                    pairs = zip(
                        given.named_children if given else (), definition.parameters, strict=False
                    )
                    for argument, parameter in pairs:
                        array = declared.meaning(source, argument)
                        if array in groups and parameter in groups:
                            old, new = groups[parameter], groups[array]
                            groups = {v: new if n == old else n for v, n in groups.items()}
        return groups

    def report(self, watch: int, variable: Variable, expression: str) -> str:
        """The statement that reports a variable, or nothing if it cannot be an array."""
        if variable not in self._groups:
            return f"gridmark::see({watch}, {expression});" if self.may_be_array(variable) else ""
        sizes = [level.child_by_field_name("size") for level in variable.levels]
        if "parameter" in variable.declaration.type:
            sizes[0] = None
        if variable in self.rewritten and not variable.scope:
            expression = _allocated(variable)
        return seeing(watch, self._groups[variable], expression, sizes)

    def may_be_array(self, variable: Variable) -> bool:
        """Whether it is an array of C, or an object that C++ may find to be one."""
        is_object = not (variable.levels or variable.is_real or variable.is_whole)
        is_plain = re.search(r"bool|char|string|stream|FILE|function|^double$", variable.base)
        return variable in self._groups or (self._in_cpp and is_object and not is_plain)

    def rewrite(self, source: Source, edits: Edits) -> None:
        """Note the indices that arrays are given, and let the sizes vary. Sites come first."""
        for subscript in walk(source.root, "subscript_expression"):
            self._note_index(source, subscript, edits)
        moved = {
            v.name for v in self.rewritten if not v.scope and v.declaration.type == "declaration"
        }
        for name in walk(source.root, "identifier"):
            if source.spelling(name) in moved and not _declares(name):
                array = self._declared.meaning(source, name)
                if array in self.rewritten and array and not array.scope:
                    edits.replace(name, _allocated(array))
        for array in (v for v in self.rewritten if v.source is source):
            if "parameter" in array.declaration.type:
                self._rewrite_parameter(array, edits)
            elif array.scope:
                _rewrite_local(array, edits)
            else:
                _rewrite_global(array, edits)

    def _note_index(self, source: Source, subscript: Node, edits: Edits) -> None:
        base, level = subscript.child_by_field_name("argument"), 0
        while base and base.type == "subscript_expression":
            base, level = base.child_by_field_name("argument"), level + 1
        array = self._declared.meaning(source, base) if base else None
        indices = subscript.child_by_field_name("indices")
        in_function = any(ancestors(subscript, "function_definition"))
        if array in self._groups and array and level < len(array.levels) and in_function:
            for index in indices.named_children[:1] if indices else ():
                edits.wrap(index, f"gridmark_index({self._groups[array]}, {level}, (", "))")

    def _rewrite_parameter(self, array: Variable, edits: Edits) -> None:
        """C++ has no parameter `u[][n]`. It takes any pointer, and casts it in the body."""
        inner = [size for level in array.levels[1:] if (size := level.child_by_field_name("size"))]
        if size := array.levels[0].child_by_field_name("size"):
            edits.replace(size, "")
        if not inner or not self._in_cpp:
            return
        rows = "".join(f"[{edits.text_of(size)}]" for size in inner)
        edits.replace(array.declaration, f"const void *gridmark_{array.name}")
        if function := self._declared.definition_at(array.source, array.declaration):
            cast = f"({array.base} (*){rows})gridmark_{array.name}"
            edits.wrap(
                function.body.children[0], "", f" {array.base} (*{array.name}){rows} = {cast};"
            )


def _is_const(variable: Variable) -> bool:
    head = variable.source.spelling(variable.declaration).partition("=")[0]
    return variable.value is not None and not words_in(head).isdisjoint(("const", "constexpr"))


def _declares(name: Node) -> bool:
    return name.parent is not None and name.parent.child_by_field_name("declarator") == name


def _rewrite_local(array: Variable, edits: Edits) -> None:
    """An array of variable length can have no initialiser. The compiler fills it with zeros."""
    if array.value:
        edits.replace_span(array.levels[-1].end_byte, array.value.end_byte, "")
    for word in array.declaration.children:
        if array.source.spelling(word) == "static":
            edits.replace(word, "")


def _allocated(array: Variable) -> str:
    sizes = "".join(f"[gridmark_{array.name}_size({level})]" for level in range(len(array.sizes)))
    return f"(*({array.base} (*){sizes})gridmark_{array.name}_start())"


def _rewrite_global(array: Variable, edits: Edits) -> None:
    name, sizes = f"gridmark_{array.name}", [edits.text_of(size) for size in array.sizes]
    count = " * ".join(f"{name}_size({level})" for level in range(len(sizes)))
    edits.replace(array.declarator, f"{name}_unused")
    edits.wrap(
        array.declaration,
        "",
        f" static long {name}_size(int gridmark_level) {{"
        f" long gridmark_sizes[] = {{{', '.join(f'(long)({size})' for size in sizes)}}};"
        " return gridmark_sizes[gridmark_level]; }"
        f" static void *{name}_start(void) {{ static void *start;"
        f" return start ? start : (start = gridmark_calloc({count}, sizeof({array.base}))); }}",
    )
