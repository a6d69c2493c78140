from reference.message import message
from reports.documents.findings import explanation, findings
from tests.reports.records import check, fault, record


def test_a_fault_in_two_parts_is_one_finding_with_all_that_it_cost():
    work = record(
        "Ada",
        check("exact", "fail", "", most=25),
        check("grid", "fail", "implicit", 4, fault=fault("old source")),
        check("convergence", "fail", "implicit", caused_by="grid"),
        check("order-claim", "fail", "implicit", most=2, caused_by="convergence"),
        check("grid", "fail", "explicit", fault=fault("old source")),
        check("stability-claim", "review", "explicit"),
    )
    first, second = findings(work, "fail")
    assert [each.part for each in first.checks] == ["implicit", "explicit"]
    assert first.lost == 6 + 10 + 2 + 10
    assert (second.checks[0].kind, second.lost) == ("exact", 25)
    assert [doubt.lost for doubt in findings(work, "review")] == [5]


def test_a_failure_stands_alone_once_its_cause_is_forgiven():
    work = record("Ada", check("grid"), check("convergence", "fail", caused_by="grid"))
    assert [finding.checks[0].kind for finding in findings(work, "fail")] == ["convergence"]


def test_a_message_from_another_release_is_shown_as_it_was_stored():
    for reason in (message("report.no_such_key"), message("gone.key"), message("report.score")):
        assert explanation(check(text="As stored.", reasons=[reason]), "ru") == "As stored."
    known = check(text="Runs", reasons=[message("report.kind_runs")])
    assert explanation(known, "ru") == "Запуск"
