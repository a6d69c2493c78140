"""A student's starter kit: the functions to write, submission.yaml and the self-check."""

import io
import json
import textwrap
import zipfile
from collections.abc import Mapping
from functools import cache, reduce

from jinja2 import Environment, PackageLoader, StrictUndefined

from reference.message import message
from reports.blocks import Text
from reports.documents.sheets import starters, task
from reports.documents.statement import definition, in_each_language
from reports.files import zip_entry
from reports.phrasing import plain, words
from reports.wording import Language
from variants.options import arising
from variants.soundness import beyond_judging
from variants.variant import Part, Variant

#: The width of the kit's comments.
LINE_LENGTH = 96


def starter_kit(
    variant: Variant, student: str, language: Language, *, assignment_file: bytes | None = None
) -> dict[str, bytes]:
    """The files, by name. `assignment_file` is for a variant that the student's Gridmark lacks."""
    assignment = variant.assignment
    pages = _templates(language)
    context = {
        "variant": variant,
        "student": student,
        "arguments": {name: _arguments(variant, part) for name, part in variant.parts.items()},
        "returns": task.result_shape(variant),
        "schemes": {
            name: task.described_scheme(variant, part) for name, part in variant.parts.items()
        },
        "claims": [c for c in ("order", "stability") if f"{c}-claim" in assignment.rubric],
        "personal": {k: v for k, v in variant.personal.items() if k in assignment.personal},
        "options": ["--lang", language]
        + (["--assignment", "assignment.yaml"] if assignment_file else []),
    }
    names = ["submission.yaml", *["test_self_check.py"] * (not beyond_judging(variant))]
    files = {
        file.name: pages.get_template(file.template).render(context, **file.context).encode()
        for file in [*starters.starters(variant), *map(starters.Starter.plain, names)]
    }
    return files | ({"assignment.yaml": assignment_file} if assignment_file else {})


def zipped(files: Mapping[str, bytes]) -> bytes:
    """The files as a zip archive."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packed:
        for name, content in files.items():
            packed.writestr(zip_entry(name), content)
    return archive.getvalue()


def _arguments(variant: Variant, part: Part) -> dict[str, Text]:
    """What each argument means."""
    meanings: dict[str, Text] = {}
    for name, given in variant.assignment.inputs.items():
        if name in variant.shown:
            value = definition(given, variant.formulas[name]).text
            key = "sheet.kit_argument" if given.meaning else "sheet.kit_bare_argument"
            meanings[name] = message(key, meaning=in_each_language(given.meaning), value=value)
    for quantity in (*task.quantities(variant), *["eps"] * part.iterative):
        meanings[task.grid_name(variant, quantity)] = message(f"sheet.kit_{quantity}")
    for option in arising(variant, part):
        values = (
            message("sheet.kit_choice", value=c.value, asks=task.choice_name(c))
            for c in option.choices
        )
        meanings[option.name] = reduce(
            lambda a, b: message("sheet.both", first=a, second=b), values
        )
    return meanings


@cache
def _templates(language: Language) -> Environment:
    """Users' text goes only into comments, on one line, and into quoted YAML strings."""

    def line(text: Text) -> str:
        return " ".join(words(text, language).split())

    def comment(text: Text, indent: int = 0, sign: str = "#") -> str:
        mark = f"{' ' * indent}{sign} "
        return textwrap.fill(line(text), LINE_LENGTH, initial_indent=mark, subsequent_indent=mark)

    pages = Environment(
        loader=PackageLoader("reports", "templates/kit"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    pages.filters |= {"line": line, "comment": comment}
    pages.filters["quoted"] = lambda text: json.dumps(plain(text), ensure_ascii=False)
    pages.globals["message"] = message
    return pages
