import html

import pytest

from tests.grader.intake.lms.layouts import collected, moodle_folder

PROGRAM = "def solve(L):\n    if L < 2:\n        return 'a & b'\n    return [0] * L\n"
LINES = [html.escape(line).replace("  ", "&nbsp; ") for line in PROGRAM.splitlines()]


def in_moodle(body):
    page = f"<!DOCTYPE html><html><body>{body}</body></html>"
    return {moodle_folder("Ann Node", 5, "onlinetext"): {"onlinetext.html": page}}


def in_canvas(body):
    title = "Lab 1: Ann Node"
    page = f"<html>\n<head>\n<title>{title}</title>\n</head>\n<body>\n<h1>{title}</h1>\n<div>\n  "
    return {"nodeann_5_text.html": f"{page}{body}\n</div>\n</body>\n</html>"}


def read(folder, tree):
    (entry,) = collected(folder, tree)[0].values()
    return entry.read()


@pytest.mark.parametrize("system", [in_moodle, in_canvas])
@pytest.mark.parametrize(
    "body",
    [
        f"<p>My program:</p><pre><code>{html.escape(PROGRAM)}</code></pre>",
        "\n".join(f"<p><span>{line}</span></p>" for line in LINES),
        "<p>" + "<br />\n".join(LINES) + "</p>",
        "".join(f"<div>{line}<br></div>" for line in LINES),
    ],
)
def test_a_pasted_program_is_read_as_it_was_typed(tmp_path, system, body):
    assert read(tmp_path, system(body)).files["onlinetext.py"].decode() == PROGRAM


def test_pasted_claims_are_the_submission_yaml(tmp_path):
    body = f"<pre>{html.escape(PROGRAM)}</pre><pre>variant: robin-2</pre>"
    assert read(tmp_path, in_moodle(body)).files["submission.yaml"] == b"variant: robin-2\n"


@pytest.mark.parametrize("body", ["Done", "<p>def solve(L):</p><p>return L</p>", ""])
def test_text_that_is_no_program_is_left_for_the_instructor(tmp_path, body):
    assert read(tmp_path, in_moodle(body)).obstacle.key == "intake.online_text_unread"


def test_beside_a_file_the_text_is_a_comment(tmp_path):
    tree = in_moodle(f"<pre>{PROGRAM}</pre>") | {moodle_folder("Ann Node", 5): {"a.py": ""}}
    assert list(read(tmp_path, tree).files) == ["a.py", "onlinetext.html"]
