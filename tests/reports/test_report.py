"""What a student reads: page one, the list of checks, and that nothing is said twice."""

import html
import re

import pytest
import yaml

from reference.message import Message, message
from reports.blocks import Formula, HeatMap, Math, Paragraph, Section, Table, in_sentence
from reports.documents.report.outline import outline
from reports.feedback import for_student
from reports.render.html import record_html
from reports.wording import LANGUAGES, say, topic
from tests.reports.records import check, fault, full_record, record, section
from tests.reports.test_wording import blanks

YOURS = Math(latex=r"\frac{y_N - y_{N-1}}{h} - y_N = g", text="(y[N] - y[N-1])/h - y[N] = g")
RIGHT = Math(latex=r"\frac{y_N - y_{N-1}}{h} + y_N = g", text="(y[N] - y[N-1])/h + y[N] = g")
ERROR = Math(latex="-2 u", text="-2 u")
TITLES = {name: message(f"sheet.scheme_{name}") for name in ("explicit", "implicit")}


def read(work, language="en"):
    """The page's text, with each picture as its alternative text between dollar signs."""
    body = record_html(work, language).partition("<body>")[2]
    marked = re.sub(r'<img [^>]*?alt="([^"]*)"[^>]*>', r"$\1$", body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", marked)).split())


def wrong_sign(part="implicit", **fields):
    place = message("place.right", x=in_sentence(Math(latex="1", text="1")))
    cause = message("cause.sign", term=message("role.robin-term"))
    reasons = [
        message("grid.cause", place=place, cause=cause),
        message("grid.solves", formula=in_sentence(YOURS)),
        message("grid.inconsistent", term=in_sentence(ERROR)),
    ]
    labelled = {"yours": YOURS, "its_error": ERROR, "assigned": RIGHT}
    evidence = [Formula(math=m, label=message(f"grid.{key}")) for key, m in labelled.items()]
    fields |= {"reasons": reasons, "evidence": evidence, "where": ["right"], "fault": cause}
    return check("grid", "fail", part, **fields)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_fault_shows_both_equations_once_and_says_what_to_look_at(language):
    work = record("Ada", wrong_sign(), check("convergence", "fail", caused_by="grid"))
    box, _, rest = read(work, language).partition(say(message("report.checks"), language))
    for formula in (YOURS, RIGHT, ERROR):
        assert box.count(formula.text) == box.count(f"${formula.text}$") == 1
        assert formula.text not in rest
    assert "(x = 1)" in box
    assert "−20" in box
    assert say(message("report.look_right"), language) in box
    assert "comparison paired" in record_html(work, language)


def test_a_formula_in_a_sentence_is_plain_text_off_the_page():
    sentence = message("grid.solves", formula=in_sentence(YOURS))
    assert YOURS.text in say(sentence)
    assert "frac" not in say(sentence)


def test_users_text_is_never_taken_for_a_formula():
    typed = r"$\frac{a}{b}$ \(x\) {latex}"
    work = record("Ada", notes=[message("report.comment", comment=typed)])
    assert typed in read(work)
    assert "<img" not in record_html(work)


def test_a_damaged_formula_leaves_its_text():
    damaged = message("grid.solves", formula=Message("report.formula", {"text": "y = 0"}))
    assert "solves y = 0." in read(record("Ada", notes=[damaged]))


def test_points_are_tenths_and_parts_go_by_their_titles():
    checks = [check("runs", part="explicit", most=11.7647), wrong_sign(most=29.4118)]
    text = read(record("Ada", *checks, score=50, part_titles=TITLES))
    assert "✓ 11.8 Runs" in text
    assert "✗ 0 / 29.4" in text
    assert "Difference scheme: implicit scheme" in text
    assert "Explicit scheme · explicit" in text


def test_a_pass_has_its_short_form_and_a_remark_is_made_once():
    reasons = [message("grid.exact", runs=15), message("convergence.corner")]
    table = Table(header=["x"], rows=[[0.125]])
    passes = [check(part=part, reasons=reasons) for part in TITLES]
    text = read(record("Ada", *passes, check("exact", part="", evidence=[table])))
    assert text.count("Your values satisfy the assigned scheme.") == 2
    assert text.count("disagree at a corner") == 1
    assert "0.125" not in text


def test_each_short_form_stands_for_a_key_and_needs_no_other_blanks():
    for short, texts in topic("brief").items():
        name, _, key = short.partition("_")
        assert blanks(texts["en"]) <= blanks(topic(name)[key]["en"]), short


def test_a_pass_has_a_line_for_each_value_of_an_option_only_where_they_differ():
    def passed(kind, *verdicts):
        reasons = []
        for value, verdict in enumerate(verdicts, start=1):
            reasons += [message("runs.for_options", values=f"approx = {value}"), verdict]
        return check(kind, reasons=reasons)

    orders = [message("convergence.order", step="h", order=p, usual=p) for p in (1.0, 2.0)]
    exact = [message("grid.exact", runs=runs) for runs in (12, 15)]
    text = read(record("Ada", passed("grid", *exact), passed("convergence", *orders)))
    assert "Difference scheme Your values satisfy the assigned scheme. ✓" in text
    assert "approx = 1: Order in h: 1.00. approx = 2: Order in h: 2.00." in text


def test_equations_are_compared_under_the_value_of_the_option_that_has_them():
    first = wrong_sign()
    other = in_sentence(Math(latex="y_N = 7", text="y[N] = 7"))
    values = [message("runs.for_options", values=f"approx = {value}") for value in (1, 2)]
    reasons = [values[0], *first.reasons, values[1], message("grid.solves_below", formula=other)]
    text = read(record("Ada", first.model_copy(update={"reasons": reasons})))
    places = [text.index(each) for each in ("approx = 1", RIGHT.text, "approx = 2", "$y[N] = 7$")]
    assert places == sorted(places)


def test_a_failure_follows_from_the_check_with_its_own_options():
    checks = [
        check("grid", "fail", options={"approx": value}, fault=fault(f"slip {value}"))
        for value in (1, 2)
    ]
    follower = check("convergence", "fail", options={"approx": 1}, caused_by="grid")
    boxes = outline(record("Ada", *checks, follower), "en").faults
    assert [(say(box.title), box.lost) for box in boxes] == [
        ("Difference scheme: approx = 1", 20),
        ("Difference scheme: approx = 2", 10),
    ]


def test_what_was_run_and_what_awaits_review_come_before_the_faults():
    ran = message("found.ran_own_grid", part="implicit", what="the array U")
    recipe = {"implicit": {"file": "lab.py", "set": {"N": "nx"}, "take": "U"}}
    doubt = check("exact", "review", "")
    text = read(record("Ada", wrong_sign(), doubt, notes=[ran], bindings=recipe))
    top = text.partition("What to fix first")[0]
    assert "took the array U" in top
    assert "yet to decide on “Analytic solution”" in top
    assert text.endswith("parts: implicit: {file: lab.py, set: {N: nx}, take: U}")


def test_long_recipes_are_still_yaml_that_gives_the_bindings():
    values = {f"n@лаба.py:{line}": "nx + 1" for line in range(12)}
    recipe = {"file": "my lab, 2.py", "set": values, "take": "f.return[1]", "at": "55"}
    bindings = {"explicit": recipe, "implicit": recipe}
    shown = outline(record("Ada", bindings=bindings), "en").recipes
    assert yaml.safe_load(shown) == {"parts": bindings}
    assert max(map(len, shown.splitlines())) <= 110


def test_an_equation_that_two_parts_share_is_derived_in_the_first():
    def part(title):
        end = Formula(math=RIGHT, label="Right end")
        error = Formula(math=ERROR, label=message("theory.error"))
        return Section(title=title, blocks=[Paragraph(text="Its rows:"), end, error])

    text = read(record("Ada", sections=[part("Explicit"), part("Implicit")]))
    assert text.count(RIGHT.text) == text.count(ERROR.text) == 1
    assert text.endswith("Right end: the same as in “Explicit”.")


def test_marks_alone_list_the_points_and_explain_nothing():
    text = read(for_student(full_record(), "marks"))
    assert "✗ 5 / 15 Difference scheme" in text
    assert not re.search(r"fix|above|Follows|\$", text)


def test_only_plots_stand_beside_plots():
    page = record_html(record("Ada", sections=[section("implicit", 0.01)]))
    beside = re.findall(r'<div class="abreast".*?pt"></div>', page, re.S)
    assert len(beside) == 3
    assert not any("<table" in each for each in beside)


def test_a_map_names_its_own_axes_and_may_be_unsigned():
    def drawn(**fields):
        plane = HeatMap(title="u", x_range=(0, 1), t_range=(0, 1), values=[[1, 2]], **fields)
        return record_html(record("Ada", sections=[Section(title="", blocks=[plane])]))

    assert len({drawn(), drawn(y_label="y"), drawn(signed=False)}) == 3
