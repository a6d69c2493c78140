"""A class uploads within a minute to a service that this starts on loopback, and then stops.

Each student opens their link and their sheet, uploads, watches the progress page as a browser
does, reads the report and hands in. Meanwhile the instructor watches the class table.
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
#: As often as a page that shows progress asks.
POLL_SECONDS = 1.5
#: An upload that has no report this long after the last one was due counts as lost.
PATIENCE_SECONDS = 300
#: What a page may take at the 95th percentile.
TARGET_MS = 300


class Browser(httpx.Client):
    """It notes how long each kind of page took, with any redirect that led to it."""

    def __init__(self, link: str, times: dict[str, list[float]]) -> None:
        # There is no TLS here, and loading certificates would take the server's CPU.
        super().__init__(follow_redirects=True, timeout=60, trust_env=False, verify=False)
        self.base_url, self.times, self.csrf = link.partition("/link/")[0], times, ""
        self.csrf = re.findall(r'name="csrf" value="(\w+)"', self.open("Sign in", link))[0]

    def open(self, kind: str, path: str, files: list | None = None) -> str:
        start = time.perf_counter()
        if files is None:
            page = self.get(path)
        else:
            page = self.post(path, data={"csrf": self.csrf}, files=files)
        kind = "Progress" if kind == "Report" and "data-live" in page.text else kind
        self.times[kind].append(1000 * (time.perf_counter() - start))
        return page.raise_for_status().text.lstrip("\ufeff")


def attend(link: str, folder: Path, start: float, deadline: float, times: dict) -> float | None:
    """The seconds from the upload to its report; None if none came."""
    time.sleep(max(0, start - time.monotonic()))
    with closing(Browser(link, times)) as student:
        student.open("Sheet", "/student/sheet")
        files = [("files", (path.name, path.read_bytes())) for path in folder.iterdir()]
        uploaded = time.monotonic()
        student.open("Upload", "/student/attempts", files)
        while time.monotonic() < deadline:
            time.sleep(POLL_SECONDS)
            if "data-live" not in student.open("Report", "/student/attempts/1"):
                waited = time.monotonic() - uploaded
                student.open("Hand in", "/student/attempts/1/hand-in", [])
                return waited
    return None


def run(link: str, size: int, seconds: float, scratch: Path) -> bool:
    times: dict[str, list[float]] = defaultdict(list)
    students = rod_class(size)
    for student in students:
        student.write(scratch / student.name)
    roster = "\n".join(["name,variant", *(f"{student.name},rod-1" for student in students)])
    with closing(Browser(link, defaultdict(list))) as instructor, ThreadPoolExecutor(size) as pool:
        instructor.open("", "/instructor/roster", [("file", ("roster.csv", roster))])
        rows = csv.DictReader(instructor.open("", "/instructor/links.csv", []).splitlines())
        instructor.times, start = times, time.monotonic()
        deadline = start + seconds + PATIENCE_SECONDS
        visits = [
            pool.submit(
                attend,
                row["link"],
                scratch / row["student"],
                start + n * seconds / size,
                deadline,
                times,
            )
            for n, row in enumerate(rows)
        ]
        while not all(visit.done() for visit in visits):
            instructor.open("Class table", "/instructor")
            time.sleep(POLL_SECONDS)
        waits = [wait for visit in visits if (wait := visit.result()) is not None]
        marks = csv.DictReader(instructor.get("/instructor/export/gradebook.csv").text.splitlines())
    lost = size - sum(row["status"] in ("graded", "needs review") for row in marks)
    times["All pages"] = [each for kind in times.values() for each in kind]
    lines = [
        [kind, len(ms), *(f"{x:.0f}" for x in (statistics.median(ms), percentile_95(ms), max(ms)))]
        for kind, ms in times.items()
    ]
    print(table(["Page", "Requests", "Median, ms", "95%, ms", "Longest, ms"], lines))
    print(f"\n{size} students uploaded within {seconds:g} s. Lost: {lost}.")
    if waits:
        median = statistics.median(waits)
        print(f"From upload to report: median {median:.1f} s, longest {max(waits):.1f} s.")
    return not lost and percentile_95(times["All pages"]) < TARGET_MS


def percentile_95(values: list[float]) -> float:
    return sorted(values)[-1 - len(values) // 20]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--seconds", type=float, default=60, help="over which they arrive")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        command = [GRIDMARK, "serve", "--data", Path(scratch) / "data", "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                link = re.search(r"http\S+", server.stdout.readline())
                met = link and run(link[0], options.students, options.seconds, Path(scratch))
            finally:
                server.terminate()
    raise SystemExit(0 if met else 1)


if __name__ == "__main__":
    main()
