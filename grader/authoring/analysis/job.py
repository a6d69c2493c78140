"""Analyse the schemes of a variant, or a typed one."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from grader.authoring.analysis.summary import Summary, summarise
from grader.authoring.analysis.typed_scheme import TypedScheme, read_scheme, unit_data
from reference.message import InputError, Message, message
from reference.problems.problem import Data
from reference.schemes.scheme import Scheme
from reference.theory.step_limits import StepLimits, step_limits
from reference.theory.truncation import scheme_truncation
from reports.blocks import Document, Section
from reports.documents.derivation.brief import SAMPLE_GRID
from reports.documents.derivation.steps import problem_section, sections, telling_steps
from reports.documents.statement import in_each_language, statement
from variants.catalogue import Catalogue
from variants.options import choosing
from variants.soundness import require_solvable
from variants.variant import Variant

#: The grid of the numerical part: wide enough for any stencil, and small enough for the dense
#: eigenvalue problems to take seconds.
MIN_INTERVALS, MAX_INTERVALS = 8, 400


@dataclass(frozen=True)
class Analysis:
    """The results as data, and their derivation step by step."""

    summary: Summary
    document: Document


def analyze_subject(
    typed: TypedScheme,
    catalogue: Catalogue,
    *,
    part: str | None = None,
    closure: str | None = None,
    nx: int | None = None,
    steps: Sequence[float] = (),
    options: Mapping[str, str] = {},
) -> Analysis:
    """`typed.interior` is an equation, or the id of a variant, whose inputs `typed.values` set."""
    if any(mark in typed.interior for mark in "=[("):
        if part or closure:
            raise InputError(message("analyze.only_for_variant"))
        if options:
            raise InputError(message("analyze.option_for_variant"))
        return analyze_typed(typed, nx=nx, steps=steps)
    if typed != TypedScheme(typed.interior, values=typed.values):
        raise InputError(message("analyze.only_for_typed"))
    variant = catalogue.variant(typed.interior, typed.values)
    variant = choosing(variant, options, part and part.replace("-", "_"))
    return analyze_variant(variant, part=part, closure=closure, nx=nx, steps=steps)


def analyze_variant(
    variant: Variant,
    *,
    part: str | None = None,
    closure: str | None = None,
    nx: int | None = None,
    steps: Sequence[float] = (),
) -> Analysis:
    """Every part, or one. `closure` replaces the course's own at the ends or the interface.

    Numbers are for `nx` intervals and the time `steps`: by default, those of the prescribed runs.
    """
    require_solvable(variant)
    if part is not None and part.replace("-", "_") not in variant.parts:
        known = ", ".join(variant.parts)
        raise InputError(message("analyze.no_part", part=part[:40], id=variant.id, known=known))
    names = list(variant.parts) if part is None else [part.replace("-", "_")]
    shown = [Section(title=message("analyze.problem"), blocks=statement(variant))]
    schemes = []
    for name in names:
        runs = [run for run in variant.parts[name].runs if run.nx <= MAX_INTERVALS]
        intervals = (
            nx if nx is not None else max(runs[0].nx if runs else SAMPLE_GRID, MIN_INTERVALS)
        )
        limits = _limits(_scheme(variant, name, closure), variant.data, intervals)
        counts = [run.nt for run in runs if run.nt and run.nx == intervals]
        prescribed = [limits.grid.number(variant.form.end_time) / count for count in counts]
        taken = _steps(limits, steps or prescribed)
        schemes.append(summarise(name, limits, taken))
        for section in sections(limits, taken):
            title = message("analyze.of_part", part=name, title=section.title)
            shown.append(Section(title=title, blocks=section.blocks) if len(names) > 1 else section)
    subtitle = message(
        "analyze.subtitle",
        id=variant.id,
        title=in_each_language(variant.assignment.title),
        parts=", ".join(names),
    )
    document = Document(title=message("analyze.title"), subtitle=subtitle, sections=shown)
    return Analysis(Summary(variant=variant.id, schemes=schemes), document)


def analyze_typed(
    typed: TypedScheme, *, nx: int | None = None, steps: Sequence[float] = ()
) -> Analysis:
    """Numbers are for `nx` intervals and the time `steps`, with 1 for each input that is left."""
    scheme = read_scheme(typed)
    data = unit_data(scheme)
    limits = _limits(scheme, data, SAMPLE_GRID if nx is None else nx)
    taken = _steps(limits, steps)
    ends = not scheme.problem.periodic
    problem = problem_section(scheme.problem, _assumptions(typed, scheme, data), ends=ends)
    document = Document(
        title=message("analyze.title"), sections=[problem, *sections(limits, taken)]
    )
    return Analysis(Summary(variant=None, schemes=[summarise(None, limits, taken)]), document)


def _scheme(variant: Variant, part: str, closure: str | None) -> Scheme:
    family, method = variant.family, variant.parts[part].method
    known = dict.fromkeys([*family.closures, *family.interfaces])
    if closure is not None and closure not in known:
        raise InputError(
            message("analyze.no_closure", closure=closure[:40], known=", ".join(known))
        )
    if closure is not None and closure in family.closures:
        method = replace(method, closure=closure)
    if closure is not None and closure in family.interfaces:
        method = replace(method, interface=closure)
    return family.scheme(variant.form, method)


def _limits(scheme: Scheme, data: Data, nx: int) -> StepLimits:
    if not MIN_INTERVALS <= nx <= MAX_INTERVALS:
        raise InputError(message("analyze.intervals", least=MIN_INTERVALS, most=MAX_INTERVALS))
    return step_limits(scheme, data, nx)


def _steps(limits: StepLimits, asked: Sequence[float]) -> list[float]:
    if not all(0 < step < math.inf for step in asked):
        raise InputError(message("analyze.step"))
    sound = scheme_truncation(limits.scheme).consistency != "inconsistent" and limits.defined
    return list(asked or telling_steps(limits)) if sound and limits.scheme.problem.transient else []


def _assumptions(typed: TypedScheme, scheme: Scheme, data: Data) -> list[Message]:
    remarks = [] if typed.equation else [message("analyze.inferred")]
    if scheme.problem.planar:
        remarks.append(message("analyze.no_sides"))
    elif not (typed.left or typed.right):
        remarks.append(message("analyze.no_ends"))
    elif not (typed.left and typed.right):
        remarks.append(message("analyze.one_end"))
    names = ", ".join(name for name in data if "'" not in name and name != "T")
    return [*remarks, message("analyze.units", names=names)]
