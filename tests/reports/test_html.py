import base64
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest

from reports.blocks import (
    Curve,
    Document,
    Formula,
    HeatMap,
    Listing,
    Math,
    Paragraph,
    Plot,
    Section,
    Steps,
    Table,
)
from reports.record import AppliedOverride, Record
from reports.render.html import document_html, record_html
from tests.reports.records import check, fault, full_record, record

MARKUP = '"><script src="x">{{ 7*7 }}</script></pre></title>\x00\x1b'


class Elements(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.sources = set(), []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]


def page_of(*blocks):
    return document_html(Document(title="T", sections=[Section(title="S", blocks=blocks)]), "en")


def drawings(page):
    return [base64.b64decode(url.partition(",")[2]).decode() for url in Elements(page).sources]


def test_users_text_stays_text_wherever_it_is_put():
    text, math = MARKUP, Math(latex=rf"\text{{{MARKUP}}}", text=MARKUP)
    curve = Curve(label=text, x=[0, 1], y=[0, 1])
    evidence = [
        Paragraph(text=text),
        Steps(items=[text]),
        Listing(text=text, title=text),
        Formula(math=math, label=text),
        Formula(math=Math(latex="x", text=text)),
        Table(title=text, header=[text, math], rows=[[text, math]]),
        Plot(title=text, x_label=text, y_label=text, curves=[curve]),
    ]
    decided = AppliedOverride(comment=text, original_status="fail", original_points=0)
    failed = check("runs", "fail", text, text=text, evidence=evidence, override=decided)
    page = record_html(record(text, failed, variant=text, title={"en": text}, notes=[fault(text)]))
    assert "script" not in Elements(page).tags
    assert "{{ 7*7 }}" in page
    assert not set(page) & set("\x00\x1b")
    assert all(source.startswith("data:image/") for source in Elements(page).sources)
    assert not any("script" in svg for svg in drawings(page))


def test_backquotes_mark_code():
    assert "<p>Add <code>a&lt;b</code>.</p>" in page_of(Paragraph(text="Add `a<b`."))


def test_a_table_too_wide_for_the_page_is_cut_into_pieces_that_repeat_its_first_column():
    values = [n + 0.12345 for n in range(1, 31)]
    page = page_of(Table(header=["x", *map(str, range(30))], rows=[[0.75, *values]]))
    assert page.count("<table") == page.count(">0.75<") == 3
    assert all(f">{value:.6g}<" in page for value in values)


def test_a_stored_record_gives_the_same_page():
    work = full_record()
    assert record_html(Record.model_validate_json(work.model_dump_json())) == record_html(work)


@pytest.mark.parametrize(
    "latex", ["", r"\left(", "x^", "x+" * 2000, r"\frac{1}{1+" * 30 + "x" + "}" * 30]
)
def test_a_formula_that_cannot_be_typeset_is_shown_as_text(latex):
    assert "<code>as text</code>" in page_of(Formula(math=Math(latex=latex, text="as text")))


def test_deep_nesting_does_not_take_for_ever():
    nested = Math(latex=r"\left(a" * 30 + r"b\right)" * 30, text="")
    assert len(drawings(page_of(Formula(math=nested)))) == 1


NAN, INF = float("nan"), float("inf")
AWKWARD = [
    [], [None], [0.0], [0.0, 0.0], [1.0, 1.0 + 2e-16], [NAN, INF, 1.0], [-1e308, 1e308],
    [5e-324, 1e-323], [1e-299, 1e299], [-3.0, -2.0], [1e5, 1e5 + 0.01],
]  # fmt: skip


@pytest.mark.parametrize("values", AWKWARD, ids=str)
def test_any_numbers_that_a_program_returns_can_be_drawn(values):
    curves = [Curve(label="u", x=range(1, len(values) + 1), y=values)]
    page = page_of(
        Plot(title="P", x_label="x", y_label="u", curves=curves),
        Plot(title="P", x_label="x", y_label="u", curves=curves, log_log=True),
        HeatMap(title="H", x_range=(0, 1), t_range=(0, 0), values=[values]),
    )
    assert len(drawings(page)) == 3
    for svg in drawings(page):
        for path in ElementTree.fromstring(svg).findall("{*}path"):
            assert all(abs(float(n)) < 500 for n in re.findall(r"[^MLCZ ]+", path.get("d")))


def test_a_power_law_is_a_straight_line_and_a_gap_breaks_it():
    x = [0.01, 0.02, 0.1, 0.2, 0.5, 1]
    curve = Curve(label="", x=x, y=[None if h == 0.2 else h**2 for h in x])
    (svg,) = drawings(page_of(Plot(title="", x_label="", y_label="", curves=[curve], log_log=True)))
    first, second = re.findall(r'd="([^"]*)" fill="none" stroke="#0072b2"', svg)
    x0, y0, x1, y1, x2, y2 = map(float, re.findall(r"[\d.]+", first))
    assert (y1 - y0) / (x1 - x0) == pytest.approx((y2 - y1) / (x2 - x1), rel=0.01)
    assert (x1 - x0) / (x2 - x0) == pytest.approx(0.30103, rel=0.01)
    assert y2 < y0
    assert second.count("L") == 1
