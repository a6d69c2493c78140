"""`doctor` never says yes to an installation that cannot grade."""

from grader.doctor import examination, languages, programs
from grader.languages.octave import runner
from reports.render import lettering, plots
from reports.wording import say
from tests.grader.languages.external.running import needs


def test_a_library_that_fails_in_the_sandbox_is_named(monkeypatch):
    monkeypatch.setattr(programs, "_LIBRARIES", {"scipy": "import scipy.no_such_part"})
    found = next(each for each in programs.try_programs() if each.name == "libraries")
    assert not found.holds and "cannot use scipy" in say(found.text)


def test_a_report_that_cannot_be_drawn_is_named(monkeypatch):
    def no_font(*_, **__):
        raise FileNotFoundError(lettering.font_file("DejaVuSans.ttf").name)

    monkeypatch.setattr(examination, "try_programs", list)
    monkeypatch.setattr(examination, "try_languages", list)
    monkeypatch.setattr(plots, "label", no_font)
    grading, report = examination.examine()
    assert grading.holds and not report.holds
    assert "DejaVuSans.ttf" in say(report.text)


@needs("c", "c++")
def test_each_installed_language_is_tried_and_the_others_are_optional(monkeypatch):
    monkeypatch.setattr(runner, "installed", lambda: None)
    monkeypatch.setitem(
        languages._TRIALS, "c++", ("trial.cpp", "void trial(int nx) {{ nonsense }}")
    )
    c, cpp, octave = languages.try_languages()
    assert c.holds and say(c.text).startswith("A program in C runs")
    assert not cpp.holds and "does not compile" in say(cpp.text)
    assert octave.holds and "apt-get install octave" in say(octave.text)
