"""Cut a candidate's run down to what its result needs. Each cut is checked by running it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.intake.manifest import Recipe
from grader.languages.discovery.candidates import Candidate, layers_of, same
from grader.languages.discovery.evidence import Run
from grader.languages.discovery.experiments import Experiments, Settings
from reference.problems.numeric import Array
from reference.schemes.case import Case, Size


@dataclass(frozen=True, eq=False)
class Binding:
    """A candidate, and the settings and omissions that its recipe makes."""

    candidate: Candidate
    settings: Settings
    skip: tuple[str, ...] = ()

    @property
    def recipe(self) -> Recipe:
        """What submission.yaml would say."""
        return self.candidate.start.recipe(self.settings, self.candidate.result, self.skip)

    def run(
        self,
        experiments: Experiments,
        size: Size | None = None,
        case: Case | None = None,
        points: Sequence[Sequence[float]] = (),
    ) -> Run:
        """Its run, by default on the coarse grid."""
        patient = "x" not in self.candidate.binding.axes
        return experiments.run(self.recipe, size, case, points, patient=patient)

    def layers(
        self, experiments: Experiments, size: Size, case: Case | None = None
    ) -> Array | None:
        """The result on a grid, by layer and node. None if the run does not reach it."""
        arrays = self.run(experiments, size, case).arrays
        usable = len(arrays) == 1 and arrays[0].ndim in (1, 2) and arrays[0].size
        return layers_of(arrays[0], self.candidate.binding) if usable else None


def trimmed(experiments: Experiments, candidate: Candidate) -> Binding:
    """Leave out the other schemes, studies and plots, then the settings that only they needed."""
    size = experiments.task.coarse

    def keeps_result(binding: Binding) -> bool:
        layers = binding.layers(experiments, size)
        return layers is not None and same(layers, candidate.coarse)

    def without(binding: Binding, lines: Sequence[str]) -> Binding:
        """Halve the list until each piece can be left out or is one line. Later lines go first."""
        shorter = replace(binding, skip=(*lines, *binding.skip))
        if not lines or keeps_result(shorter):
            return shorter
        if len(lines) == 1:
            return binding
        middle = len(lines) // 2
        return without(without(binding, lines[middle:]), lines[:middle])

    binding = Binding(candidate, candidate.settings)
    tried: set[str] = set()
    # Leaving a statement out makes those that read its results fail, so they go next.
    while lines := [n for n in binding.run(experiments).seen.dispensable if n not in tried]:
        tried.update(lines)
        binding = without(binding, lines)
    bare = replace(binding, settings=candidate.binding.settings)
    binding = bare if keeps_result(bare) else binding
    bare = _without_unread(experiments, binding)
    return bare if keeps_result(bare) else binding


def _without_unread(experiments: Experiments, binding: Binding) -> Binding:
    """The binding without the settings of sites that the run is not seen to come to."""
    read = {reading.site for reading in binding.run(experiments).seen.readings}

    def needed(settings: Settings) -> dict[str, str]:
        unread = experiments.sites.keys() - read
        return {key: value for key, value in settings.items() if key not in unread}

    start = replace(binding.candidate.start, settings=needed(binding.candidate.start.settings))
    return Binding(replace(binding.candidate, start=start), needed(binding.settings), binding.skip)
