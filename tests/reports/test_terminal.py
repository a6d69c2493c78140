import pytest

from reference.message import message
from reports.blocks import Document, Listing, Section, Table
from reports.render.terminal import show_document, show_record
from tests.reports.records import check, fault, full_record, record


def test_each_fault_is_told_once_with_its_formulas(capsys):
    show_record(full_record())
    shown = capsys.readouterr().out
    assert shown.count("At x = l your program solves") == 1
    assert "y_t = 2 a^2 y_xx + f" in shown
    assert "gave pass" not in shown
    assert shown.count("convergence check of implicit") == 1
    assert shown.endswith("Score: 55 of 100 (provisional)\n")


def test_a_remark_on_a_pass_is_shown(capsys):
    show_record(record("Ada", check(reasons=[fault("Right."), fault("But mind k.")])))
    assert "But mind k." in capsys.readouterr().out


@pytest.mark.parametrize("terminal", [False, True])
def test_a_listing_can_be_copied_from_a_narrow_window(capsys, monkeypatch, terminal):
    monkeypatch.setenv("COLUMNS", "30")
    if terminal:
        monkeypatch.setenv("FORCE_COLOR", "1")
    ready = "parts:\n  implicit:\n    call: Solver(N, tau, [bold], a_long_argument, another).u"
    show_record(record("Ada", check("runs", "fail", evidence=[Listing(text=ready)])))
    assert f"\n{ready}\n" in capsys.readouterr().out


def test_users_text_cannot_steer_the_terminal(capsys):
    text = "[red]x[/red] :smile: \x1b]0;title\x07\x1b[2J\rover\x9b\u202e"
    failed = check("runs", "fail", text, text=text, evidence=[Listing(text=text, title=text)])
    show_record(record(text, failed, notes=[message("report.variant", variant=text)]))
    table = Table(header=[text[:20]], rows=[[text[:20]]])
    show_document(Document(title=text, sections=[Section(title=text, blocks=[table])]), "en")
    shown = capsys.readouterr().out
    assert not set(shown) & set("\x1b\x07\r\x9b\u202e")
    assert shown.count("[red]x[/red] :smile:") == 10


def test_a_wide_table_keeps_every_digit(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    table = Table(header=list("abcdefghij"), rows=[[1.23456] * 10])
    show_document(Document(title="T", sections=[Section(title="S", blocks=[table])]), "ru")
    assert capsys.readouterr().out.splitlines()[-1].split() == ["1,23456"] * 10


def test_a_second_part_that_fails_alike_points_to_the_first(capsys):
    both = [check("runs", "fail", part, text="It crashes.") for part in ("explicit", "implicit")]
    show_record(record("Ada", *both))
    shown = capsys.readouterr().out
    assert shown.count("It crashes.") == 1
    assert "For the same reason as in explicit." in shown
