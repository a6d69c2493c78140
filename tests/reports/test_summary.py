from reports.documents.summary import class_summary
from reports.record import AppliedOverride
from reports.render.html import document_html
from reports.render.terminal import show_document
from reports.wording import say
from tests.reports.records import check, fault, record

OLD_SOURCE = fault("the source is taken on the old layer")
STALE = AppliedOverride(comment="Fine.", original_status="review", original_points=5, stale=True)
CLASS = [
    *(
        record(
            f"student {n:02}",
            check("grid", "fail", "implicit", fault=OLD_SOURCE),
            check("grid", "fail", "explicit", fault=OLD_SOURCE),
            check("convergence", "fail", "explicit", caused_by="grid", fault=fault("slow")),
            score=70,
        )
        for n in range(14)
    ),
    record("Ada", check(status="fail", fault=fault("k at the nodes")), score=9.99),
    record("Bob", check(override=STALE), score=100),
    record("Cy", check(status="review", text="Rows 3 and 4 disagree."), score=90),
    record("Di", state="ungraded", notes=[fault("No variant.")]),
    record("Ed", state="missing"),
]


def sections():
    return {say(section.title): section.blocks for section in class_summary(CLASS).sections}


def test_the_spread_counts_graded_work_only():
    figures, histogram = sections()["Scores"]
    assert histogram.counts == [1, 0, 0, 0, 0, 0, 0, 14, 0, 2]
    assert figures.rows == [[69.4, 70, 10, 100, 1]]


def test_faults_are_counted_once_a_student_at_their_roots():
    rows = sections()["Common faults"][0].rows
    assert [(row[0], say(row[1]), row[2]) for row in rows] == [
        (14, "The source is taken on the old layer", 30),
        (1, "k at the nodes", 10),
    ]
    assert say(rows[0][3]).endswith("student 11 and 2 more")


def test_all_that_needs_the_instructor_is_listed():
    assert [(row[0], say(row[2])) for row in sections()["What needs your review"][0].rows] == [
        ("Bob", "The work has changed since your decision: Fine."),
        ("Cy", "Rows 3 and 4 disagree."),
        ("Di", "No variant."),
    ]
    assert sections()["Nothing handed in"][0].text == "Ed"


def test_it_can_be_shown_for_any_class(capsys):
    assert "Студентов: 19" in document_html(class_summary(CLASS), "ru")
    assert "Students: 0" in document_html(class_summary([]), "en")
    show_document(class_summary(CLASS), "en")
    assert "70–80   14 " + "█" * 14 in capsys.readouterr().out
