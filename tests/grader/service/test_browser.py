"""A term in a real browser: two groups with namesakes, three labs, an assistant, and Moodle."""

import csv
import json
import zipfile

import pytest
from playwright.sync_api import expect

from reports.documents.sheets.kit import zipped
from tests.grader.handing_in import WRONG
from tests.grader.service.browsing import (
    PHONE,
    browser_on,
    chosen,
    downloaded,
    look,
    needs_chromium,
)
from tests.grader.service.running import IDLE, RIGHT, in_days, serving

pytestmark = needs_chromium

NAMESAKE = "Узлов Иван Ильич"
HEADINGS = "ФИО;Группа;Вариант;Почта\n"
FIRST = f"{HEADINGS}{NAMESAKE};301;4;one@example.org\nЁлочкина Юлия Яновна;301;5;yu@example.org"
SECOND = f"{HEADINGS}{NAMESAKE};302;7;two@example.org\nОтсутствов Олег;302;;"
WORKSHEET = """\
Identifier,Full name,Email address,Grade,Maximum grade
Participant 12,Иван Узлов,two@example.org,,10.00
Participant 11,Иван Узлов,one@example.org,,10.00
"""


def click(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()


def upload(desk, label, button, name, content):
    click(desk, "Setup", "link")
    desk.get_by_label(label).set_input_files(chosen(name, content))
    click(desk, button)


def add_lab(desk, assignment):
    click(desk, "Setup", "link")
    desk.locator("select[name=assignment]").select_option(assignment)
    click(desk, "Add the lab")


def hand_in(student, program):
    student.locator("[name=files]").set_input_files(chosen("прогонка.py", program))
    student.locator("#check .primary").click()
    expect(student.get_by_role("article")).to_be_visible()
    student.locator(".heading .primary").click()


def tab_to(page, text):
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent").strip() == text:
            return
    pytest.fail(f"Tab does not reach {text}")


def set_up_course(desk):
    """Gives each student's link by their address, and the assistant's."""
    look(desk, "welcome")
    add_lab(desk, "robin")
    for roster in (FIRST, SECOND):
        upload(desk, "Roster (CSV", "Upload the roster", "группа.csv", roster.encode("cp1251"))
        expect(desk.get_by_role("status")).to_contain_text("New students: 2")
    desk.locator("[name=due]").first.fill(in_days(7))
    click(desk, "Save the times")
    look(desk, "setup")
    sheet = downloaded(desk, desk.get_by_role("button", name="Download the links"))
    rows = csv.DictReader(sheet.read_text(encoding="utf-8-sig").splitlines())
    links = {row["email"]: row["link"] for row in rows}
    click(desk, "Mail the links", "link")
    look(desk, "mail")

    click(desk, "Course", "link")
    desk.get_by_label("The assistant's name").fill("Помощникова Ася")
    desk.get_by_label("302").check()
    click(desk, "Add the assistant")
    links["assistant"] = desk.get_by_label("Copy it now").input_value()
    click(desk, "Go back", "link")
    look(desk, "course")
    return links


def try_and_ask_on_a_phone(phone):
    phone.get_by_label("Файлы").set_input_files(chosen("прогонка.py", WRONG.encode()))
    phone.get_by_label("Порядок аппроксимации").fill("O(h)")
    phone.keyboard.press("Enter")
    expect(phone.get_by_role("article")).to_contain_text("Проверьте правую границу")
    report = downloaded(phone, phone.get_by_role("link", name="Скачать PDF"))
    assert report.read_bytes().startswith(b"%PDF")
    phone.reload()
    tab_to(phone, "Сдать эту попытку")
    phone.keyboard.press("Enter")
    expect(phone.get_by_role("status")).to_have_text("Попытка сдана.")
    phone.get_by_label("Что нужно посмотреть").fill("У меня ошибка только в знаке?")
    click(phone, "Попросить о пересмотре")


def review_as_assistant(helper):
    expect(helper.get_by_role("row")).to_have_count(3)
    click(helper, "Review", "link")
    helper.locator(".line", has_text="- delta2 * h").click()
    helper.keyboard.type("Знак перед delta2.")
    click(helper, "Add the comment")
    helper.get_by_text("Set the whole score by hand").click()
    whole = helper.locator("details", has_text="Set the whole score")
    whole.get_by_label("Points").fill("72,5")
    whole.get_by_role("button", name="Save").click()
    look(helper, "review")
    helper.get_by_label("Your answer").fill("Да, баллы добавлены.")
    click(helper, "Send the answer")
    expect(helper.get_by_role("heading", name="Nothing is waiting")).to_be_visible()


def settle_a_download(desk):
    """Its names are all that tells its authors, and one has handed in by their link."""
    names = ("Иван Узлов_21", "Юлия Ёлочкина_23")
    download = zipped({f"{name}_assignsubmission_file/lab.py": IDLE for name in names})
    upload(desk, "The download of all", "Upload and grade", "moodle.zip", download)
    roster = f"{HEADINGS}Ёлочкина Юлия;301;;yu@example.org\nОтсутствов Олег;301;;"
    upload(desk, "Roster (CSV", "Upload the roster", "r.csv", roster.encode())
    look(desk, "changes")
    click(desk, "Skip")
    click(desk, "Keep the mark")
    desk.get_by_role("combobox").select_option(label=f"{NAMESAKE} (302, two@example.org)")
    click(desk, "Give the work")
    expect(desk.get_by_role("heading", name="No changes are waiting")).to_be_visible()


def test_a_term_from_the_rosters_to_moodle(tmp_path, options):
    with serving(tmp_path / "data", *options) as service, browser_on(service) as visitor:
        look(visitor(service.url), "front")
        desk = visitor(service.link)
        links = set_up_course(desk)
        one, yulia = visitor(links["one@example.org"]), visitor(links["yu@example.org"])
        two = visitor(links["two@example.org"], viewport=PHONE, locale="ru-RU")

        hand_in(one, RIGHT)
        hand_in(yulia, RIGHT.replace(b"rows", b"matrix"))
        try_and_ask_on_a_phone(two)
        review_as_assistant(visitor(links["assistant"]))
        click(two, "Попытка 1", "link")
        expect(two.get_by_text("Знак перед delta2.")).to_be_visible()
        look(two, "hints")

        add_lab(desk, "periodic")
        yulia.goto(service.url)
        hand_in(yulia, IDLE)
        settle_a_download(desk)
        add_lab(desk, "heat")
        for student in (one, two):
            student.goto(service.url)
            hand_in(student, IDLE)
        two.get_by_role("navigation").get_by_role("link").first.click()
        expect(two.get_by_text("Да, баллы добавлены.")).to_be_visible()
        look(two, "student")
        click(two, "Открыть лист задания", "link")
        look(two, "sheet")

        service.finish_grading()
        click(desk, "Class", "link")
        click(desk, "robin", "link")
        look(desk, "class")
        desk.get_by_role("row").filter(has_text="302").get_by_role("link", name=NAMESAKE).click()
        expect(desk.get_by_text("Decided by: Помощникова Ася")).to_be_visible()
        look(desk, "marking")
        click(desk, "Open the report", "link")
        look(desk, "report")
        for tab in ("Faults", "Term"):
            click(desk, tab, "link")
            look(desk, tab.lower())
        click(desk, "Similar", "link")
        expect(desk.get_by_role("link", name="Side by side")).to_be_visible()
        look(desk, "similar")
        click(desk, "Side by side", "link")
        look(desk, "pair")

        click(desk, "Export", "link")
        look(desk, "export")
        archive = downloaded(desk, desk.get_by_role("link", name="everything.zip"))
        term = downloaded(desk, desk.get_by_role("link", name="term.xlsx"))
        assert zipfile.is_zipfile(term)
        with zipfile.ZipFile(archive) as everything:
            assert everything.read(f"work/{NAMESAKE}/прогонка.py") == RIGHT
            assert everything.read(f"reports/{NAMESAKE}.pdf").startswith(b"%PDF")
            assert json.loads(everything.read(f"results/{NAMESAKE}.json"))["sections"]
        desk.get_by_label("Moodle worksheet").set_input_files(chosen("g.csv", WORKSHEET.encode()))
        click(desk, "Fill in the marks")
        filled = downloaded(desk, desk.get_by_role("link", name="Download filled-g.csv"))
        rows = list(csv.DictReader(filled.read_text(encoding="utf-8-sig").splitlines()))
        handed_in = [
            {row["name"] for row in service.gradebook(lab).values() if row["status"] != "missing"}
            for lab in (2, 3)
        ]

    assert [(row["Email address"], row["Grade"]) for row in rows] == [
        ("two@example.org", "7.25"),
        ("one@example.org", "10.00"),
    ]
    assert handed_in == [{NAMESAKE, "Ёлочкина Юлия Яновна"}, {NAMESAKE}]
