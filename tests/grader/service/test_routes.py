"""Every route of the application against every role.

The routes come from the application itself, so a new one fails here until `WHO_MAY` has it.
"""

import io
import zipfile

import pytest

from grader.service.web.app import ROUTERS
from tests.grader.service.running import IDLE, serving

ROUTES = {f"{m} {route.path}" for each in ROUTERS for route in each.routes for m in route.methods}


def routes(prefix, **paths):
    """`_` stands for the prefix alone."""
    return {
        f"{method} {prefix}/{path}".removesuffix("/_")
        for method, listed in paths.items()
        for path in listed.split()
    }


ATTEMPT = "attempts/{number} attempts/{number}/report.pdf attempts/{number}/work.zip"
ONE = "/instructor/students/{student}"
#: Those of release 1, by who may use them. None of them may ever go.
RELEASED = {
    "anyone": {"GET /", "GET /link/{key}", "GET /static/{name}"},
    "key": routes("/api/v1/attempts", GET="_ {number}", POST="_ {number}/hand-in"),
    "student": routes(
        "/student",
        GET=f"_ sheet sheet.pdf kit.zip {ATTEMPT}",
        POST="attempts attempts/{number}/hand-in sign-out",
    ),
    "staff": routes("/instructor", GET="_ faults review", POST="regrade hand-in sign-out")
    | routes(
        ONE,
        GET=f"_ {ATTEMPT}",
        POST="attempts/{number}/hand-in override override/withdraw regrade terms",
    )
    | routes(
        "/instructor/export",
        GET="_ gradebook.csv gradebook.xlsx class-report.pdf moodle-feedback.zip everything.zip",
        POST="lms",
    ),
    "instructor": routes(ONE, POST="link revoke remove")
    | routes(
        "/instructor", GET="setup", POST="assignment assignment-file roster work due links.csv link"
    ),
}
ADDED = {
    "key": {"GET /api/v1/labs"},
    "student": {"POST /student/second-look"},
    "staff": routes("/instructor", GET="term similar similar/pair")
    | routes("/instructor/export", GET="term.csv term.xlsx similar.csv")
    | routes(ONE, POST="keep answer attempts/{number}/comments attempts/{number}/comments/remove"),
    "instructor": routes(ONE, POST="details give")
    | routes("/instructor/assistants", POST="_")
    | routes("/instructor/assistants/{assistant}", POST="groups link remove")
    | routes(
        "/instructor",
        GET="changes mail course",
        POST="changes/rows changes/attempts lab/remove group-times feedback release mail backup"
        " similar/compared similar/compared/remove",
    ),
}
WHO_MAY = {route: who for table in (RELEASED, ADDED) for who in table for route in table[who]}
ADMITTED = {
    "key": {"student's key"},
    "student": {"student"},
    "staff": {"assistant", "instructor"},
    "instructor": {"instructor"},
}
GUARDED = sorted(route for route in ROUTES if WHO_MAY.get(route) != "anyone")
#: Those who may use these would end their own or another's access, which other tests try.
ENDS_ACCESS = ("/sign-out", "/link", "/revoke", "{assistant}/groups", "{assistant}/remove")
#: With an empty form or query, these name nothing.
NEEDS_A_SUBJECT = ("/pair", "/give", "/group-times")

ROSTER = "name,group,variant\nOlga Owner,A,4\nHidden Person,B,4\nNick Nosy,A,4\nHidden Too,B,4\n"


@pytest.fixture(scope="module")
def site(tmp_path_factory, options):
    with serving(tmp_path_factory.mktemp("routes") / "data", *options) as site:
        site.add_lab("robin")
        site.upload("roster", "r.csv", ROSTER.encode())
        site.owner, site.hidden = site.student("Olga Owner"), site.student("Hidden Person")
        site.owner.hand_in(IDLE)
        site.hidden.hand_in(IDLE + b"# Hidden\n")
        site.helper = site.assistant("Hal Helper", "A")
        yield site
    assert "Traceback" not in site.log.read_text()


def request(user, route, whose, headers=None, query="", **form):
    method, path = route.split()
    address = path.format(student=whose.id, number=1, assistant=1) + query
    data = {"csrf": user.csrf, **form} if method == "POST" else None
    return user.request(method, address, headers=headers, data=data)


