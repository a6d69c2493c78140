"""What needs no sign-in: the front page, the links themselves, and the styles."""

from functools import cache
from importlib.resources import files

import tinycss2
from fastapi import APIRouter, Response

from grader.service.store import access
from grader.service.web.gate import Visiting, role_of, signed_in
from grader.service.web.visit import Refusal, Role, Visit, not_found
from reference.message import message
from reports.render.html import stylesheet

router = APIRouter()

_ROLES: tuple[Role, ...] = ("instructor", "student")
_STATIC = {"css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}


@router.get("/")
def front(visit: Visiting) -> Response:
    """The visitor's own start page or, for a stranger, how to sign in."""
    role = next((role for role in _ROLES if signed_in(visit, role)), None)
    return visit.redirect(f"/{role}") if role else visit.page("front")


@router.get("/link/{key}")
def sign_in(visit: Visiting, key: str) -> Response:
    """Trade the link for a cookie, and move on to an address that is safe to show or to share."""
    with visit.database.reading() as db:
        person = access.link_holder(db, key)
    if person is None:
        raise Refusal(401, message("service.dead_link"))
    visit.site.requests.count(person.student or person)
    role = role_of(person)
    with visit.database.writing() as db:
        if access.link_holder(db, key) is None:  # revoked since it was looked up
            raise Refusal(401, message("service.dead_link"))
        access.close_session(db, visit.cookie(role))
        session = access.open_session(db, person)
    response = visit.redirect(f"/{role}")
    visit.set_cookie(response, role, session)
    return response


def sign_out(visit: Visit, role: Role) -> Response:
    """End this browser's session."""
    with visit.database.writing() as db:
        access.close_session(db, visit.cookie(role))
    response = visit.redirect("/")
    visit.set_cookie(response, role, "")
    return response


@router.get("/static/{name}")
async def static(name: str) -> Response:
    """A style sheet, the script or the icon."""
    if name not in _assets():
        raise not_found()
    kind = _STATIC[name.rpartition(".")[2]]
    return Response(_assets()[name], headers={"Cache-Control": "max-age=600"}, media_type=kind)


@cache
def _assets() -> dict[str, str]:
    folder = files("reports") / "templates" / "service" / "static"
    own = {entry.name: entry.read_text(encoding="utf-8") for entry in folder.iterdir()}
    return own | {"paper.css": _within(".paper", stylesheet())}


def _within(scope: str, styles: str) -> str:
    """The reports' own rules, kept to the part of a page that shows a report."""
    rules = []
    for rule in tinycss2.parse_stylesheet(styles):
        if rule.type == "qualified-rule":
            selectors = tinycss2.serialize(rule.prelude).split(",")
            scoped = ", ".join(f"{scope} {selector.strip()}" for selector in selectors)
            rules.append(f"{scoped} {{{tinycss2.serialize(rule.content)}}}\n")
    return "".join(rules)
