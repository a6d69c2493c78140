import json
import random
import re
from pathlib import Path

import pytest

import grader
from benchmarks.similarity import disguised
from grader.authoring.solving import solve_variant
from grader.authoring.solving.document import layers_table, values_table
from grader.authoring.solving.export import table_csv
from grader.intake.collect import collect
from grader.similarity import Work, find_similar
from reports.documents.similar import Lines, Passage
from tests.grader.handing_in import RIGHT
from tests.reports.records import check, fault, record
from variants.catalogue import Catalogue

OTHER = """\
def solve(n):
    xs = [j / n for j in range(n + 1)]
    rows = [[0.0] * (n + 2) for _ in xs]
    for j, row in enumerate(rows[1:-1], 1):
        west, east = k((xs[j - 1] + xs[j]) / 2), k((xs[j] + xs[j + 1]) / 2)
        row[j - 1 : j + 2] = west, -west - east - q(xs[j]) / n**2, east
        row[-1] = -f(xs[j]) / n**2
    for j, pivot in enumerate(rows):
        for row in rows[j + 1 :]:
            row[:] = [v - p * row[j] / pivot[j] for v, p in zip(row, pivot)]
    return back_substitute(rows)
"""
IN_C = """\
#include <vector>
/* The sweep. */
void sweep(int n, double *a, double *b, double *c, double *d) {
    for (int i = 1; i < n; i++) {
        double w = a[i] / b[i - 1];
        b[i] -= w * c[i - 1];
        d[i] -= w * d[i - 1];
    }
    d[n - 1] /= b[n - 1];
    for (int i = n - 2; i >= 0; i--) { d[i] = (d[i] - c[i] * d[i + 1]) / b[i]; }
}

void fill(int n, double *a, double *b, double *c, double *d) {
    double h = 1.0 / n;
    for (int i = 1; i < n; i++) {
        a[i] = k((i - 0.5) * h);
        c[i] = k((i + 0.5) * h);
        b[i] = -(a[i] + c[i] + q(i * h) * h * h);
    }
}
"""
IN_MATLAB = """\
function d = sweep(a, b, c, d) % it's the sweep
  n = numel(d);
  for i = 2:n
    w = a(i) / b(i - 1);
    b(i) = b(i) - w * c(i - 1);
    d(i) = d(i) - w * d(i - 1);
  end
  for i = n - 1:-1:1, d(i) = (d(i) - c(i) * d(i + 1)) / b(i); end
end

function b = fill(n)
  h = 1 / n; x = (0:n)' * h;
  a = k(x - h / 2)'; c = k(x + h / 2)';
  b = -(a + c + ...
        q(x') * h^2);
end
"""


def work(key, program, name="lab.py", **more):
    return Work(key, {name: program.encode()}, **more)


def similar(*works, kit=None):
    return find_similar(works, Catalogue(), kit or {})


def found(*works, kit=None):
    return {(p.a, p.b): [why.key for why in p.why] for p in similar(*works, kit=kit)}


def test_a_disguised_copy_is_found_and_another_solution_is_not():
    lines = disguised(RIGHT, random.Random(1)).replace("0.5", "0.25").splitlines()
    first = next(n for n, line in enumerate(lines) if "-=" in line)
    lines[first : first + 2] = lines[first + 1], lines[first]
    copy = "\n".join(f"{line}  # my own" for line in lines)
    (pair,) = similar(work("ann", RIGHT), work("bo", copy), work("cy", OTHER))
    assert (pair.a, pair.b, pair.similarity) == ("ann", "bo", 1)


@pytest.mark.parametrize(
    ("program", "name", "comment"), [(IN_C, "a.cpp", "//"), (IN_MATLAB, "a.m", "%")]
)
def test_copies_in_other_languages(program, name, comment):
    renamed = re.sub(r"\b[abcdiwhn]\b", lambda letter: f"{letter[0]}_2", program)
    copy = f"\n{comment} don't\n".join(reversed(renamed.split("\n\n")))
    (pair,) = similar(work("ann", program, name), work("bo", copy, name), work("cy", RIGHT))
    assert (pair.a, pair.b, pair.similarity) == ("ann", "bo", 1)


def test_the_matching_lines_are_given_also_in_a_notebook():
    cells = [
        {"cell_type": "markdown", "source": ["My work\n"] * 9},
        {"cell_type": "code", "source": ['"""Two\n', 'lines."""\n']},
        {"cell_type": "code", "source": RIGHT},
    ]
    (pair,) = similar(work("ann", RIGHT), work("bo", json.dumps({"cells": cells}), "b.ipynb"))
    last = RIGHT.count("\n")
    assert pair.passages == [Passage(Lines("lab.py", 2, last), Lines("b.ipynb", 5, last + 3))]


