"""The stored results of `examination`, by the digest of each program."""

from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor

from benchmarks.corpus.labelling.examination import Label, examine
from benchmarks.corpus.mutants import Mutant
from benchmarks.corpus.programs import HERE, Program

LABELS = HERE / "labels.tsv"
HARMLESS = "harmless"


def stored_labels() -> dict[str, Label]:
    """The labels in `labels.tsv`, by digest."""
    rows = (line.split("\t") for line in LABELS.read_text(encoding="utf-8").splitlines())
    return {
        digest: dict(fault.split(":") for fault in faults.split() if fault != HARMLESS)
        for digest, _, faults in rows
    }


def labelled(
    cases: Iterable[Program | Mutant], known: dict[str, Label], jobs: int
) -> dict[str, Label]:
    """The label of each case by its digest, examining only those that are not yet known."""
    by_digest = {getattr(case, "program", case).digest: case for case in cases}
    new = {digest: case for digest, case in by_digest.items() if digest not in known}
    if jobs == 1 or not new:
        found = list(map(examine, new.values()))
    else:
        with ProcessPoolExecutor(jobs) as pool:
            found = list(pool.map(examine, new.values(), chunksize=4))
    labels = known | dict(zip(new, found, strict=True))
    return {digest: labels[digest] for digest in by_digest}


def store(programs: Iterable[Program], labels: dict[str, Label]) -> None:
    """Rewrite `labels.tsv` for these programs."""
    with LABELS.open("w", encoding="utf-8", newline="\n") as table:
        for program in programs:
            faults = " ".join(map(":".join, labels[program.digest].items())) or HARMLESS
            print(program.digest, program.name, faults, sep="\t", file=table)
