"""Telling which system a download comes from."""

from collections.abc import Collection, Mapping, Sequence

from grader.intake.listing import Listed
from grader.intake.lms import canvas, gradescope, moodle
from grader.intake.lms.label import Label
from reference.message import InputError, message


def is_download(names: Sequence[str]) -> bool:
    """Whether these are the names at the top of some system's download."""
    return gradescope.METADATA in names or any(labels(names, {}))


def labels(
    names: Sequence[str], files: Mapping[str, Listed], known_ids: Collection[str] = ()
) -> list[Label | None]:
    """A label for each name of a download, and None for a name that is not the system's.

    `files` holds Gradescope's metadata, if there is any. Raises InputError if that is damaged.
    """
    if metadata := files.get(gradescope.METADATA):
        if metadata.size > gradescope.MAX_METADATA_MB * 2**20:
            raise InputError(message("intake.bad_metadata", file=gradescope.METADATA))
        submissions = gradescope.labels(metadata.read())
        return [submissions.get(name) for name in names]
    from_moodle = [moodle.label(name) for name in names]
    return from_moodle if any(from_moodle) else canvas.labels(names, known_ids)
