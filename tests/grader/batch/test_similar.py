import grader
from grader.batch.revision import revise
from tests.command import gridmark
from tests.grader.handing_in import RIGHT, UNFINISHED, lay_out, results, rows, work


def test_similar_work_is_listed_and_keeps_its_marks(tmp_path):
    this_year = {"ann": work(), "=bo": work(RIGHT.replace("sweep", "run")), "cy": work(UNFINISHED)}
    lay_out(tmp_path, {"class": this_year, "2030": {"di.py": RIGHT}, "kit.py": RIGHT})
    options = ("--out", "marks", "--earlier", "2030", "--no-pdf", "--jobs", 1)
    done = gridmark("grade", "class", *options, cwd=tmp_path)
    out = tmp_path / "marks"
    assert "Cases of similar work: 3" in done.stdout
    assert [results(out)[key]["score"] for key in ("ann", "=bo")] == [100, 100]

    revise(out, "cy", part=None, kind=None, points="5", comment="")
    pairs = [(row["a"], row["b"], row["similarity"]) for row in rows(out / "similar.csv")]
    assert pairs == [("'=bo", "2030/di", "1"), ("'=bo", "ann", "1"), ("ann", "2030/di", "1")]
    assert "2030/di" in (out / "class-report.html").read_text("utf-8")

    gridmark("grade", "class", *options, "--kit", "kit.py", cwd=tmp_path)
    assert rows(out / "similar.csv") == []


def test_a_program_for_a_classmates_variant_is_tried_on_it(tmp_path):
    data = (
        "from math import exp, sin\n"
        "def k(x): return sin(x) ** 2 + 1\n"
        "q, f = sin, exp\n"
        "delta1 = eps1 = delta2 = eps2 = 1\n"
    )
    program = data + RIGHT.replace("k, q, f, delta1, eps1, delta2, eps2, L", "L")
    tree = {"ann": work(program, "variant: robin-4"), "bo": work(program, "variant: robin-7")}
    batch = grader.grade(lay_out(tmp_path / "class", tree), tmp_path / "marks", jobs=1, pdf=False)
    (pair,) = rows(batch.out / "similar.csv")
    assert "bo has the variant robin-7, but the work fits robin-4 better" in pair["why"]
    assert (batch.records[1].variant, batch.records[1].score < 100) == ("robin-7", True)
