"""The commands' jobs as functions. Each imports what it needs only when it is called."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from reference.message import InputError, message

if TYPE_CHECKING:
    from grader.authoring.analysis.summary import Summary
    from grader.authoring.assignment_files import Audit
    from grader.authoring.handouts.writing import Handouts
    from grader.authoring.listing import ListedAssignment
    from grader.authoring.solving.solved import Solved
    from grader.batch.run import Batch
    from reports.record import Record

File: TypeAlias = str | PathLike[str]
Language: TypeAlias = Literal["en", "ru"]
Feedback: TypeAlias = Literal["full", "hints", "marks"]


def check(
    path: File,
    *,
    variant: str | None = None,
    values: Mapping[str, str | float] | None = None,
    supplied: File | None = None,
    assignments: Sequence[File] = (),
    language: Language = "en",
    feedback: Feedback = "full",
) -> Record:
    """Grade one student's folder, zip or file, confined where the machine allows."""
    from grader.languages.python.session import warm_up
    from grader.sandbox.confinement import available

    warm_up(available())

    from grader.intake.listing import read_file
    from grader.intake.work import read_work
    from grader.judging.grading import check_submission, make_settings
    from reports.feedback import for_student

    with _in_words(language):
        submission = replace(
            read_work(Path(path)),
            parameters=_formulas(values),
            supplied=read_file(Path(supplied)) if supplied else None,
        )
        settings = make_settings(_paths(assignments), variant, language, confined=available())
        return for_student(check_submission(submission, settings), feedback)


def grade(
    source: File,
    out: File,
    *,
    roster: File | None = None,
    variant: str | None = None,
    assignments: Sequence[File] = (),
    language: Language = "en",
    jobs: int | None = None,
    pdf: bool = True,
    gradebook: File | None = None,
    column: str | None = None,
    due: str | datetime | None = None,
    late_penalty: float | None = None,
    force: bool = False,
    scheduler: str | None = None,
    confined: bool = True,
    earlier: Sequence[File] = (),
    kit: Sequence[File] = (),
    feedback: Feedback = "full",
) -> Batch:
    """Grade a class, and write its results, reports and gradebooks into `out`."""
    from grader.batch.executor import open_executor
    from grader.batch.request import Request

    request = Request(
        source=Path(source),
        out=Path(out),
        roster=Path(roster) if roster else None,
        variant=variant,
        assignments=_paths(assignments),
        language=language,
        confined=confined,
        with_reports=pdf,
        gradebook=Path(gradebook) if gradebook else None,
        column=column,
        due=due,
        late_penalty=late_penalty,
        force=force,
        earlier=_paths(earlier),
        kit=_paths(kit),
        feedback=feedback,
    )
    with _in_words(language), open_executor(jobs, scheduler, confined) as executor:
        from grader.batch.run import grade_class

        return grade_class(request, executor)


def variants(
    assignment: File | None = None, *, assignments: Sequence[File] = (), language: Language = "en"
) -> list[ListedAssignment]:
    """Every assignment with its variants, or the one with this id or file."""
    from grader.authoring.listing import list_assignments

    with _in_words(language):
        chosen = None if assignment is None else fspath(assignment)
        return list_assignments(chosen, files=_paths(assignments), language=language)


def solve(
    variant: str,
    *,
    values: Mapping[str, str | float] | None = None,
    part: str | None = None,
    options: Mapping[str, str | int] | None = None,
    nx: int | None = None,
    ny: int | None = None,
    nt: int | None = None,
    points: int | None = None,
    layers: bool = False,
    assignments: Sequence[File] = (),
    language: Language = "en",
) -> Solved:
    """A variant's true solution at its reported points, beside the course's own schemes."""
    from grader.authoring.solving.solved import solve_variant
    from variants.catalogue import Catalogue
    from variants.options import choosing

    with _in_words(language):
        chosen = Catalogue(_paths(assignments)).variant(variant, _formulas(values))
        chosen = choosing(chosen, _formulas(options), part)
        return solve_variant(chosen, part=part, nx=nx, ny=ny, nt=nt, points=points, layers=layers)


def analyze(
    subject: str,
    *,
    values: Mapping[str, str | float] | None = None,
    part: str | None = None,
    options: Mapping[str, str | int] | None = None,
    closure: str | None = None,
    left: str | None = None,
    right: str | None = None,
    pde: str | None = None,
    left_condition: str | None = None,
    right_condition: str | None = None,
    nx: int | None = None,
    tau: Sequence[float] = (),
    assignments: Sequence[File] = (),
    language: Language = "en",
) -> Summary:
    """The truncation error, orders and stability of a variant's schemes, or of a typed scheme."""
    from grader.authoring.analysis.job import analyze_subject
    from grader.authoring.analysis.typed_scheme import TypedScheme
    from variants.catalogue import Catalogue

    with _in_words(language):
        given = _formulas(values)
        typed = TypedScheme(subject, left, right, pde, left_condition, right_condition, given)
        catalogue = Catalogue(_paths(assignments))
        chosen = _formulas(options)
        return analyze_subject(
            typed, catalogue, part=part, options=chosen, closure=closure, nx=nx, steps=tau
        ).summary


def audit(
    assignment: File, *, assignments: Sequence[File] = (), language: Language = "en"
) -> Audit:
    """The defects of an assignment's variants. It is named by its id or its file."""
    from grader.authoring.assignment_files import audit_assignment

    with _in_words(language):
        return audit_assignment(fspath(assignment), files=_paths(assignments), language=language)


def sheets(
    assignment: File,
    out: File,
    *,
    roster: File | None = None,
    variants: Sequence[str] = (),
    seed: int = 0,
    assignments: Sequence[File] = (),
    language: Language = "en",
) -> Handouts:
    """Write an assignment's sheets, starter kits and answer key into `out`."""
    from grader.authoring.handouts.writing import write_handouts
    from variants.catalogue import Catalogue

    with _in_words(language):
        return write_handouts(
            fspath(assignment),
            Path(out),
            catalogue=Catalogue(_paths(assignments)),
            roster=Path(roster) if roster else None,
            variants=variants,
            seed=seed,
            language=language,
        )


@contextmanager
def _in_words(language: Language) -> Iterator[None]:
    """Make an InputError print as its message. Its `reason` is kept for programs."""
    try:
        yield
    except InputError as error:
        from reports.wording import say

        error.args = (say(error.reason, language),)
        raise


def _paths(files: Sequence[File]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | PathLike) else [Path(file) for file in files]


def _formulas(values: Mapping[str, str | float] | None) -> dict[str, str]:
    formulas = {name: str(value) for name, value in (values or {}).items()}
    if not all(formulas.values()):
        raise InputError(message("intake.bad_value"))
    return formulas
