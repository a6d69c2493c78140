"""Make the student's functions callable from outside, by their parameters' declared types."""

import re

from grader.languages.c.arrays import seeing
from grader.languages.c.declarations import Declarations, Definition, Variable
from grader.languages.external.marks import Function, Parameter, Use
from grader.languages.external.sources import Edits, ancestors, line_of

_CONTAINER = re.compile(
    r"(?:std::)?(?:vector|valarray) ?< ?double ?>|(?:Eigen::)?(?:Vector|Array)Xd"
)
_FUNCTION = re.compile(r"(?:std::)?function ?< ?double ?(\(.*\)) ?>")
#: A function of the problem has no more variables than x, y and t.
_MOST_VARIABLES = 3
#: The arity of a function whose type does not say it plainly. It gets a generic lambda.
_ANY_NUMBER = -1


def callable_definitions(declared: Declarations) -> list[Definition]:
    """The free functions. A function's place in this list is its number in the orders."""
    free = (d for d in declared.definitions if not d.is_member and d.name.isidentifier())
    return [definition for definition in free if definition.name != "main"]


def function_of(declared: Declarations, definition: Definition) -> Function:
    """A function as the language-free side knows it."""
    parameters = tuple(
        Parameter(variable.name, _use(definition, variable), optional=variable.value is not None)
        for variable in definition.parameters
    )
    reached = declared.reached(definition)
    code = tuple(line for each in reached for line in each.source.lines_of(each.node))
    file, line = definition.source.name, line_of(definition.node)
    works, needs = declared.works(definition), _set_elsewhere(declared, reached)
    return Function(definition.name, file, line, parameters, works, code, needs)


def _set_elsewhere(declared: Declarations, reached: list[Definition]) -> str:
    """A global that these functions use and never set, though another function does."""
    for variable in declared.variables:
        if variable.scope or variable.declaration.type != "declaration":
            continue
        hiding = {v.scope for v in declared.variables if v.name == variable.name}
        users = [
            d for d in declared.definitions if variable.name in d.words and d.name not in hiding
        ]
        setters = [d for d in users if _sets(d, variable.name)]
        if setters and set(users) & set(reached) and set(setters).isdisjoint(reached):
            return variable.name
    return ""


def _sets(definition: Definition, name: str) -> bool:
    word = rf"\b{re.escape(name)}\b"
    changed = (
        rf"{word}(?: ?\[[^;=]*\])? ?(?:=(?!=)|\.(?:resize|assign|push_back))|(?:>>|[(,] ?&) ?{word}"
    )
    return re.search(changed, definition.source.spelling(definition.body)) is not None


def _use(definition: Definition, variable: Variable) -> Use:
    if variable.is_number:
        return "count" if variable.is_whole else "number"
    if _arity(definition, variable) is not None:
        return "function"
    if variable.is_real and variable.levels:
        is_constant = "const" in definition.source.spelling(variable.declaration).split()
        is_last = variable is definition.parameters[-1]
        returns_array = definition.result.levels or "<" in definition.result.base
        if is_last and not is_constant and not returns_array:
            return "output"
        return "array" if len(variable.levels) == 1 else "any"
    return "array" if _CONTAINER.fullmatch(variable.base) and not variable.levels else "any"


def _arity(definition: Definition, variable: Variable) -> int | None:
    """How many numbers a parameter that is a function takes. None for any other parameter."""
    source = definition.source
    if variable.signature:
        listed = source.spelling(variable.signature)
    elif found := _FUNCTION.fullmatch(variable.base):
        listed = found[1]
    elif variable.base == "auto" or variable.base in _template_names(definition):
        call = re.search(rf"\b{re.escape(variable.name)} ?\(", source.spelling(definition.body))
        return _ANY_NUMBER if call or variable.base != "auto" else None
    else:
        return None
    each = listed.strip("() ").split(",")
    plain = all(re.fullmatch(r" ?double( \w+)? ?", parameter) for parameter in each)
    if plain and len(each) <= _MOST_VARIABLES:
        return len(each)
    return _ANY_NUMBER if "double" in listed else None


def _template_names(definition: Definition) -> list[str]:
    templates = ancestors(definition.node, "template_declaration")
    heads = (definition.source.spelling(t.child_by_field_name("parameters")) for t in templates)
    return [name for head in heads for name in re.findall(r"(?:class|typename) (\w+)", head)]


