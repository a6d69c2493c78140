"""What holds for the whole course: its time zone, its mail server and its own assignment files."""

from dataclasses import dataclass
from sqlite3 import Connection
from typing import Literal
from zoneinfo import ZoneInfo

from pydantic import BaseModel, ConfigDict


class MailServer(BaseModel):
    """The instructor's SMTP server. Its password is typed for each sending, and never stored."""

    model_config = ConfigDict(frozen=True)

    host: str = ""
    port: int = 587
    security: Literal["starttls", "tls", "none"] = "starttls"
    user: str = ""
    #: The address that the mail comes from.
    sender: str = ""


@dataclass(frozen=True)
class Course:
    """The one row of `course`."""

    #: Random: it tells the cookies of two services on one host apart.
    id: str
    #: An IANA name. Empty for the server's own zone.
    time_zone: str
    #: The lab that is meant where an address names none.
    current_lab: int
    mail_server: MailServer

    @property
    def zone(self) -> ZoneInfo | None:
        """None for the server's own."""
        return ZoneInfo(self.time_zone) if self.time_zone else None


def read(db: Connection) -> Course:
    """The course as it stands."""
    row = db.execute("SELECT * FROM course").fetchone()
    return Course(**{**row, "mail_server": MailServer.model_validate_json(row["mail_server"])})


def save(db: Connection, course: Course) -> None:
    """Store a change."""
    db.execute(
        "UPDATE course SET time_zone = ?, current_lab = ?, mail_server = ?",
        (course.time_zone, course.current_lab, course.mail_server.model_dump_json()),
    )


def assignment_files(db: Connection) -> dict[str, tuple[str, bytes]]:
    """The name and content of each of the instructor's own files, by assignment."""
    rows = db.execute("SELECT assignment, name, content FROM assignment_files ORDER BY 1")
    return {assignment: (name, content) for assignment, name, content in rows}


def save_assignment_file(db: Connection, assignment: str, name: str, content: bytes) -> None:
    """It replaces an earlier file of the same assignment."""
    db.execute("REPLACE INTO assignment_files VALUES (?, ?, ?)", (assignment, name, content))
