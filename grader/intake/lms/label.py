"""What a system says of one file or folder in its download."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from reports.people import Person


@dataclass(frozen=True)
class Label:
    """Whose a file or folder is. The files of one submission have the same `owner`."""

    system: Literal["moodle", "canvas", "gradescope"]
    #: The name of a student or of a team; in Gradescope, of the submission's folder.
    name: str
    #: In Moodle the participant's id, or a team's; in Canvas the id of the user who handed it in.
    lms_id: str = ""
    #: The name that the student gave the file; empty for a folder.
    file: str = ""
    late: bool = False
    #: Gradescope alone names everybody who handed it in, and says when.
    submitters: tuple[Person, ...] = ()
    handed_in: datetime | None = None

    @property
    def owner(self) -> str:
        """Unique in the download."""
        return f"{self.name}_{self.lms_id}" if self.lms_id else self.name
