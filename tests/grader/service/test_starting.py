"""Starting the service, and each reason for which it will not."""

import re
import socket
import subprocess
import sys
from pathlib import Path

import numpy
import pytest

from grader.cli import serve as command
from grader.sandbox import confinement
from grader.service.folder import claimed
from grader.service.web.address import public_address
from reference.message import InputError
from reports.render.html import environment
from reports.wording import say
from tests.command import EXECUTABLE
from tests.grader.service.running import User


def refusal(data, **options):
    with pytest.raises(InputError) as raised:
        command.command(data=data, **{"port": 0} | options)
    return say(raised.value.reason)


def test_without_the_extra_it_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert "[serve]" in refusal(tmp_path)


def test_without_confinement_it_asks_for_the_flag(monkeypatch, tmp_path):
    monkeypatch.setattr(confinement, "available", lambda: False)
    assert "--unconfined" in refusal(tmp_path / "data")
    assert not (tmp_path / "data").exists()


def test_a_taken_port_or_folder_and_a_damaged_database_are_named(service, tmp_path):
    port = int(service.url.rpartition(":")[2])
    assert f"port {port}" in refusal(tmp_path, port=port, unconfined=True)
    assert "Another gridmark serve" in refusal(service.data, unconfined=True)
    (tmp_path / "gridmark.sqlite3").write_bytes(b"not a database" * 100)
    assert "backup" in refusal(tmp_path, unconfined=True)
    assert "--data" in refusal(tmp_path / "gridmark.sqlite3", unconfined=True)


@pytest.mark.skipif(not confinement.available(), reason="no confinement here")
def test_a_folder_that_programs_could_read_is_refused():
    among_libraries = Path(numpy.__file__).with_name("class")
    assert "could read" in refusal(among_libraries)
    assert not among_libraries.exists()


def test_a_folder_with_other_files_keeps_its_mode(tmp_path):
    (tmp_path / "notes.txt").touch()
    tmp_path.chmod(0o755)
    before = tmp_path.stat().st_mode
    with claimed(tmp_path, confined=False):
        assert tmp_path.stat().st_mode == before


@pytest.mark.parametrize(
    "url", ["example.org", "ftp://example.org", "https://a/b?c", "https://a//b"]
)
def test_a_public_address_must_be_a_plain_url(url):
    with pytest.raises(InputError):
        public_address(url)


def test_the_demo_behind_a_proxy_uses_the_public_address(tmp_path, options):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    public = "https://marks.example.org/heat"
    arguments = ["--data", tmp_path, "--port", str(port), "--url", public, "--demo"]
    with subprocess.Popen(
        [EXECUTABLE, "serve", *arguments, *options], stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            link = re.search(r"http\S+", process.stdout.readline())[0]
            assert link.startswith(f"{public}/link/")
            with User(f"http://127.0.0.1:{port}") as proxy:
                entered = proxy.get(link.removeprefix(public), follow_redirects=False)
                assert entered.headers["location"] == "/heat/instructor"
                cookie, *attributes = entered.headers["set-cookie"].split("; ")
                assert {"Secure", "Path=/heat"} <= set(attributes)
                table = proxy.get("/instructor", headers={"Cookie": cookie}).text
        finally:
            process.terminate()
    assert table.count('<th scope="row">') >= 10
    assert not re.search(r'(href|src|action)="/(?!heat/)', table)


def test_every_template_of_the_service_compiles():
    pages = environment("en")
    names = pages.list_templates(filter_func=re.compile(r"service/.*\.html").fullmatch)
    assert len([pages.get_template(name) for name in names]) > 20
