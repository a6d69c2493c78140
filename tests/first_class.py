"""The invented class of docs/first-class.md, as Moodle and the dean's office would hand it over."""

import csv
import io
from pathlib import Path

import openpyxl

from tests.grader.handing_in import lay_out, zipped
from tests.grader.intake.lms.layouts import STRINGS, moodle_folder

SAMPLES = Path(__file__).parents[1] / "grader" / "sample_class"
NAMES = {
    "en": ["Peter Sweepwell", "Sally Signflip", "Tabitha Tabler", "Larry Lateman", "Nora Noshow"],
    "ru": ["Пётр Прогонкин", "Зоя Знакова", "Таисия Таблицына", "Олег Опоздалов", "Нина Неявкина"],
}
HEADINGS = {"en": ["name", "variant"], "ru": ["ФИО", "Вариант"]}
VARIANTS = [4, 2, 3, 1, 5]
#: The day in May on which each handed in. The work was due on the 15th.
DAYS = [14, 15, 15, 16, None]
TIMES = {"en": "{} May 2026, 9:00 PM", "ru": "{} мая 2026, 21:00"}
#: Right values at the report's points, which do not show how they were computed.
TABLE = """\
x,u
0,0.00509
0.1,0.05109
0.2,0.08753
0.3,0.11520
0.4,0.13525
0.5,0.14901
0.6,0.15784
0.7,0.16301
0.8,0.16563
0.9,0.16665
1,0.16684
"""
CLAIMS = "claims:\n  solve: {order: O(h), stability: diagonal dominance}\n"


def save_workbook(rows, path):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


def download(language):
    right = {"lab1.py": (SAMPLES / "progonkin" / "lab1.py").read_bytes()}
    wrong = {"bvp.py": (SAMPLES / "sally_signflip" / "bvp.py").read_bytes()}
    late = {"progonka.c": (SAMPLES / "ukazatelev" / "progonka.c").read_bytes()}
    works = zip(NAMES[language], [right, wrong, {"results.csv": TABLE}, late], strict=False)
    return zipped(
        {
            moodle_folder(name, number): files | {"submission.yaml": CLAIMS}
            for number, (name, files) in enumerate(works, start=101)
        }
    )


def worksheet(language):
    *header, prefix, status, yes, maximum, _, _ = STRINGS[language].split("|")
    rows = [header]
    for number, (name, day) in enumerate(zip(NAMES[language], DAYS, strict=True), start=101):
        who = [f"{prefix}{number}", name, f"user{number}@example.org"]
        state, time = (status, TIMES[language].format(day)) if day else ("", "-")
        rows.append([*who, state, "", "", maximum, yes, time, "-"])
    text = io.StringIO()
    csv.writer(text).writerows(row[:4] + row[5:] for row in rows)  # no column of teams
    return text.getvalue()


def roster_names(language):
    """A Russian roster puts the surname first, where Moodle puts it last."""
    order = -1 if language == "ru" else 1
    return [" ".join(name.split()[::order]) for name in NAMES[language]]


def furnish(folder, language):
    """Write the three files with which the page begins."""
    lay_out(folder, {"download.zip": download(language), "Grades.csv": worksheet(language)})
    roster = [HEADINGS[language], *zip(roster_names(language), VARIANTS, strict=True)]
    save_workbook(roster, folder / "group.xlsx")
    return folder
