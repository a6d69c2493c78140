"""Links by mail, through an SMTP server that the test starts on loopback."""

import email
import email.policy
import re
import socket
from contextlib import contextmanager

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.grader.service.running import text_of

PASSWORD = "correct horse"
ROSTER = """name,email,group
Ёлкина Юлия,yu@example.org,A
"Node, Nan",nan@example.org,B
Gone Away,gone@example.org,B
Two Addresses,"a@example.org, b@example.org",B
No Address,,B
"""

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data")


class Inbox:
    def __init__(self, room):
        self.letters, self.room = [], room

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("gone@"):
            return "550 no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if len(self.letters) >= self.room:
            return "452 too many letters"
        letter = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.letters.append((*envelope.rcpt_tos, letter.get_content()))
        return "250 OK"


def knows_password(server, session, envelope, mechanism, login):
    return AuthResult(success=login.password == PASSWORD.encode(), handled=False)


@contextmanager
def mail_server(room=100):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    inbox = Inbox(room)
    options = {"authenticator": knows_password, "auth_require_tls": False, "ready_timeout": 60}
    server = Controller(inbox, "127.0.0.1", port, server_hostname="localhost", **options)
    server.start()
    inbox.port = port
    try:
        yield inbox
    finally:
        server.stop()


def send(course, inbox, query="", **changed):
    fields = {"host": "127.0.0.1", "port": inbox.port, "security": "none", "user": "teacher"}
    fields |= {"password": PASSWORD, "sender": "teacher@example.org"}
    return course.instructor.send_form(f"/instructor/mail{query}", **fields | changed)


def test_each_gets_their_own_working_link_once_and_the_password_is_not_kept(course):
    course.upload("roster", "r.csv", ROSTER.encode())
    with mail_server() as inbox:
        assert "Letters sent: 1" in text_of(send(course, inbox, "?group=A"))
        page = send(course, inbox)
        assert "Letters sent: 0" in text_of(send(course, inbox))
    assert re.search("Letters sent: 1.*Two Addresses.*Gone Away.*No Address", text_of(page))
    assert [address for address, _ in inbox.letters] == ["yu@example.org", "nan@example.org"]
    for (_, letter), name in zip(inbox.letters, ("Ёлкина Юлия", "Node, Nan"), strict=True):
        assert name in course.user(re.search(r"http\S+", letter)[0]).read("/student")
    assert "2 of 5" in course.instructor.read("/instructor/setup")

    kept = [path.read_bytes() for path in (course.log, *course.data.iterdir()) if path.is_file()]
    kept += [page.content, course.instructor.send_form("/instructor/backup").content]
    assert not any(PASSWORD.encode() in content for content in kept)


def test_a_wrong_password_or_encryption_is_explained_and_nothing_is_sent(course):
    course.upload("roster", "r.csv", ROSTER.encode())
    with mail_server() as inbox:
        for password in ("wrong horse", "пароль"):
            refused = send(course, inbox, password=password)
            assert 'name="password" aria-invalid' in refused.text
            assert password not in refused.text
        assert "STARTTLS extension not supported" in send(course, inbox, security="starttls").text
    assert inbox.letters == []


def test_a_mailing_that_the_server_cuts_short_is_taken_up_again(course):
    course.upload("roster", "r.csv", ROSTER.encode())
    with mail_server(room=1) as inbox:
        assert "452 too many letters" in text_of(send(course, inbox))
        inbox.room = 100
        send(course, inbox)
    assert [address for address, _ in inbox.letters] == ["yu@example.org", "nan@example.org"]
