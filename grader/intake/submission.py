"""One student's work, held in memory so that it can be graded on any worker."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from reference.message import Message


@dataclass(frozen=True)
class Submission:
    """A student's files, with what the instructor and the LMS say of them."""

    #: The student's key in the batch.
    student: str
    #: Contents by relative POSIX path, with archives unpacked. Empty if nothing was handed in.
    files: Mapping[str, bytes]
    #: The name on the roster. Personal parameters may follow from it.
    name: str = ""
    lms_id: str = ""
    #: From the roster or `--variant`; it outranks submission.yaml.
    variant: str | None = None
    #: Personal values of inputs, as formulas. Names that the assignment lacks are passed over.
    parameters: Mapping[str, str] = field(default_factory=dict)
    handed_in: datetime | None = None
    #: The name that Moodle or Canvas gives. It is only ever printed.
    lms_name: str = ""
    #: The instructor's submission.yaml for this student; what it says outranks the student's.
    supplied: bytes | None = None
    #: Remarks on how the work was taken in, for the record.
    notes: tuple[Message, ...] = ()
    #: Why the work could not be taken in at all.
    obstacle: Message | None = None

    @property
    def digest(self) -> str:
        """It changes whenever a file's name or content does."""
        total = hashlib.sha256()
        for path in sorted(self.files):
            total.update(hashlib.sha256(path.encode("utf-8", "backslashreplace")).digest())
            total.update(hashlib.sha256(self.files[path]).digest())
        return total.hexdigest()
