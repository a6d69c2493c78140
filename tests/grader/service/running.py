"""The real service on loopback, and its users."""

import base64
import csv
import html
import io
import re
import sqlite3
import subprocess
import time
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta

import httpx

from tests.command import EXECUTABLE

#: Not a measure of speed: only so that a test fails instead of hanging.
PATIENCE_SECONDS = 240

#: The course's scheme for `robin`, with the sign of the right end left open.
SWEEP = """
def solve(k, q, f, delta1, eps1, delta2, eps2, L):
    h = 1 / L
    rows = [(0, -k(0) - delta1 * h, k(0), -eps1 * h)]
    for i in range(1, L):
        west, east = k((i - 0.5) * h), k((i + 0.5) * h)
        rows.append((west, -west - east - q(i * h) * h * h, east, -f(i * h) * h * h))
    rows.append((k(1), -k(1) SIGN delta2 * h, 0, -eps2 * h))
    ahead = [(0, 0)]
    for a, b, c, d in rows:
        pivot = b + a * ahead[-1][0]
        ahead.append((-c / pivot, (d - a * ahead[-1][1]) / pivot))
    u = [0]
    for alpha, beta in reversed(ahead[1:]):
        u.append(alpha * u[-1] + beta)
    return u[:0:-1]
"""
RIGHT = SWEEP.replace("SIGN", "-").encode()
WRONG = SWEEP.replace("SIGN", "+").encode()
#: It is graded at once, for tests that are not about the mark.
IDLE = b"answer = 42\n"


class User(httpx.Client):
    """A browser without JavaScript."""

    def __init__(self, url, link=None):
        super().__init__(
            base_url=url, follow_redirects=True, timeout=PATIENCE_SECONDS, trust_env=False,
            verify=False,  # there is no TLS here, and loading the certificates is slow
        )  # fmt: skip
        self.link, self.csrf = link, ""
        if link:
            self.csrf = re.search(r'name="csrf" value="(\w+)"', self.get(link).text)[1]
            self.bearer = {"Authorization": f"Bearer {link.rpartition('/')[2]}"}

    def send_form(self, path, /, files=None, **fields):
        return self.post(path, data={"csrf": self.csrf, **fields}, files=files)

    def read(self, path):
        return text_of(self.get(path).raise_for_status())

    def submit(self, files, lab=0, **fields):
        named = [("files", item) for item in files.items()]
        path = f"/api/v1/attempts?lab={lab}" if lab else "/api/v1/attempts"
        return self.post(path, headers=self.bearer, files=named, data=fields)

    def hand_in(self, program=RIGHT, lab=0, **fields):
        """The result of a program that is handed in at once."""
        answer = self.submit({"solver.py": program}, lab, hand_in="true", **fields)
        return self.result(answer.raise_for_status().json()["number"])

    def press(self, page, button, **fields):
        """Send the first form of a page that has this button, with its hidden fields."""
        forms = re.findall(r'(?s)<form method="post" action="([^"]+)"(.*?)</form>', page.text)
        action, form = next(each for each in forms if f">{button}</button>" in each[1])
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form))
        return self.post(html.unescape(action), data=hidden | fields).raise_for_status()

    def fetch(self, number):
        return self.get(f"/api/v1/attempts/{number}", headers=self.bearer).raise_for_status().json()

    def result(self, number):
        wait_until(lambda: self.fetch(number)["state"] == "done")
        return self.fetch(number)


class Service:
    def __init__(self, process, link, data, log):
        self.process, self.link, self.data, self.log = process, link, data, log
        self.url = link.partition("/link/")[0]
        self.users = []

    def user(self, link=None):
        self.users.append(User(self.url, link))
        return self.users[-1]

    def upload(self, path, name, content):
        return self.instructor.send_form(f"/instructor/{path}", {"file": (name, content)})

    def enrol(self, name, variant="robin-4"):
        """The new student, signed in, with the address of their page at the instructor's desk."""
        self.upload(
            "roster", "r.csv", f"name,variant\n{name},{variant}".encode()
        ).raise_for_status()
        return self.student(name)

    def student(self, name):
        """The student with this key or address."""
        [row] = [row for row in self.links().values() if name in (row["student"], row["email"])]
        student = self.user(row["link"])
        with self.database() as db:
            query = "SELECT id FROM students WHERE key = ?"
            (student.id,) = db.execute(query, (row["student"],)).fetchone()
        student.desk = f"/instructor/students/{student.id}"
        return student

    def add_lab(self, assignment, feedback=None):
        """Its id. It becomes the current lab."""
        page = self.instructor.send_form("/instructor/assignment", assignment=assignment)
        if feedback:
            self.instructor.send_form("/instructor/feedback", feedback=feedback).raise_for_status()
        return int(page.raise_for_status().url.params["lab"])

    def assistant(self, name, *groups):
        """A new assistant, signed in."""
        ticked = {f"group:{group}": "on" for group in groups}
        page = self.instructor.send_form("/instructor/assistants", name=name, **ticked)
        return self.user(re.search(r'value="(http[^"]+)"', page.text)[1])

    def database(self):
        return closing(sqlite3.connect(self.data / "gridmark.sqlite3", isolation_level=None))

    def finish_grading(self):
        with self.database() as db:
            wait_until(lambda: not db.execute("SELECT 1 FROM jobs").fetchall())

    def fill(self, worksheet, user=None, query="", **fields):
        """An LMS's gradebook, with the marks in it."""
        files = {"file": ("Grades.csv", worksheet.encode())}
        page = (user or self.instructor).send_form(
            f"/instructor/export/lms{query}", files, **fields
        )
        content = re.search(r'text/csv;base64,([^"]+)', page.raise_for_status().text)[1]
        return base64.b64decode(content).decode("utf-8-sig")

    def links(self):
        return by_student(self.instructor.send_form("/instructor/links.csv"))

    def gradebook(self, lab=0):
        return by_student(self.instructor.get(f"/instructor/export/gradebook.csv?lab={lab}"))


@contextmanager
def serving(data, *options):
    log = data.with_name(f"{data.name}.log")
    command = [EXECUTABLE, "serve", "--data", data, "--port", "0", *options]
    with (
        log.open("a") as errors,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=errors, encoding="utf-8"
        ) as process,
    ):
        service = None
        try:
            link = re.search(r"http\S+", process.stdout.readline())
            assert link, log.read_text()
            service = Service(process, link[0], data, log)
            service.instructor = service.user(service.link)
            yield service
        finally:
            for user in service.users if service else []:
                user.close()
            process.terminate()


def in_days(days):
    """A time in UTC, as a form sends it."""
    return f"{datetime.now(UTC) + timedelta(days=days):%Y-%m-%dT%H:%M}"


def set_times(service, **days):
    times = {name: in_days(count) for name, count in days.items()}
    return service.instructor.send_form("/instructor/due", time_zone="UTC", penalty="10", **times)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.3)


def text_of(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def by_student(response):
    rows = csv.DictReader(io.StringIO(response.raise_for_status().content.decode("utf-8-sig")))
    return {row["student"]: row for row in rows}
