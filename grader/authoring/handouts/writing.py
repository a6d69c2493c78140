"""Write an assignment's sheets, starter kits and answer key into a folder."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from grader.authoring.handouts.dealing import Hand, deal_hands, roster_csv, variant_of
from grader.authoring.handouts.key import answer_key
from grader.authoring.handouts.student_file import student_file
from grader.batch.output import file_stems
from grader.intake.listing import read_file
from grader.intake.roster import read_roster
from reference.message import InputError, Message, message
from reports.blocks import Document
from reports.documents.sheets.kit import starter_kit, zipped
from reports.documents.sheets.sheet import sheet
from reports.files import write_atomically
from reports.render import pdf
from reports.render.html import document_html, documents_html
from reports.wording import Language
from variants.audit import audit
from variants.catalogue import Catalogue
from variants.soundness import beyond_judging, require_solvable
from variants.variant import Variant


@dataclass(frozen=True)
class Handouts:
    """The files written. Pages are HTML where PDFs cannot be made."""

    sheets: tuple[Path, ...]
    kits: tuple[Path, ...]
    to_print: Path
    answer_key: Path
    #: The roster with everyone's variant, to grade by; None if none was given.
    roster: Path | None
    notes: tuple[Message, ...]


def write_handouts(
    assignment: str,
    out: Path,
    *,
    catalogue: Catalogue,
    roster: Path | None = None,
    variants: Sequence[str] = (),
    seed: int = 0,
    language: Language = "en",
) -> Handouts:
    """For each variant, or each student of the roster. `assignment` is an id or a file."""
    task = catalogue.resolve(assignment)
    chosen = dict.fromkeys(variant_of(typed, task, catalogue) for typed in variants)
    deck = list(chosen) or catalogue.variant_ids(task)
    if not deck:
        raise InputError(message("variants.none_to_deal"))
    dealt = out / "instructor" / "roster.csv"
    notes = list(filter(None, [pdf.unavailable()]))
    if roster is None:
        hands = [Hand(catalogue.variant(id_)) for id_ in deck]
    else:
        earlier = _earlier(dealt)
        listed = read_roster(read_file(roster), str(roster))
        notes += listed.doubts
        hands = deal_hands(listed.students, deck, earlier, seed, catalogue)
        if kept := sum(earlier.get(hand.key) == hand.variant.id for hand in hands):
            notes.append(message("sheet.kept", kept=kept, file=str(dealt)))
    notes += _checked(hands, catalogue)
    if roster:
        write_atomically(dealt, roster_csv(hands, ";" if language == "ru" else ","))
    sheets, kits, to_print = _write_students(hands, out, catalogue, language)
    key = _write_joined(_keys(hands), out / "instructor" / "answer-key.pdf", language)
    return Handouts(sheets, kits, to_print, key, dealt if roster else None, tuple(notes))


def _checked(hands: Sequence[Hand], catalogue: Catalogue) -> list[Message]:
    """Refuse a variant that cannot be solved, and give the warnings about the others."""
    variants = list(dict.fromkeys(hand.variant for hand in hands))
    for variant in variants:
        require_solvable(variant)
    reading = catalogue.reading(variants[0].assignment.id) if variants else None
    found = audit(reading, {variant.id for variant in variants}) if reading else ()
    notes = [
        message("sheet.finding", variant=one.variant, kind=one.kind, reason=one.reason)
        for one in chain.from_iterable(found)
        if not one.accepted
    ]
    if reason := next(filter(None, map(beyond_judging, variants)), None):
        notes.append(message("sheet.no_self_check", reason=reason))
    return notes


def _earlier(dealt: Path) -> dict[str, str]:
    students = read_roster(read_file(dealt), str(dealt)).students if dealt.is_file() else ()
    return {student.key: student.variant for student in students if student.variant}


def _write_students(
    hands: Sequence[Hand], out: Path, catalogue: Catalogue, language: Language
) -> tuple[tuple[Path, ...], tuple[Path, ...], Path]:
    stems = file_stems([hand.key for hand in hands])
    documents, sheets, kits = {}, {}, []
    for hand in hands:
        stem, own = stems[hand.key], student_file(hand.variant, catalogue)
        documents[stem] = sheet(hand.variant, hand.name, own_file=own is not None)
        page = document_html(documents[stem], language)
        sheets[stem] = pdf.save(page, out / "sheets" / f"{stem}.pdf")
        kits.append(out / "kits" / f"{stem}.zip")
        kit = starter_kit(hand.variant, hand.name, language, assignment_file=own)
        write_atomically(kits[-1], zipped(kit))
    to_print = _write_joined(documents, out / "all-sheets.pdf", language, printed=sheets)
    return tuple(sheets.values()), tuple(kits), to_print


def _keys(hands: Sequence[Hand]) -> dict[str, Document]:
    """One for each task that differs from the others, by its title."""
    holders: dict[Variant, list[str]] = defaultdict(list)
    for hand in hands:
        holders[hand.variant] += filter(None, [hand.name])
    keys = {}
    for variant in sorted(holders, key=lambda variant: (len(variant.id), variant.id)):
        title = ", ".join([variant.id, *map(" = ".join, variant.personal.items())])
        keys[title] = answer_key(variant, holders[variant])
    return keys


def _write_joined(
    documents: Mapping[str, Document],
    path: Path,
    language: Language,
    printed: Mapping[str, Path] | None = None,
) -> Path:
    """Each is laid out alone, so that a large class needs no more memory than a small one."""
    if pdf.unavailable():
        return pdf.save(documents_html(list(documents.values()), language), path)
    pdfs = {
        title: printed[title].read_bytes() if printed else pdf.to_pdf(document_html(each, language))
        for title, each in documents.items()
    }
    write_atomically(path, pdf.joined(pdfs, two_sided=printed is not None))
    return path
