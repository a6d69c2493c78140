"""Which solver of a submission stands for each part of its variant."""

from grader.intake.manifest import Manifest
from grader.languages.calls import Failure
from grader.languages.seam import Program, Solver
from variants.variant import Part, Variant


def find_solver(
    program: Program, manifest: Manifest, variant: Variant, part: Part
) -> Solver | Failure:
    known = [*variant.assignment.inputs, *variant.assignment.derived, *_grid_names(variant)]
    return program.function(part.name, list(dict.fromkeys(known)), manifest.parts.get(part.name))


def _grid_names(variant: Variant) -> list[str]:
    names = variant.assignment.grid_names.items()
    return [name for name, means in names if variant.form.transient or means in ("nx", "h", "x")]
