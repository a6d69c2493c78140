"""From roster to export in a real browser. GRIDMARK_SCREENSHOTS names a folder for its pictures."""

import csv
import json
import os
import shutil
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.grader.service.running import PATIENCE_SECONDS, WRONG, serving

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PHONE = {"width": 375, "height": 740}

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")


def chosen(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path()


def tab_to(page, text):
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent").strip() == text:
            return
    pytest.fail(f"Tab does not reach {text}")


def test_from_roster_to_export(tmp_path, options):
    pictures = Path(os.environ.get("GRIDMARK_SCREENSHOTS", tmp_path))
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    complaints = []

    def visitor(link, **device):
        page = browser.new_page(**device)
        page.set_default_timeout(1000 * PATIENCE_SECONDS)
        page.on("console", lambda line: line.type == "error" and complaints.append(line.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda r: r.url.startswith(service.url) or complaints.append(r.url))
        page.goto(link)
        return page

    def look(page, name):
        page.screenshot(path=pictures / f"{name}.png", full_page=True)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name

    with serving(tmp_path / "data", *options) as service, sync_playwright() as playwright:
        flags = [*QUIET, "--disable-gpu", "--disable-quic", "--no-first-run"]
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)

        desk = visitor(service.link)
        desk.get_by_role("link", name="Set up the class").click()
        roster = "ФИО;Вариант\nЗнакова Зоя;robin-4\nОтсутствов Олег;robin-5\n".encode("cp1251")
        desk.get_by_label("Roster (CSV or Excel)").set_input_files(chosen("группа.csv", roster))
        desk.get_by_role("button", name="Upload the roster").click()
        expect(desk.get_by_role("status")).to_contain_text("New students: 2")
        look(desk, "setup")
        links = downloaded(desk, desk.get_by_role("button", name="Download the links"))
        link = next(csv.DictReader(links.read_text(encoding="utf-8-sig").splitlines()))["link"]

        phone = visitor(link, viewport=PHONE, locale="ru-RU")
        assert phone.url == f"{service.url}/student"
        phone.get_by_label("Файлы").set_input_files(chosen("прогонка.py", WRONG))
        phone.get_by_label("Порядок аппроксимации").fill("O(h)")
        look(phone, "upload")
        phone.keyboard.press("Enter")
        expect(phone.get_by_role("heading", name="Что исправить в первую очередь")).to_be_visible()
        look(phone, "report")
        report = downloaded(phone, phone.get_by_role("link", name="Скачать PDF"))
        assert report.read_bytes().startswith(b"%PDF")
        phone.reload()
        tab_to(phone, "Сдать эту попытку")
        phone.keyboard.press("Enter")
        expect(phone.get_by_role("status")).to_have_text("Попытка сдана.")

        desk.get_by_role("link", name="Class", exact=True).click()
        look(desk, "class")
        desk.get_by_role("link", name="Знакова Зоя").click()
        expect(desk.get_by_role("region", name="The student's files")).to_contain_text("def solve(")
        grid = desk.locator("details", has=desk.locator("[name=kind][value=grid]"))
        grid.get_by_label("Points").fill("17,5")
        grid.get_by_label("Comment").fill("Ошибка только в знаке.")
        grid.get_by_role("button", name="Save").click()
        expect(grid).to_contain_text("your decision")
        look(desk, "override")

        phone.get_by_role("link", name="Попытка 1").click()
        expect(phone.get_by_role("article")).to_contain_text("Ошибка только в знаке.")

        desk.get_by_role("link", name="Export", exact=True).click()
        look(desk, "export")
        archive = downloaded(desk, desk.get_by_role("link", name="everything.zip"))
        with zipfile.ZipFile(archive) as everything:
            marks = list(csv.DictReader(everything.read("gradebook.csv").decode().splitlines()))
            record = json.loads(everything.read("results/Знакова Зоя.json"))
            assert everything.read("work/Знакова Зоя/прогонка.py") == WRONG
            assert everything.read("reports/Знакова Зоя.pdf").startswith(b"%PDF")

    assert [(row["solve grid"], row["status"]) for row in marks] == [
        ("17.5", "graded"),
        ("", "missing"),
    ]
    assert float(marks[0]["score"]) == record["score"]
    assert complaints == []
