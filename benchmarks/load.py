"""A course on its last deadline, against a service that this starts on loopback and then stops.

Every student first hands in each earlier lab, untimed. Then they all come for the last one: each
opens their link and their sheet, uploads, watches the progress page as a browser does, reads the
report and hands in. Meanwhile the instructor watches the class table and the term's gradebook.
"""

import argparse
import csv
import re
import statistics
import subprocess
import sysconfig
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import httpx

from benchmarks.markdown import table
from benchmarks.speed.rod_class import rod_class

GRIDMARK = Path(sysconfig.get_path("scripts")) / "gridmark"
#: The last lab is the one that is timed, and the others come before it.
EARLIER_LABS = ("robin", "periodic", "interface", "heat", "pulse", "slab")
LAST_LAB = "rod"
#: The earlier labs only fill the course, so their work is what is quickest to grade.
EARLIER_WORK = [("files", ("solver.py", b"answer = 42\n"))]
GROUP_SIZE = 25
#: As often as a page that shows progress asks.
POLL_SECONDS = 1.5
#: The instructor opens the term's gradebook once for so many looks at the class table.
TERM_EVERY = 10
#: An upload that has no report this long after the last one was due counts as lost.
PATIENCE_SECONDS = 600
#: What a page may take at the 95th percentile.
TARGET_MS = 300

Times = dict[str, list[float]]


class Browser(httpx.Client):
    """It notes how long each kind of page took, with any redirect that led to it."""

    def __init__(self, link: str, times: Times) -> None:
        # There is no TLS here, and loading certificates would take the server's CPU.
        super().__init__(follow_redirects=True, timeout=60, trust_env=False, verify=False)
        self.base_url, self.times, self.csrf = link.partition("/link/")[0], times, ""
        self.csrf = re.findall(r'name="csrf" value="(\w+)"', self.open("Sign in", link))[0]

    def open(self, kind: str, path: str, files: list | None = None, **fields: str) -> str:
        """The page's text. With `files`, even none, it is a form that is sent."""
        start = time.perf_counter()
        if files is None:
            page = self.get(path)
        else:
            page = self.post(path, data={"csrf": self.csrf, **fields}, files=files)
        kind = "Progress" if kind == "Report" and "data-live" in page.text else kind
        self.times[kind].append(1000 * (time.perf_counter() - start))
        return page.raise_for_status().text.lstrip("\ufeff")


def set_up(instructor: Browser, names: list[str], labs: int) -> dict[str, str]:
    """Enrol the students, fill the earlier labs and add the last. Gives each student's link."""
    rows = (f"{name},{number // GROUP_SIZE + 1}" for number, name in enumerate(names))
    roster = "\n".join(["name,group", *rows])
    instructor.open("", "/instructor/roster", [("file", ("roster.csv", roster))])
    sheet = csv.DictReader(instructor.open("", "/instructor/links.csv", []).splitlines())
    links = {row["student"]: row["link"] for row in sheet}
    for assignment in EARLIER_LABS[: labs - 1]:
        instructor.open("", "/instructor/assignment", [], assignment=assignment)
        for link in links.values():
            key = {"Authorization": f"Bearer {link.rpartition('/')[2]}"}
            sent = {"headers": key, "files": EARLIER_WORK, "data": {"hand_in": "true"}}
            instructor.post("/api/v1/attempts", **sent).raise_for_status()
        while "data-live" in instructor.open("", "/instructor"):
            time.sleep(POLL_SECONDS)
    instructor.open("", "/instructor/assignment", [], assignment=LAST_LAB)
    # Full reports, with their formulas and plots, are the costliest to show.
    instructor.open("", "/instructor/feedback", [], feedback="full")
    return links


def attend(link: str, folder: Path, start: float, deadline: float, times: Times) -> float | None:
    """The seconds from the upload to its report; None if none came."""
    time.sleep(max(0, start - time.monotonic()))
    with closing(Browser(link, times)) as student:
        student.open("Sheet", "/student/sheet")
        files = [("files", (path.name, path.read_bytes())) for path in folder.iterdir()]
        uploaded = time.monotonic()
        page = student.open("Upload", "/student/attempts", files)
        attempt = re.findall(r"/student/attempts/\d+", page)[0]
        while time.monotonic() < deadline:
            time.sleep(POLL_SECONDS)
            if "data-live" not in student.open("Report", attempt):
                waited = time.monotonic() - uploaded
                student.open("Hand in", f"{attempt}/hand-in", [])
                return waited
    return None


def run(link: str, size: int, labs: int, seconds: float, scratch: Path) -> bool:
    """Print the times. True if nothing was lost, and the pages met their target."""
    times: Times = defaultdict(list)
    students = rod_class(size)
    for student in students:
        student.write(scratch / student.name)
    with closing(Browser(link, defaultdict(list))) as instructor, ThreadPoolExecutor(size) as pool:
        links = set_up(instructor, [student.name for student in students], labs)
        instructor.times, start = times, time.monotonic()
        deadline = start + seconds + PATIENCE_SECONDS
        visits = [
            pool.submit(attend, own, scratch / name, start + n * seconds / size, deadline, times)
            for n, (name, own) in enumerate(links.items())
        ]
        while not all(visit.done() for visit in visits):
            if len(times["Class table"]) % TERM_EVERY == 0:
                instructor.open("Term gradebook", "/instructor/term")
            instructor.open("Class table", "/instructor")
            time.sleep(POLL_SECONDS)
        waits = [wait for visit in visits if (wait := visit.result()) is not None]
        term = csv.DictReader(instructor.get("/instructor/export/term.csv").text.splitlines())
    marks = [row[lab] for row in term for lab in (*EARLIER_LABS[: labs - 1], LAST_LAB)]
    lost = size * labs - sum(mark not in ("", "not graded") for mark in marks)
    times["All pages"] = [each for kind in times.values() for each in kind]
    print_times(times)
    print(f"\n{size} students in {labs} labs uploaded the last within {seconds:g} s. Lost: {lost}.")
    if waits:
        median = statistics.median(waits)
        print(f"From upload to report: median {median:.1f} s, longest {max(waits):.1f} s.")
    return not lost and percentile_95(times["All pages"]) < TARGET_MS


def print_times(times: Times) -> None:
    """A row for each kind of page."""
    lines = [
        [kind, len(ms), *(f"{x:.0f}" for x in (statistics.median(ms), percentile_95(ms), max(ms)))]
        for kind, ms in times.items()
    ]
    print(table(["Page", "Requests", "Median, ms", "95%, ms", "Longest, ms"], lines))


def percentile_95(values: list[float]) -> float:
    """The value that a twentieth of them exceed."""
    return sorted(values)[-1 - len(values) // 20]


def main() -> None:
    """The exit status is 1 if the target is missed."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--labs", type=int, default=6, choices=range(1, len(EARLIER_LABS) + 2))
    parser.add_argument("--seconds", type=float, default=180, help="over which they arrive")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        command = [GRIDMARK, "serve", "--data", Path(scratch) / "data", "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                link = re.search(r"http\S+", server.stdout.readline())
                size = (options.students, options.labs, options.seconds)
                met = link and run(link[0], *size, Path(scratch))
            finally:
                server.terminate()
    raise SystemExit(0 if met else 1)


if __name__ == "__main__":
    main()
