"""Sending students their links through the instructor's SMTP server."""

import smtplib
import ssl
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from email.errors import HeaderParseError
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import formatdate, make_msgid

from grader.service.receipt import Receipt
from grader.service.store import access, students
from grader.service.store.course import MailServer
from grader.service.store.database import Database, now
from grader.service.store.students import Enrolled
from reference.message import InputError, Message, message
from reports.phrasing import words
from reports.wording import Language

#: For each answer of the server. Some wait for a few seconds on purpose before they greet.
TIMEOUT_SECONDS = 30

_LOOPBACK = ("localhost", "127.0.0.1", "::1")
#: The server will not take this one letter, and the connection is still good.
_REFUSALS = (smtplib.SMTPRecipientsRefused, smtplib.SMTPNotSupportedError)


def is_address(text: str) -> bool:
    """Whether the text is one e-mail address and nothing else.

    >>> is_address("ann@example.org"), is_address("ann@example.org, bo@example.org")
    (True, False)
    """
    try:
        return bool(Address(addr_spec=text).domain)
    except (ValueError, IndexError, HeaderParseError):
        return False


def mail_links(
    database: Database,
    server: MailServer,
    password: str,
    recipients: Sequence[Enrolled],
    *,
    link: Callable[[str], str],
    language: Language,
) -> Receipt:
    """Send each a new link of their own. Raises InputError if the server cannot be used at all."""
    sent = 0
    failed = [student for student in recipients if not is_address(student.email)]
    warnings: list[Message] = []
    with closing(_connected(server, password)) as connection:
        for student in [each for each in recipients if each not in failed]:
            with database.writing() as db:
                key = access.issue_link(db, access.Person(student.id))
            try:
                connection.send_message(_letter(server, student, link(key), language))
            except OSError as error:
                with database.writing() as db:
                    access.withdraw_link(db, key)
                if not isinstance(error, _REFUSALS):
                    warnings.append(message("desk.mail_stopped", cause=_cause(error)))
                    break
                failed.append(student)
            else:
                _note_mailed(database, student.id)
                sent += 1
        with suppress(OSError):
            connection.quit()
    if failed:
        names = "; ".join(student.label for student in failed)
        warnings.append(message("desk.mail_refused", students=names))
    return Receipt([message("desk.mailed", count=sent)], warnings)


def _connected(server: MailServer, password: str) -> smtplib.SMTP:
    if server.user and server.security == "none" and server.host not in _LOOPBACK:
        raise InputError(message("desk.mail_in_clear"))
    connection: smtplib.SMTP | None = None
    try:
        if server.security == "tls":
            context = ssl.create_default_context()
            connection = smtplib.SMTP_SSL(
                server.host, server.port, timeout=TIMEOUT_SECONDS, context=context
            )
        else:
            connection = smtplib.SMTP(server.host, server.port, timeout=TIMEOUT_SECONDS)
        if server.security == "starttls":
            connection.starttls(context=ssl.create_default_context())
        if server.user:
            connection.login(server.user, password)
    except (OSError, UnicodeError) as error:
        if connection:
            connection.close()
        if isinstance(error, smtplib.SMTPAuthenticationError | UnicodeEncodeError):
            raise InputError(message("desk.mail_login", host=server.host)) from None
        reason = message("desk.mail_server_failed", host=server.host, cause=_cause(error))
        raise InputError(reason) from None
    return connection


def _letter(server: MailServer, student: Enrolled, link: str, language: Language) -> EmailMessage:
    name = " ".join((student.name or student.key).split())
    letter = EmailMessage()
    letter["From"] = Address(addr_spec=server.sender)
    letter["To"] = Address(name, addr_spec=student.email)
    letter["Subject"] = words(message("desk.letter_subject"), language)
    letter["Date"] = formatdate()
    letter["Message-ID"] = make_msgid(domain=server.sender.rpartition("@")[2])
    text = words(message("desk.letter", name=name, link=link), language)
    letter.set_content(text, cte="quoted-printable")
    return letter


def _note_mailed(database: Database, student: int) -> None:
    with database.writing() as db:
        if stored := students.find(db, student):
            students.save(db, replace(stored, mailed=now()))


def _cause(error: Exception) -> str:
    if isinstance(error, smtplib.SMTPResponseException):
        said = error.smtp_error
        text = said.decode(errors="replace") if isinstance(said, bytes) else said
        return f"{error.smtp_code} {text}"
    return str(error) or type(error).__name__
