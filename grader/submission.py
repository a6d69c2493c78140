"""One student's work, held in memory so that it can be graded on any worker."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True)
class Submission:
    #: The student's key in the batch.
    student: str
    #: Contents by relative POSIX path, with archives unpacked. Empty if nothing was handed in.
    files: Mapping[str, bytes]
    name: str = ""
    lms_id: str = ""
    #: From the roster or `--variant`; it outranks submission.yaml.
    variant: str | None = None
    #: Personal values of inputs, as formulas.
    parameters: Mapping[str, str] = field(default_factory=dict)
    handed_in: datetime | None = None

    @property
    def digest(self) -> str:
        total = hashlib.sha256()
        for path in sorted(self.files):
            total.update(hashlib.sha256(path.encode("utf-8", "backslashreplace")).digest())
            total.update(hashlib.sha256(self.files[path]).digest())
        return total.hexdigest()
