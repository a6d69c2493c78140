"""The texts that are compiled: the student's own with a way in, or with all the marks."""

import re
from dataclasses import dataclass

from grader.languages.c.arrays import Arrays
from grader.languages.c.declarations import Declarations, Variable
from grader.languages.c.entries import add_entries, add_start
from grader.languages.c.library_calls import mark_library_calls
from grader.languages.c.sites import Sites
from grader.languages.c.stages import Stages
from grader.languages.external.constants import with_all_digits
from grader.languages.external.marks import Marks
from grader.languages.external.sources import Edits, Source, walk

#: The runtime's own constructor has the priority 101.
_FIRST_PRIORITY = 200


@dataclass(frozen=True, eq=False)
class Rewriter:
    """Rewrites a submission's files. Marks have the same indices in every version."""

    declared: Declarations
    in_cpp: bool
    #: The assignment has rules about the library.
    traced: bool

    def plain(self, *, entries: bool = True) -> dict[str, bytes]:
        """The program as it is, with its functions callable if `entries`."""
        return _applied(self._begun(Marks(False), entries=entries))

    def printing(self) -> dict[str, bytes]:
        """The program as it is, but for the digits that its formats print."""
        edits = self._begun(Marks(False), entries=False)
        for name, source in self.declared.sources.items():
            for call in walk(source.root, "call_expression"):
                if re.match(r"(?:std::)?f?printf", source.spelling(call)):
                    for text in walk(call, "string_content"):
                        code = source.code[text.start_byte : text.end_byte].decode(
                            "utf-8", "replace"
                        )
                        edits[name].replace(text, with_all_digits(code))
        return _applied(edits)

    def marked(self, *, fixed: bool, entries: bool = True) -> tuple[dict[str, bytes], Marks, Sites]:
        """With `fixed`, arrays keep the sizes that the compiler gives them."""
        declared = self.declared
        marks, arrays = (
            Marks(len(declared.sources) > 1),
            Arrays(declared, in_cpp=self.in_cpp, fixed=fixed),
        )
        edits, sites = self._begun(marks, entries=entries), Sites(declared, arrays, marks)
        for function in declared.definitions:
            if function.name not in arrays.baked:
                Stages(declared, arrays, marks, function).mark(edits[function.source.name])
        for name, source in declared.sources.items():
            sites.mark(source, edits[name])
            arrays.rewrite(source, edits[name])
            _allow_late_values(source, arrays, edits[name])
        if not self.in_cpp:
            _initialise_globals_late(declared, arrays, edits)
        marks.finish()
        return _applied(edits), marks, sites

    def _begun(self, marks: Marks, *, entries: bool) -> dict[str, Edits]:
        edits = {name: Edits(source) for name, source in self.declared.sources.items()}
        add_start(self.declared, edits)
        if entries:
            add_entries(self.declared, edits, in_cpp=self.in_cpp)
        for name, source in self.declared.sources.items() if self.traced else ():
            mark_library_calls(self.declared, source, marks, edits[name])
        return edits


def _applied(edits: dict[str, Edits]) -> dict[str, bytes]:
    return {name: changes.applied() + b"\n" for name, changes in edits.items()}


def _allow_late_values(source: Source, arrays: Arrays, edits: Edits) -> None:
    """What is not baked is no constant expression once it may be set."""
    for holder in walk(source.root, "declaration", "field_declaration", "function_definition"):
        declarators = holder.children_by_field_name("declarator")
        names = {re.split(r"\W", source.spelling(d).lstrip("*& "))[0] for d in declarators}
        words = {source.spelling(child): child for child in holder.children[:4]}
        if not names.isdisjoint(arrays.baked):
            continue
        is_static_member = holder.type == "field_declaration" and "static" in words
        has_value = holder.child_by_field_name("default_value") is not None
        if is_static_member and has_value and "inline" not in words:
            edits.wrap(words["static"], "inline ")
        if "constexpr" in words:
            is_function = holder.type == "function_definition"
            kept = "inline" if is_function else "const"
            edits.replace(words["constexpr"], "" if kept in words else kept)


def _initialise_globals_late(
    declared: Declarations, arrays: Arrays, edits: dict[str, Edits]
) -> None:
    """C gives a global only a constant. Each number is assigned before `main` instead."""
    numbers = (v for v in declared.variables if v.is_number and v.value and not v.scope)
    late: dict[tuple[str, int], list[Variable]] = {}
    for variable in numbers:
        if variable.declaration.type == "declaration" and variable.name not in arrays.baked:
            late.setdefault((variable.source.name, variable.declaration.id), []).append(variable)
    in_headers_first = sorted(
        late.values(), key=lambda found: not found[0].source.name.endswith(".h")
    )
    for priority, variables in enumerate(in_headers_first, _FIRST_PRIORITY):
        source, declaration = variables[0].source, variables[0].declaration
        changes, assignments = edits[source.name], []
        for variable in variables:
            assert variable.value
            assignments.append(f"{variable.name} = {changes.text_of(variable.value)};")
            changes.replace(variable.declarator, variable.name)
        for word in (child for child in declaration.children if source.spelling(child) == "const"):
            changes.replace(word, "")
        head = f"__attribute__((constructor({priority}))) static void gridmark_set_{priority}(void)"
        changes.wrap(declaration, "", f" {head} {{ {' '.join(assignments)} }}")
