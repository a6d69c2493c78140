"""Students whose programs go wrong in the same unusual way."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from reference.message import Message
from reports.documents.findings import explanation, findings
from reports.phrasing import words
from reports.record import Record

#: A fault is unusual if at most this share of the class has it, or at most this many students.
UNUSUAL_SHARE, UNUSUAL_COUNT = 0.02, 3
#: The checks that find faults in the computation. A wrong claim is easily made twice.
_KINDS = ("grid", "exact")
#: A measured value, as opposed to a grid's size or a coordinate such as 0.5.
_MEASUREMENT = re.compile(r"\d\.\d{3}|\d\.\d+e")


class SharedFault(NamedTuple):
    """Two students with one unusual fault."""

    first: int
    second: int
    fault: Message
    #: All that was measured of it is the same too, so both programs give the same wrong values.
    same_values: bool


def shared_faults(records: Mapping[int, Record]) -> Iterator[SharedFault]:
    """`records` are those of the graded work, under the indices that are to be returned."""
    names: dict[str, Message] = {}
    explained: dict[str, dict[int, str]] = defaultdict(dict)
    for index, record in records.items():
        for finding in findings(record, "fail"):
            check = finding.checks[0]
            if check.fault and check.kind in _KINDS:
                name = words(check.fault, "en")
                names[name] = check.fault
                explained[name][index] = explanation(check, "en")
    most = min(max(UNUSUAL_COUNT, UNUSUAL_SHARE * len(records)), len(records) / 2)
    for name, texts in explained.items():
        if len(texts) > most:
            continue
        for first, second in combinations(texts, 2):
            same = texts[first] == texts[second] and bool(_MEASUREMENT.search(texts[first]))
            yield SharedFault(first, second, names[name], same)
