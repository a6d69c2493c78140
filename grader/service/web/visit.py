"""One request as the routes see it: its class and its language, and the ways to answer it."""

import hashlib
import hmac
import mimetypes
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal, TypeAlias
from urllib.parse import quote, urlencode

from fastapi import Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse, StreamingResponse

from grader.service.classroom import Classroom
from grader.service.file_names import safe_file_name
from grader.service.limits import SESSION_LIFE, Rate
from grader.service.receipt import Receipt
from grader.service.store import course
from grader.service.store.assistants import Assistant
from grader.service.web.address import Address
from grader.service.web.rewording import for_pages
from reference.message import Message, message
from reports.render.html import environment
from reports.wording import LANGUAGES, Language, topic

#: Each has an area of the site and a cookie. Assistants share the instructor's.
Role: TypeAlias = Literal["student", "instructor"]

#: What a page's address keeps when the language is switched.
_KEPT_WITH_LANGUAGE = ("sort", "q", "student", "attempt", "a", "b")


@dataclass(frozen=True)
class Site:
    """What all requests share."""

    classroom: Classroom
    public: Address | None
    course_id: str
    requests: Rate
    uploads: Rate
    downloads: Rate


class Refusal(Exception):
    """The wrong person, or nothing at that address."""

    def __init__(self, status: int, reason: Message) -> None:
        self.status, self.reason = status, reason


class ShownAgain(Exception):
    """A form was refused, and this is its page with the reason."""

    def __init__(self, page: Response) -> None:
        self.page = page


def not_found() -> Refusal:
    """It is also the answer where something exists, but not for this visitor."""
    return Refusal(404, message("service.not_found"))


class Visit:
    """One request."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.site: Site = request.app.state.site
        self.classroom = self.site.classroom
        self.database = self.classroom.database
        self.address = self.site.public or Address(str(request.base_url).rstrip("/"))
        self.language = self._language()

    @property
    def role(self) -> Role | None:
        """Set once the gate has let the person in."""
        return getattr(self.request.state, "role", None)

    @property
    def assistant(self) -> Assistant | None:
        """Set if it is an assistant whom the gate has let in."""
        return getattr(self.request.state, "assistant", None)

    @property
    def author(self) -> str:
        """The name under which a decision is stored: empty for the instructor."""
        return self.assistant.name if self.assistant else ""

    def cookie(self, name: str) -> str:
        """One of this course's cookies; empty if the browser sent none."""
        return self.request.cookies.get(f"gridmark-{self.site.course_id}-{name}", "")

    def set_cookie(self, response: Response, name: str, value: str) -> None:
        """An empty value removes it."""
        response.set_cookie(
            f"gridmark-{self.site.course_id}-{name}",
            value,
            max_age=int(SESSION_LIFE.total_seconds()) if value else 0,
            path=self.address.prefix or "/",
            secure=self.address.secure,
            httponly=True,
            samesite="lax",  # `strict` would be withheld when a link is opened from webmail
        )

    def csrf_token(self, role: Role) -> str:
        """It follows from the session's key, which no other site can read."""
        return hmac.new(self.cookie(role).encode(), b"csrf", hashlib.sha256).hexdigest()

    def url(self, path: str, **query: object) -> str:
        """An address that keeps to the lab and the group in view, unless `query` changes them."""
        kept = getattr(self.request.state, "view", {}) | query
        given = urlencode({name: value for name, value in kept.items() if value})
        return self.address.prefix + path + (f"?{given}" if given else "")

    def page(self, template: str, status: int = 200, /, **values: Any) -> Response:
        """A whole page. It shows a `receipt` or a `rejected` form, if `values` have one."""
        with self.database.reading() as db:
            terms = course.read(db)

        def when(moment: datetime | None, form: str = "") -> str:
            form = form or ("%d.%m.%Y %H:%M" if self.language == "ru" else "%Y-%m-%d %H:%M")
            return moment.astimezone(terms.zone).strftime(form) if moment else ""

        asked = self.request.query_params
        done = f"done_{asked.get('done')}"
        shared = {
            "root": self.address.prefix,
            "url": self.url,
            "here": self.request.url.path if self.request.method == "GET" and status < 400 else "",
            "query": {name: asked[name] for name in _KEPT_WITH_LANGUAGE if name in asked},
            "role": self.role,
            "assistant": self.assistant,
            "csrf": self.csrf_token(self.role) if self.role else "",
            "course": terms,
            "view": None,
            "when": when,
            "zip": zip,
            "for_pages": for_pages,
            "receipt": Receipt([message(f"service.{done}")] if done in topic("service") else []),
            "rejected": None,
        }
        page = environment(self.language).get_template(f"service/{template}.html")
        response = HTMLResponse(page.render(shared | values), status)
        if asked.get("lang") == self.language:
            self.set_cookie(response, "language", self.language)
        return response

    def redirect(self, path: str, **query: object) -> Response:
        """On to another page, as `url` addresses it."""
        return RedirectResponse(self.url(path, **query), 303)

    def _language(self) -> Language:
        """As chosen; else Russian if the class or the browser is."""
        wished = self.request.headers.get("accept-language", "")[:2].lower()
        default = "ru" if "ru" in (wished, self.classroom.settings.language) else "en"
        choices = (self.request.query_params.get("lang"), self.cookie("language"), default)
        return next(known for choice in choices for known in LANGUAGES if known == choice)


def download(name: str, content: bytes | Iterator[bytes]) -> Response:
    """A file for the browser to save under this name."""
    name = safe_file_name(name)
    plain = name if name.isascii() else f"download.{name.rpartition('.')[2]}"
    disposition = f"attachment; filename=\"{quote(plain)}\"; filename*=UTF-8''{quote(name)}"
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    response = Response(content) if isinstance(content, bytes) else StreamingResponse(content)
    response.headers.update({"Content-Disposition": disposition, "Content-Type": kind})
    return response
