"""The record's note on which top-level lines were not run."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

from grader.languages.python.replies import Found
from grader.languages.python.sources import Source, place
from reference.message import Message, message

#: A longer list is cut: it shows the kind of thing that was left out, which is all it is for.
_MOST_SPANS = 12


def left_out(found: Sequence[Found], sources: Mapping[str, Source]) -> Iterator[Message]:
    was_run: dict[tuple[str, int, int], bool] = {}
    for file, first, last, run in (row for function in found for row in function.statements):
        if file in sources:
            was_run[file, first, last] = run or was_run.get((file, first, last), False)
    skipped = sorted(span for span, run in was_run.items() if not run)
    for file, spans in itertools.groupby(skipped, key=lambda span: span[0]):
        yield _note(file, sources[file], [span[1:] for span in spans])
    for file, line in sorted({cell for function in found for cell in function.broken}):
        if file in sources:
            yield message("run.broken_cell", place=place(file, *sources[file].locate(line)))


def _note(file: str, source: Source, spans: list[tuple[int, int]]) -> Message:
    if source.cells:
        cells = sorted({source.locate(first)[0] for first, _ in spans})
        return message("run.left_out_cells", file=file, cells=_listed([(c, c) for c in cells]))
    merged = [spans[0]]
    for first, last in spans[1:]:
        between = source.lines[merged[-1][1] : first - 1]
        if all(not line.strip() or line.lstrip().startswith("#") for line in between):
            merged[-1] = (merged[-1][0], last)
        else:
            merged.append((first, last))
    return message("run.left_out", file=file, lines=_listed(merged))


def _listed(spans: list[tuple[int, int]]) -> str:
    items = [str(first) if first == last else f"{first}–{last}" for first, last in spans]
    return ", ".join(items[:_MOST_SPANS] + ["…"] * (len(items) > _MOST_SPANS))