def readable(answer):
    """All of an answer's bytes, with archives and workbooks unpacked."""

    def unpacked(content):
        if not content.startswith(b"PK"):
            return content
        archive = zipfile.ZipFile(io.BytesIO(content))
        return b"".join(name.encode() + unpacked(archive.read(name)) for name in archive.namelist())

    return unpacked(answer.content)


def test_the_table_has_every_route_and_every_released_route_is_there():
    assert set(WHO_MAY) == ROUTES


@pytest.mark.parametrize("route", GUARDED)
def test_a_route_admits_its_roles_and_no_other(site, route):
    stranger = site.user()
    users = {"student": site.owner, "assistant": site.helper, "instructor": site.instructor}
    visitors = {name: (user, {}) for name, user in users.items()} | {"stranger": (stranger, {})}
    visitors |= {f"{name}'s key": (stranger, user.bearer) for name, user in users.items()}
    for name, (user, headers) in visitors.items():
        if name not in ADMITTED[WHO_MAY[route]]:
            answer = request(user, route, site.owner, headers, sure="on")
            assert answer.status_code in (401, 403), name
            assert "Olga" not in answer.text
        elif not route.endswith(ENDS_ACCESS):
            allowed = (200, 202, 400) if route.startswith("POST") else (200,)
            answer = request(user, route, site.owner, headers)
            assert answer.status_code in ((404,) if route.endswith(NEEDS_A_SUBJECT) else allowed), (
                name
            )
            site.finish_grading()


@pytest.mark.parametrize("route", [route for route in GUARDED if WHO_MAY.get(route) == "staff"])
def test_an_assistant_reaches_nothing_of_another_group(site, route):
    if "{student}" in route:
        assert request(site.helper, route, site.hidden).status_code == 404
    elif route.startswith("GET"):
        assert b"Hidden" not in readable(request(site.helper, route, site.owner))
        assert request(site.helper, route, site.owner, query="?group=B").status_code == 404
    elif not route.endswith(ENDS_ACCESS):
        assert request(site.helper, route, site.owner, query="?group=B").status_code == 404


def test_an_assistants_exports_have_their_own_group_and_the_instructors_all(site):
    for file in ("gradebook.xlsx", "term.xlsx", "everything.zip"):
        assert b"Olga Owner" in readable(site.helper.get(f"/instructor/export/{file}"))
        assert b"Hidden Person" in readable(site.instructor.get(f"/instructor/export/{file}"))
    review = site.helper.get(f"/instructor/review?student={site.hidden.id}")
    assert "Hidden" not in review.text


def test_an_assistants_action_on_the_class_leaves_other_groups_alone(site):
    trying = site.student("Hidden Too")
    trying.submit({"solver.py": IDLE})
    site.helper.send_form("/instructor/hand-in")
    assert not trying.result(1)["handed_in"]


def test_no_address_leads_to_another_students_attempt(site):
    other = site.student("Nick Nosy")
    for route in GUARDED:
        if "{number}" in route and "/instructor" not in route:
            assert request(other, route, site.owner, other.bearer).status_code == 404, route
    assert other.get("/api/v1/attempts", headers=other.bearer).json() == []


def test_every_form_needs_its_senders_token(site):
    for route in GUARDED:
        if route.startswith("POST") and "/api" not in route:
            user = site.hidden if WHO_MAY[route] == "student" else site.instructor
            for token in ("", site.helper.csrf, "я"):
                answer = request(user, route, site.owner, csrf=token, sure="on")
                assert answer.status_code == 403, route


def test_an_assistants_access_ends_with_a_new_link_or_removal_and_not_the_instructors(site):
    second = site.assistant("Second Helper", "B")
    assert "Hidden Person" in second.read("/instructor")
    site.instructor.send_form("/instructor/assistants/2/groups", **{"group:A": "on"})
    assert "Hidden Person" not in second.read("/instructor")
    site.instructor.send_form("/instructor/assistants/2/link")
    assert second.get("/instructor").status_code == second.get(second.link).status_code == 401
    third = site.assistant("Third Helper", "B")
    site.instructor.send_form("/instructor/assistants/3/remove")
    assert third.get("/instructor").status_code == third.get(third.link).status_code == 401
    assert site.helper.get("/instructor").status_code == 200
