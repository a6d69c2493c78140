"""A real browser on the service. GRIDMARK_SCREENSHOTS names a folder for pictures of its pages."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.grader.service.running import PATIENCE_SECONDS

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = [
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--disable-gpu", "--disable-quic", "--no-first-run"),
]
DESK, PHONE = {"width": 1280, "height": 800}, {"width": 375, "height": 740}

needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")


@contextmanager
def browser_on(service):
    """Gives a function that opens a link in a browser of its own. No page may report an error."""
    expect.set_options(timeout=1000 * PATIENCE_SECONDS)
    complaints = []

    def visitor(link, **device):
        page = browser.new_page(**{"viewport": DESK} | device)
        page.set_default_timeout(1000 * PATIENCE_SECONDS)
        page.on("console", lambda line: line.type == "error" and complaints.append(line.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda r: r.url.startswith(service.url) or complaints.append(r.url))
        page.goto(link)
        return page

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        yield visitor
    assert complaints == []


def chosen(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path()


def look(page, name):
    """The page fits a desk and a phone, in each language, and ends as it began."""
    size = page.viewport_size
    for _ in range(2):
        language = page.locator("html").get_attribute("lang")
        for device, viewport in (("desk", DESK), ("phone", PHONE)):
            page.set_viewport_size(viewport)
            if folder := os.environ.get("GRIDMARK_SCREENSHOTS"):
                picture = Path(folder) / f"{name}-{language}-{device}.png"
                page.screenshot(path=picture, full_page=True)
            fits = page.evaluate("document.documentElement.scrollWidth <= innerWidth")
            assert fits, (name, language, device)
        page.goto(page.locator(".corner a[lang]").evaluate("link => link.href"))
    page.set_viewport_size(size)
