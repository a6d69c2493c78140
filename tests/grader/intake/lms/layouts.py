"""Downloads and gradebooks of invented classes, laid out by the rules of each system's source."""

import csv
import io
import re

from grader.intake.collect import collect
from grader.intake.roster import read_roster
from tests.grader.handing_in import lay_out

#: The strings of Moodle's worksheet. Only their places matter in a language that is not known.
STRINGS = {
    "en": "Identifier|Full name|Email address|Status|Group|Grade|Maximum grade"
    "|Grade can be changed|Last modified (submission)|Last modified (grade)|Participant "
    "|Submitted for grading|Yes|100.00|Friday, {} May 2031, 9:00 PM|Extension granted until: ",
    "ru": "Идентификатор|Полное имя|Адрес электронной почты|Статус|Группа|Оценка"
    "|Максимальная оценка|Оценка может быть изменена|Последнее изменение (ответ)"
    "|Последнее изменение (оценка)|Участник|Отправлено для оценивания|Да|100,00"
    "|пятница, {} мая 2031, 21:00|Срок продлён до: ",
    "de": "ID|Vollständiger Name|E-Mail-Adresse|Status|Gruppe|Bewertung|Bestwertung"
    "|Bewertung kann geändert werden|Zuletzt geändert (Abgabe)|Zuletzt geändert (Bewertung)"
    "|Teilnehmer/in|Zur Bewertung abgegeben|Ja|100,00|Freitag, {}. Mai 2031, 21:00"
    "|Verlängerung bis ",
}


def worksheet(people, language="en", *, anonymous=False):
    """`people` are (id, name, team, the day in May to which they have an extension)."""
    *header, prefix, status, yes, maximum, date, extended = STRINGS[language].split("|")
    rows = [header]
    for number, name, team, day in people:
        state = f"{status} - {extended}{date.format(day)}" if day else status
        who = [f"{prefix}{number}", name, f"user{number}@example.org"]
        rows.append([*who, state, team, "", maximum, yes, date.format(9), "-"])
    left_out = [1, 2] * anonymous + [4] * (not people[0][2])
    text = io.StringIO()
    csv.writer(text).writerows([c for i, c in enumerate(row) if i not in left_out] for row in rows)
    return text.getvalue()


def moodle_folder(name, number=None, plugin="file"):
    prefix = re.sub(r'[:/"]', "", name.replace("_", " "))
    return "_".join(filter(None, [prefix, number and str(number), "assignsubmission", plugin]))


def canvas_file(name, user, attachment, file, *, late=False):
    owner = [re.sub(r"_(\d+)_", r"\1", name).lower(), *["LATE"] * late, str(user)]
    return "_".join([re.sub(r"\W", "", "_".join(owner)), str(attachment), file])


def collected(folder, tree, roster=None, gradebook=None):
    lists = [text and read_roster(text.encode(), "list.csv") for text in (roster, gradebook)]
    found = collect(lay_out(folder, tree), *lists)
    return {entry.key: entry for entry in found.entries}, [remark.key for remark in found.remarks]


def files_by_row(entries):
    """The names of the files whose mark would go into each row of the gradebook."""
    return {entry.row.lms_id: list(entry.read().files) for entry in entries.values() if entry.row}
