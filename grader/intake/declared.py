"""What a submission declares: its submission.yaml, found, read and fitted to the variant."""

import difflib
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from grader.intake.filenames import base_name
from grader.intake.manifest import ONLY_PART, Claims, Manifest, Recipe, is_manifest
from grader.intake.manifest_text import read_heading, read_manifest
from grader.intake.submission import Submission
from reference.message import InputError, Message, message
from variants.files.decoding import decode

#: Likeness (difflib's ratio) from which a name is taken for a part's. It lets `crank_nicholson`
#: through, and keeps `explicit` and `implicit` (0.75) apart.
SAME_PART = 0.85

Entry = TypeVar("Entry", Claims, Recipe)


@dataclass(frozen=True)
class Declared:
    manifest: Manifest
    notes: tuple[Message, ...] = ()
    #: Why the file, or all but its heading, could not be read.
    broken: Message | None = None
    #: Why a claim that seems to be missing may have been made after all.
    doubt: Message | None = None


def read_declared(submission: Submission) -> Declared:
    """The student's own file. What is wrong with it is reported in the result, not raised."""
    paths = _candidates(submission.files)
    if not paths:
        return Declared(Manifest())
    path, content = paths[0], submission.files[paths[0]]
    try:
        if any(submission.files[other] != content for other in paths):
            raise InputError(message("intake.two_manifests", files=", ".join(paths)))
        manifest = read_manifest(content, path)
    except InputError as error:
        manifest = read_heading(content, path) if len(paths) == 1 else Manifest()
        return Declared(manifest, broken=error.reason, doubt=error.reason)
    notes = [message("intake.ignored_key", file=path, key=key) for key in manifest.ignored]
    if not is_manifest(path):
        notes.append(message("intake.taken_as_manifest", file=path))
    return Declared(manifest, tuple(notes))


def read_supplied(submission: Submission) -> Declared:
    """The instructor's file for this student. Raises InputError."""
    if submission.supplied is None:
        return Declared(Manifest())
    name = f"supplied/{submission.student}.yaml"
    manifest = read_manifest(submission.supplied, name)
    notes = [message("intake.ignored_key", file=name, key=key) for key in manifest.ignored]
    return Declared(manifest, (message("intake.supplied"), *notes))


def _candidates(files: Mapping[str, bytes]) -> list[str]:
    """The outermost files of that name or, failing any, other YAML files that hold its keys."""
    paths = [path for path in files if is_manifest(path)] or [
        path
        for path, content in files.items()
        if re.search(r"(\.ya?ml(\.txt)?|^submission(\.txt)?)$", base_name(path), re.IGNORECASE)
        and re.search(r"^(variant|claims) *:", decode(content), re.IGNORECASE | re.MULTILINE)
    ]
    outermost = min((path.count("/") for path in paths), default=0)
    return sorted(path for path in paths if path.count("/") == outermost)


def fit_to_parts(declared: Declared, parts: Collection[str]) -> Declared:
    """File the claims and recipes under the parts' true names."""
    claims, claim_notes, lost = _by_part(declared.manifest.claims, parts, "claims")
    given = declared.manifest.parts
    of_parts = {name: recipe for name, recipe in given.items() if _letters(name) != "exact"}
    recipes, recipe_notes, _ = _by_part(of_parts, parts, "parts")
    for name in given.keys() - of_parts.keys():
        recipes["exact"] = given[name]
    return replace(
        declared,
        manifest=declared.manifest.model_copy(update={"claims": claims, "parts": recipes}),
        notes=(*declared.notes, *claim_notes, *recipe_notes),
        doubt=declared.doubt or lost,
    )


def _by_part(
    entries: Mapping[str, Entry], parts: Collection[str], key: str
) -> tuple[dict[str, Entry], list[Message], Message | None]:
    """The entries that have a part, remarks on the names, and the remark on one that has none."""
    filed = {name: entry for name, entry in entries.items() if name in parts}
    notes: list[Message] = []
    lost = None
    for name, entry in entries.items():
        if name in parts:
            continue
        free = {_letters(part): part for part in parts if part not in filed}
        alike = difflib.get_close_matches(_letters(name), free, cutoff=SAME_PART)
        if _letters(name) in free:
            filed[free[_letters(name)]] = entry
        elif name == ONLY_PART and len(parts) == 1:
            filed[next(iter(parts))] = entry
        elif len(alike) == 1:
            filed[free[alike[0]]] = entry
            notes.append(message("intake.part_respelt", key=key, name=name, part=free[alike[0]]))
        else:
            wording = "intake.part_unnamed" if name == ONLY_PART else "intake.part_unknown"
            lost = message(wording, key=key, name=name, parts=", ".join(parts))
            notes.append(lost)
    return filed, notes, lost


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def overlaid(own: Declared, supplied: Declared) -> Declared:
    """The student's declarations, with the instructor's in place of those that both make."""
    under, over = own.manifest, supplied.manifest
    claims = {
        part: under.claims.get(part, claim).model_copy(update=claim.model_dump(exclude_none=True))
        for part, claim in over.claims.items()
    }
    manifest = Manifest(
        student=over.student or under.student,
        variant=over.variant or under.variant,
        parameters=under.parameters,
        claims=under.claims | claims,
        parts=under.parts | over.parts,
    )
    return Declared(
        manifest,
        own.notes + supplied.notes,
        own.broken,
        supplied.doubt or (None if claims else own.doubt),
    )
