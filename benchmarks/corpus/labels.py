"""The stored results of `examination`, by the digest of each program."""

from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor

from benchmarks.corpus.programs import HERE, Program

LABELS = HERE / "labels.tsv"
HARMLESS = "harmless"

#: What is wrong with each faulty part. Empty for a harmless mutant.
Label = dict[str, str]


def stored_labels() -> dict[str, Label]:
    rows = (line.split("\t") for line in LABELS.read_text(encoding="utf-8").splitlines())
    return {
        digest: dict(fault.split(":") for fault in faults.split() if fault != HARMLESS)
        for digest, _, faults in rows
    }


def labelled(programs: Iterable[Program], known: dict[str, Label], jobs: int) -> dict[str, Label]:
    """The label of each program by its digest, examining those that are not yet known."""
    from benchmarks.corpus.examination import examine

    programs = list(programs)
    new = [program for program in programs if program.digest not in known]
    if new:
        with ProcessPoolExecutor(jobs) as pool:
            found = pool.map(examine, new, chunksize=4)
            known = known | dict(zip((program.digest for program in new), found, strict=True))
    return {program.digest: known[program.digest] for program in programs}


def store(programs: Iterable[Program], labels: dict[str, Label]) -> None:
    with LABELS.open("w", encoding="utf-8", newline="\n") as table:
        for program in programs:
            faults = " ".join(map(":".join, labels[program.digest].items())) or HARMLESS
            print(program.digest, program.name, faults, sep="\t", file=table)