def test_what_most_of_the_class_has_or_was_handed_out_does_not_count():
    assert found(*(work(f"s{n}", RIGHT) for n in range(6))) == {}
    assert found(work("ann", RIGHT), work("bo", RIGHT), kit={"a.py": RIGHT.encode()}) == {}
    lecture = [work(f"s{n}", RIGHT) for n in range(6)]
    copies = [work(key, RIGHT + OTHER) for key in ("ann", "bo")]
    assert list(found(*lecture, *copies)) == [("ann", "bo")]


def test_teams_and_earlier_years_are_not_compared_with_themselves():
    team = [work(key, RIGHT, team="1") for key in ("ann", "bo")]
    old = [
        work(f"2030/{key}", text, earlier=True) for key, text in enumerate([OTHER, OTHER, RIGHT])
    ]
    assert found(*team, *old) == {("ann", "2030/2"): ["similar.earlier_code"]}


def failing(key, name, told="Off by 0.01375.", variant="robin-1", program="pass"):
    failure = check("grid", "fail", text=told, fault=fault(name))
    return work(key, program, record=record(key, failure, variant=variant))


def test_only_a_rare_fault_with_the_same_values_makes_a_pair():
    usual = [failing(f"s{n}", "a sign") for n in range(4)]
    rare = [failing("ann", "a factor"), failing("bo", "a factor")]
    alike = [failing("cy", "a layer"), failing("di", "a layer", "Off by 0.2222.")]
    assert found(*usual, *rare, *alike) == {("ann", "bo"): ["similar.same_values"]}


def typed_in(variant):
    formulas = Catalogue().variant(variant).formulas
    return "\n".join(f"{name} = {getattr(f, 'expr', f)}" for name, f in formulas.items())


@pytest.mark.parametrize(
    ("data", "status", "tried", "pairs"),
    [
        ("robin-4", "pass", [("ann", "robin-4")], {("ann", "s4"): ["similar.solves_other"]}),
        ("robin-4", "fail", [("ann", "robin-4")], {}),
        ("robin-2", "pass", [], {}),
    ],
)
def test_a_classmates_formulas_make_a_pair_only_if_grading_bears_it_out(data, status, tried, pairs):
    def regrade(trials):
        assert trials == tried
        return [record(key, check("grid", status), variant=variant) for key, variant in trials]

    works = [failing("s4", "a", variant="robin-4"), failing("s7", "b", variant="robin-7")]
    works.append(failing("ann", "c", variant="robin-2", program=typed_in(data)))
    result = find_similar(works, Catalogue(), regrade=regrade)
    assert {(pair.a, pair.b): [why.key for why in pair.why] for pair in result} == pairs


@pytest.mark.parametrize("language", ["en", "ru"])
def test_our_own_tables_are_known_and_a_students_is_not(language):
    solved = solve_variant(Catalogue().variant("slab-4"), layers=True)
    ours = [values_table(solved), layers_table(solved, solved.grids[0])]
    works = [work(f"s{n}", table_csv(table, language), "u.csv") for n, table in enumerate(ours)]
    own = work("ann", "x\\t,0,0.1\n0,1,0.9\n", "u.csv")
    titled = work("bo", "My table\nx \\ t,0,0.1\n0,1,0.912345678912345\n", "u.csv")
    rounded = work("cy", "x \\ t,0,0.1\n0,1,0.912345\n", "u.csv")
    unrounded = work("di", "x \\ t,0,0.1\n0,1,0.9123456789123456\n", "u.csv")
    assert found(*works, own, titled, rounded, unrounded) == {
        (key, ""): ["similar.own_output"] for key in ("s0", "s1")
    }


def test_nothing_in_the_sample_class_is_flagged():
    entries = collect(Path(grader.__file__).with_name("sample_class"), None).entries
    assert found(*(Work(entry.key, entry.read().files) for entry in entries)) == {}


@pytest.mark.parametrize("name", ["a.py", "a.ipynb", "a.c", "a.m", "a.csv"])
def test_any_bytes_can_be_compared(name):
    noise = random.Random(0).randbytes(3000) + "²'''/*([%{ ٣ .٣".encode()
    assert found(Work("ann", {name: noise}, failing("ann", "x").record), Work("bo", {})) == {}
