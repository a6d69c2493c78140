"""The corpus can be trusted to examine the grader: its truths, programs and labels are sound."""

import ast
import json
from pathlib import Path

import numpy as np
import pytest

import benchmarks.corpus
from benchmarks.corpus.cases import labelled_cases
from benchmarks.corpus.course import tasks
from benchmarks.corpus.execution import load, nodes, run
from benchmarks.corpus.labelling.examination import examine
from benchmarks.corpus.labelling.stored import stored_labels
from benchmarks.corpus.labelling.truth import true_layers
from benchmarks.corpus.mutants import mutants
from benchmarks.corpus.programs import correct_programs
from variants.catalogue import Catalogue

EXPECTED = json.loads((Path(__file__).parents[1] / "data" / "expected.json").read_bytes())
#: A tenth of the smallest error that the labelling tells from zero.
STATIONARY_TOLERANCE, TRANSIENT_TOLERANCE = 1e-7, 1e-8


def test_every_variant_has_a_correct_program():
    covered = {program.task.id for program in correct_programs().values()}
    assert covered == tasks().keys() >= set(Catalogue().variant_ids())


def test_the_corpus_is_large_and_has_no_twins():
    assert len({program.solver for program in correct_programs().values()}) >= 60
    labels = stored_labels()
    wrong = {m.program.digest for m in mutants().values() if labels[m.program.digest]}
    assert len(wrong) >= 300


def test_the_corpus_imports_nothing_of_the_product():
    sources = [p.read_bytes() for p in Path(benchmarks.corpus.__file__).parent.rglob("*.py")]
    sources += [program.files()["solution.py"] for program in correct_programs().values()]
    modules = {
        (node.module if isinstance(node, ast.ImportFrom) else node.names[0].name).partition(".")[0]
        for source in sources
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert "numpy" in modules
    assert modules.isdisjoint({"grader", "reports", "variants", "reference"})


def test_the_stored_labels_are_those_of_the_present_programs():
    present = {program.digest for program in labelled_cases()}
    assert stored_labels().keys() == present, "benchmarks.mutation needs --relabel changed"


def test_the_programs_that_are_mutated_are_right_or_have_a_harmless_slip():
    labels = stored_labels()
    parents = {mutant.parent for mutant in mutants().values()}
    assert [parent.name for parent in parents if labels[parent.digest]] == []


@pytest.mark.parametrize(
    "variant", ["robin-3", "robin-14", "periodic-7", "periodic-8", "interface-2", "interface-15"]
)
def test_stationary_truth(variant):
    true = np.array(EXPECTED[variant]["true"])
    error = np.abs(true_layers(tasks()[variant], 10)[0] - true).max()
    assert error < STATIONARY_TOLERANCE * np.abs(true).max()


@pytest.mark.parametrize("variant", ["heat-1", "heat-3"])
def test_transient_truth(variant):
    task = tasks()[variant]
    true = task.evaluate(task.answers["exact"], x=nodes(task, 10), t=np.linspace(0, 1, 9)[:, None])
    assert np.abs(true_layers(task, 10) - true).max() < TRANSIENT_TOLERANCE * np.abs(true).max()


@pytest.mark.parametrize(
    ("name", "nx"), [("robin-1", 40), ("periodic-1", 40), ("interface-1", 50), ("interface-14", 50)]
)
def test_a_textbook_program_gives_the_courses_grid(name, nx):
    program = correct_programs()[name]
    grid = run(program, load(program)["solve"], program.task, nx)[0, :: nx // 10]
    assert grid == pytest.approx(EXPECTED[name][f"grid_{nx}"], abs=1e-9)


@pytest.mark.parametrize(
    ("name", "faults"),
    [
        ("robin-2.robin-sign", {"solve": "convergence"}),
        ("robin-3a.source-grid", {}),  # an O(h) slip where first order is enough
        ("periodic-2.source-grid", {"solve": "convergence"}),
        ("periodic-2.last-node-not-copied", {"solve": "other-data"}),
        ("robin-5.truncated-count", {}),  # on no grid that the course prescribes
        ("slab-2.truncated-count", {"implicit": "miscount"}),
        ("slab-2.old-boundary-value", {"implicit": "end-value"}),
        ("robin-15.nodes-for-intervals", {"solve": "steps"}),
        ("slab-8.step-short", {"implicit": "scheme"}),
    ],
)
def test_faults_of_known_effect_are_labelled_so(name, faults):
    mutant = mutants()[name]
    assert examine(mutant) == faults == stored_labels()[mutant.program.digest]
