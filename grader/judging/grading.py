"""From one submission to its record: the same steps for `check`, `grade` and the service."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.intake.declared import Declared, fit_to_parts, overlaid, read_declared, read_supplied
from grader.intake.manifest import Manifest
from grader.intake.personal import Reading, readings
from grader.intake.submission import Submission
from grader.intake.variant_id import bare_number, variant_id
from grader.judging.referral import refer_claims, refer_other_values, with_stand_in_claims
from reference.message import InputError, Message, message
from reports.record import Record
from reports.wording import Language
from variants.catalogue import Catalogue
from variants.files.reading import loose
from variants.soundness import require_gradable
from variants.variant import Variant


@dataclass(frozen=True)
class Settings:
    """All that a record depends on, beside the work itself."""

    catalogue: Catalogue = field(default_factory=Catalogue)
    language: Language = "en"
    confined: bool = True
    #: For work whose variant no roster gives; it outranks submission.yaml.
    variant: str | None = None
    #: The assignment that a bare variant number belongs to.
    assignment: str | None = None


def make_settings(
    assignments: Sequence[Path], variant: str | None, language: Language, *, confined: bool
) -> Settings:
    """Settings from a command's options, where `variant` may name just an assignment."""
    catalogue = Catalogue(assignments)
    assignment = catalogue.resolve(str(assignments[0])).id if len(assignments) == 1 else None
    if variant and loose(variant) in map(loose, catalogue.assignment_ids()):
        ids = catalogue.variant_ids(variant)
        assignment, variant = catalogue.assignment(variant).id, ids[0] if len(ids) == 1 else None
    elif variant and (assignment or bare_number(variant) is None):
        chosen = catalogue.variant(variant_id(variant, assignment))
        assignment, variant = chosen.assignment.id, chosen.id
    if variant and bare_number(variant) is None:
        require_gradable(catalogue.variant(variant))
    return Settings(catalogue, language, confined, variant, assignment)


def grade_submission(submission: Submission, settings: Settings) -> Record:
    """The record for any work at all. What cannot be judged is `ungraded`, with a note why."""
    try:
        if submission.obstacle:
            raise InputError(submission.obstacle)
        if not submission.files:
            return blank_record(submission, settings, message("intake.missing"), missing=True)
        return _judge(submission, read_declared(submission), settings)
    except InputError as error:
        return blank_record(submission, settings, error.reason)
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"[:300]
        return blank_record(submission, settings, message("batch.crashed", cause=cause))


def check_submission(submission: Submission, settings: Settings) -> Record:
    """The same record, for someone who can mend the input: what is wrong with it is InputError."""
    if not submission.files:
        raise InputError(message("intake.empty", name=submission.student))
    own = read_declared(submission)
    if own.broken and submission.supplied is None:
        raise InputError(own.broken)
    plain = _variant(submission, overlaid(own, read_supplied(submission)), settings)
    require_gradable(plain)
    settings.catalogue.variant(plain.id, submission.parameters)  # refuses a name that it lacks
    return grade_submission(submission, settings)


def blank_record(
    submission: Submission, settings: Settings, reason: Message, *, missing: bool = False
) -> Record:
    """The record of work that was not handed in, or could not be judged."""
    stated, variant, title = Manifest(), "", {}
    try:
        own = read_declared(submission)
        stated = own.manifest
        found = _variant(submission, own, settings)
        variant, title = found.id, dict(found.assignment.title)
    except Exception:  # the record must be made whatever it was that went wrong
        pass
    record = Record(
        student=submission.student,
        variant=variant,
        score=0,
        state="missing" if missing else "ungraded",
        checks=[],
        language=settings.language,
        title=title,
        confined=settings.confined,
    )
    return _signed(record, submission, stated, [reason])


def _judge(submission: Submission, own: Declared, settings: Settings) -> Record:
    supplied = read_supplied(submission)
    plain = _variant(submission, overlaid(own, supplied), settings)
    require_gradable(plain)
    declared = overlaid(fit_to_parts(own, plain.parts), fit_to_parts(supplied, plain.parts))
    manifest = declared.manifest
    given = {**submission.parameters, **supplied.manifest.parameters}
    choices, remarks = readings(
        replace(submission, parameters=given), manifest, plain, settings.catalogue
    )
    judged = with_stand_in_claims(manifest, plain) if declared.doubt else manifest
    record = _assess_fairly(submission, judged, choices, settings)
    if declared.doubt:
        record = refer_claims(record, manifest, declared.doubt)
    notes = [*filter(None, [declared.broken]), *declared.notes, *remarks]
    if manifest.variant and not _names(manifest.variant, plain):
        notes.append(message("intake.other_variant", stated=manifest.variant, used=plain.id))
    return _signed(record, submission, manifest, notes)


def _variant(submission: Submission, declared: Declared, settings: Settings) -> Variant:
    catalogue, stated = settings.catalogue, declared.manifest.variant
    typed = submission.variant or settings.variant or stated
    if not typed:
        raise InputError(declared.broken or message("intake.no_variant"))
    assignment = settings.assignment
    if assignment is None and stated and bare_number(typed) is not None:
        assignment = catalogue.variant(variant_id(stated, None)).assignment.id
    return catalogue.variant(variant_id(typed, assignment))


def _names(typed: str, variant: Variant) -> bool:
    assignment = variant.assignment.id
    return loose(variant_id(typed, assignment)) in (loose(variant.id), loose(assignment))


def _assess_fairly(
    submission: Submission, manifest: Manifest, choices: Sequence[Reading], settings: Settings
) -> Record:
    """Grade on the due personal values and, if that fails, see whether others were written in."""
    from grader.judging.assess import assess

    def graded(reading: Reading) -> Record:
        return assess(
            submission,
            manifest,
            reading.variant,
            language=settings.language,
            confined=settings.confined,
        )

    def noted(record: Record, note: Message) -> Record:
        return record.model_copy(update={"notes": [note, *record.notes]})

    due, *others = choices
    record = graded(due)
    if due.origin is None:
        return record
    short = {check.kind for check in record.checks if check.status in ("fail", "review")}
    if not short & {"grid", "convergence", "accuracy", "exact"}:
        return noted(record, message("intake.graded_with", origin=due.origin))
    for other in others:
        second = graded(other)
        if other.origin and second.score > record.score:
            values = {"due": due.origin, "used": other.origin}
            if due.assigned:
                reason = message("intake.fits_other_values", **values)
                return noted(refer_other_values(record, second, reason), reason)
            return noted(second, message("intake.graded_with_other", **values))
    return noted(record, message("intake.graded_with_hint", origin=due.origin))


def _signed(
    record: Record, submission: Submission, manifest: Manifest, notes: Sequence[Message]
) -> Record:
    return record.model_copy(
        update={
            "student": submission.student,
            "name": submission.name or submission.lms_name or manifest.student or "",
            "lms_id": submission.lms_id,
            "work_digest": submission.digest if submission.files else "",
            "handed_in": submission.handed_in,
            "notes": [*notes, *submission.notes, *record.notes],
        }
    )
