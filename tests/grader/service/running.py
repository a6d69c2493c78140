"""The real service on loopback, and its users."""

import csv
import html
import io
import re
import subprocess
import time
from contextlib import contextmanager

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

    def send_form(self, path, files=None, **fields):
        return self.post(path, data={"csrf": self.csrf, **fields}, files=files)

    def read(self, path):
        return text_of(self.get(path).raise_for_status())

    def submit(self, files, **fields):
        named = [("files", item) for item in files.items()]
        return self.post("/api/v1/attempts", headers=self.bearer, files=named, data=fields)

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
        student = self.user(self.links()[name]["link"])
        table = self.instructor.get("/instructor").text
        student.desk = re.search(rf'href="([^"]+)">{re.escape(name)}<', table)[1]
        return student

    def links(self):
        return by_student(self.instructor.send_form("/instructor/links.csv"))

    def gradebook(self):
        return by_student(self.instructor.get("/instructor/export/gradebook.csv"))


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
