"""How much of their uncommon code two programs share."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from grader.similarity.fingerprints import Fingerprints
from reports.documents.similar import Lines, Passage

#: In a class of fewer than six, what three students share still counts for something.
_MIN_COMMON = 4
#: Matching statements with at most this many lines between them make one passage.
_MAX_GAP = 3


class Overlap(NamedTuple):
    """What two programs share."""

    #: In tokens, each weighted by its rarity in the class.
    tokens: float
    #: Those tokens as a share of the smaller program's, from 0 to 1.
    share: float


class Overlaps:
    """All pairs of a class's programs.

    A fingerprint that n of the N programs have weighs log(c/n) / log(c/2), where c = N/2 + 1:
    one that two share counts in full, and one that most of the class has, such as the sweep from
    the lectures, not at all. Nor does one that is in the `kit`.
    """

    def __init__(self, programs: Sequence[Fingerprints], kit: Collection[int] = ()) -> None:
        self._programs = programs
        hashes = np.array([mark for program in programs for mark in program], dtype=np.int64)
        sizes = [place.tokens for program in programs for place in program.values()]
        marks, columns, holders = np.unique(hashes, return_inverse=True, return_counts=True)
        common = max(sum(map(bool, programs)) / 2 + 1, _MIN_COMMON)
        rarity = np.clip(np.log(common / holders) / np.log(common / 2), 0, 1)
        rarity[np.isin(marks, np.array(list(kit), dtype=np.int64))] = 0
        weights = rarity * np.bincount(columns, sizes, len(marks)) / holders
        self._counted = set(marks[(weights > 0) & (holders > 1)].tolist())

        rows = np.repeat(np.arange(len(programs)), [len(program) for program in programs])
        shape = (len(programs), len(marks))
        # With roots as entries, the product of two rows is the weight that they share.
        self._roots = sparse.csr_array((np.sqrt(weights)[columns], (rows, columns)), shape=shape)
        self._roots.eliminate_zeros()
        self._transposed = self._roots.T.tocsr()
        self._totals = np.bincount(rows, weights[columns], len(programs))

    def between(self, first: int, second: int) -> Overlap:
        """What the programs with these two indices share."""
        tokens = float(self._roots[[first]].multiply(self._roots[[second]]).sum())
        return Overlap(tokens, self._share(tokens, first, second))

    def nearest(self, index: int, least: Overlap) -> Iterator[tuple[int, Overlap]]:
        """The other programs that share at least so much with one, the most alike first."""
        shared = (self._roots[[index]] @ self._transposed).toarray().ravel()
        smaller = np.minimum(self._totals, self._totals[index])
        others = np.flatnonzero((shared >= least.tokens) & (shared >= least.share * smaller))
        # Rounded, so that the order of summing does not decide between equal copies.
        shares = np.round(shared[others] / smaller[others], 6)
        for other in others[np.argsort(-shares, kind="stable")].tolist():
            if other != index:
                tokens = float(shared[other])
                yield other, Overlap(tokens, self._share(tokens, index, other))

    def passages(self, first: int, second: int) -> list[Passage]:
        """The runs of lines that match, in the order of the first program."""
        ours, theirs = self._programs[first], self._programs[second]
        votes: dict[Lines, dict[Lines, int]] = defaultdict(lambda: defaultdict(int))
        for mark, place in ours.items():
            if mark in theirs and mark in self._counted:
                votes[Lines(*place[:3])][Lines(*theirs[mark][:3])] += 1
        runs: list[tuple[Lines, Lines]] = []
        for lines in sorted(votes):
            match = max(votes[lines], key=votes[lines].__getitem__)
            if runs and _near(runs[-1][0], lines) and _near(runs[-1][1], match):
                runs[-1] = _joined(runs[-1][0], lines), _joined(runs[-1][1], match)
            else:
                runs.append((lines, match))
        return [Passage(*run) for run in runs]

    def _share(self, tokens: float, first: int, second: int) -> float:
        smaller = float(min(self._totals[first], self._totals[second]))
        return min(tokens / smaller, 1.0) if smaller else 0.0


def _near(run: Lines, lines: Lines) -> bool:
    gap = max(lines.first - run.last, run.first - lines.last) - 1
    return run.file == lines.file and gap <= _MAX_GAP


def _joined(run: Lines, lines: Lines) -> Lines:
    return Lines(run.file, min(run.first, lines.first), max(run.last, lines.last))
