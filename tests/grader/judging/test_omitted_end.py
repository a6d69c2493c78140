"""With one Dirichlet end, a result may leave out that node. A miscount has the same length."""

from tests.grader.students import WEIGHTED, judged, keys, statuses


def test_the_unknowns_alone_are_a_result():
    code = "def implicit(N, M): return [layer[1:] for layer in heat_3(N, M, 1)]"
    assert statuses(judged("heat-3", "implicit", WEIGHTED, code)) == ["pass"] * 3


def test_counting_nodes_for_intervals_is_still_told_as_such():
    code = "def implicit(N, M): return heat_3(N - 1, M, 1)"
    runs = judged("heat-3", "implicit", WEIGHTED, code)["runs"]
    assert runs.status == "fail" and "runs.counts_nodes" in keys(runs)