def add_entries(declared: Declarations, edits: dict[str, Edits], *, in_cpp: bool) -> None:
    """After each function that can be called, write one that calls it as the orders say."""
    for index, definition in enumerate(callable_definitions(declared)):
        uses = [_use(definition, variable) for variable in definition.parameters]
        rivals = [d for d in declared.definitions if d.source is definition.source]
        overloaded = sum(d.name == definition.name and not d.is_member for d in rivals) > 1
        # Of several functions of one name, only those on plain numbers are told apart for sure.
        if "any" not in uses and (not overloaded or "function" not in uses):
            whole = next(ancestors(definition.node, "template_declaration"), definition.node)
            edits[definition.source.name].wrap(whole, "", _entry(index, definition, uses, in_cpp))


def add_start(declared: Declarations, edits: dict[str, Edits]) -> None:
    """Each `main` first lets the runtime call a function instead, if it has such orders."""
    for main in (d for d in declared.definitions if d.name == "main" and not d.is_member):
        edits[main.source.name].wrap(main.body.children[0], "", " gridmark_start();")


def _entry(index: int, definition: Definition, uses: list[Use], in_cpp: bool) -> str:
    entry = f"gridmark_entry_{index}"
    before, locals_ = [], []
    for position, (variable, use) in enumerate(zip(definition.parameters, uses, strict=True)):
        arity = _arity(definition, variable) or 0
        if use == "function" and arity > 0:
            before.append(_given_function(f"{entry}_{position}", position, arity))
        locals_.append(_local(entry, position, variable, use, arity))
    required = sum(variable.value is None for variable in definition.parameters)
    body = _call(definition, locals_[:required], in_cpp)
    for count in range(required + 1, len(uses) + 1):
        fuller = _call(definition, locals_[:count], in_cpp)
        body = f"if (gridmark_has_argument({count - 1})) {{ {fuller} }} else {{ {body} }}"
    if "output" in uses:
        body += " gridmark_filled();"
    return (
        f" {' '.join(before)} static void {entry}(void) {{ {body} }}"
        f" __attribute__((constructor)) static void {entry}_add(void)"
        f" {{ gridmark_register({index}, {entry}); }}"
    )


def _given_function(name: str, position: int, arity: int) -> str:
    variables = [f"gridmark_{number}" for number in range(arity)]
    return (
        f"static double {name}({', '.join(f'double {v}' for v in variables)}) {{"
        f" double gridmark_at[{_MOST_VARIABLES}] = {{{', '.join(variables)}}};"
        f" return gridmark_apply({position}, gridmark_at); }}"
    )


def _local(entry: str, position: int, variable: Variable, use: Use, arity: int) -> str:
    """The declaration of a local variable that holds one argument."""
    name = f"gridmark_{position}"
    if use in ("count", "number"):
        return f"{variable.base} {name} = gridmark_number({position});"
    if use == "output":
        rows = [level.type for level in variable.levels[1:]] == ["pointer_declarator"]
        pointer = "double **" if rows else "double *" if len(variable.levels) == 1 else "void *"
        return f"{pointer}{name} = ({pointer})gridmark_buffer({1 + rows});"
    if use == "array" and variable.levels:
        return f"double *{name} = gridmark_array({position});"
    if use == "array":
        return f"auto {name} = gridmark::argument<{variable.base}>({position});"
    if arity > 0:
        return f"__typeof__(&{entry}_{position}) {name} = {entry}_{position};"
    return (
        f"auto {name} = [](auto... each) -> double {{"
        f" double at[{_MOST_VARIABLES}] = {{double(each)...}};"
        f" return gridmark_apply({position}, at); }};"
    )


def _call(definition: Definition, locals_: list[str], in_cpp: bool) -> str:
    names = ", ".join(f"gridmark_{position}" for position in range(len(locals_)))
    call, result = f"{definition.name}({names})", definition.result
    if result.base in ("double", "long double") and result.levels:
        report = seeing(-1, -1, "gridmark_result", [None] * len(result.levels))
        call = f"__typeof__({call}) gridmark_result = {call}; {report}"
    elif result.base in ("double", "long double"):
        call = f"gridmark_number_result({call})"
    elif in_cpp and result.base != "void":
        call = f"gridmark::result({call});"
    return f"{' '.join(locals_)} {call};"
