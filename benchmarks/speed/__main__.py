"""Time Gridmark, and print the figures as Markdown tables."""

import argparse
import json
import statistics
import sysconfig
import tempfile
from pathlib import Path

from benchmarks.markdown import table
from benchmarks.speed.rod_class import rod_class
from benchmarks.speed.timing import Cost, cost_of, expect_files

GRIDMARK = Path(sysconfig.get_path("scripts")) / "gridmark"
PEER_ENVIRONMENT = Path.home() / ".cache" / "gridmark-benchmarks" / "nbgrader"
#: Runs of a short command, of which the median is given.
REPEATS = 5
#: The larger class of `scale` is this many times the smaller.
GROWTH = 10


def graded(size: int, scratch: Path, *, pdf: bool, cores: int = 1) -> Cost:
    """The cost of `gridmark grade` on a new copy of the class, start-up included."""
    folder = Path(tempfile.mkdtemp(dir=scratch))
    for student in rod_class(size):
        student.write(folder / "class" / student.name)
    command = [GRIDMARK, "grade", "class", "--out", "out", "--jobs", cores]
    cost = cost_of(command if pdf else [*command, "--no-pdf"], cwd=folder, cores=cores)
    expect_files(folder, "out/results/*.json", size)
    expect_files(folder, "out/reports/*.pdf", size if pdf else 0)
    for path in folder.glob("out/results/*.json"):
        if json.loads(path.read_bytes())["state"] != "graded":
            raise SystemExit(f"{path.stem} was not graded.")
    return cost


def beside_nbgrader(options: argparse.Namespace, scratch: Path) -> str:
    from benchmarks.speed.peer import installed, nbgrader_costs

    size = options.students or 60
    students, nbgrader = rod_class(size), installed(options.nbgrader.resolve())
    theirs, feedback = nbgrader_costs(students, scratch / "course", nbgrader)
    rows = []
    for ours, their_title, pdf, peer in (
        ("Gridmark, marks alone", "nbgrader, autograde", False, theirs),
        ("Gridmark, with PDF reports", "nbgrader, with HTML feedback", True, theirs + feedback),
    ):
        own = graded(size, scratch, pdf=pdf)
        for title, cost in ((their_title, peer), (ours, own)):
            seconds = f"{cost.cpu:.1f}", f"{cost.wall:.1f}", f"{cost.cpu / size:.3f}"
            rows.append(
                [title, *seconds, f"{peer.cpu / cost.cpu:.1f}", f"{peer.wall / cost.wall:.1f}"]
            )

    # Last, since it leaves this process large and with a child: the grader's fork server.
    from benchmarks.speed.floor import floor_seconds

    floor = floor_seconds(students)
    rows.append(
        ["Floor: inside the students' functions", f"{floor:.1f}", "", f"{floor / size:.3f}", "", ""]
    )
    header = ["CPU s", "Wall s", "CPU s each", "Throughput by CPU", "by wall"]
    return table([f"{size} submissions, one core", *header], rows)


def start_up(options: argparse.Namespace, scratch: Path) -> str:
    rod_class(1)[0].write(scratch / "work")
    rows = []
    for words in (["--help"], ["check", "work"]):
        costs = [
            cost_of([GRIDMARK, *words], cwd=scratch, cores=options.cores) for _ in range(REPEATS)
        ]
        walls = [cost.wall for cost in costs]
        figures = statistics.median(cost.cpu for cost in costs), statistics.median(walls), walls[0]
        rows.append([f"`gridmark {words[0]}`", *(f"{figure:.2f}" for figure in figures)])
    return table(
        [f"Median of {REPEATS} new processes", "CPU s", "Wall s", "First run, wall s"], rows
    )


def more_cores(options: argparse.Namespace, scratch: Path) -> str:
    size, rows = options.students or 200, []
    for title, pdf in (("Marks alone", False), ("With PDF reports", True)):
        one, more = (graded(size, scratch, pdf=pdf, cores=n).wall for n in (1, options.cores))
        rows.append([title, f"{one:.1f}", f"{more:.1f}", f"{one / more:.2f}"])
    return table([f"{size} submissions", "1 core, wall s", f"{options.cores} cores", "Gain"], rows)


def larger_class(options: argparse.Namespace, scratch: Path) -> str:
    small, rows = options.students or 200, []
    for size in (small, GROWTH * small):
        cost = graded(size, scratch, pdf=options.pdf, cores=options.cores)
        rows.append(
            [size, f"{cost.cpu / size:.3f}", f"{cost.wall / size:.3f}", f"{cost.peak_mb:.0f}"]
        )
    title = f"Submissions, {'with PDF reports' if options.pdf else 'marks alone'}"
    return table([title, "CPU s each", "Wall s each", "Largest process, MB"], rows)


FIGURES = {"peer": beside_nbgrader, "start": start_up, "cores": more_cores, "scale": larger_class}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument(
        "figure",
        nargs="?",
        default="peer",
        choices=FIGURES,
        help="peer: beside nbgrader (the default); start: --help and a cold check; "
        "cores: several against one; scale: a class, and one ten times as large",
    )
    parser.add_argument("--students", type=int, help="60 for peer, else 200")
    parser.add_argument("--cores", type=int, default=2, help="for all but peer, which takes one")
    parser.add_argument("--pdf", action="store_true", help="scale: with PDF reports")
    parser.add_argument(
        "--nbgrader", type=Path, default=PEER_ENVIRONMENT, help="its environment, made if missing"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="gridmark-speed-") as scratch:
        print(FIGURES[options.figure](options, Path(scratch)))


if __name__ == "__main__":
    main()
