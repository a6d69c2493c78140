"""The application: its routers, the headers of every answer, and how it says no."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

import anyio.to_thread
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from grader.service import limits
from grader.service.classroom import Classroom
from grader.service.limits import LimitError, Rate
from grader.service.store import course
from grader.service.web import api, entrance, staff, student
from grader.service.web.address import Address
from grader.service.web.rewording import for_pages
from grader.service.web.visit import Refusal, ShownAgain, Site, Visit
from reference.message import InputError, Message, message
from reports.phrasing import words

ROUTERS = [entrance.router, student.router, api.router, *staff.ROUTERS]

_REFUSALS = (
    Refusal,
    ShownAgain,
    InputError,
    HTTPException,
    RequestValidationError,
    ClientDisconnect,
)

#: A class that asks for its PDFs all at once waits in these, and must leave some for the pages.
THREADS = 256

#: Formulas and plots are images inside the page, placed by style attributes.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline';"
    " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none';"
    " frame-ancestors 'none'"
)
HEADERS = {
    "content-security-policy": POLICY,
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    "cross-origin-resource-policy": "same-origin",
    "x-robots-tag": "noindex",
    "cache-control": "no-store",
}


def application(classroom: Classroom, public: Address | None) -> ASGIApp:
    """The whole site. `public` is its address behind a proxy."""
    app = FastAPI(
        title="Gridmark",
        summary="Submit work, and fetch its result.",
        version=version("gridmark"),
        servers=[{"url": public.origin + public.prefix}] if public else None,
        docs_url=None,  # both of these pages load their scripts from other sites
        redoc_url=None,
        redirect_slashes=False,
        lifespan=_lifespan,
    )
    with classroom.database.reading() as db:
        course_id = course.read(db).id
    app.state.site = Site(
        classroom,
        public,
        course_id,
        requests=Rate(limits.REQUESTS_PER_MINUTE),
        uploads=Rate(limits.UPLOADS_PER_MINUTE),
        downloads=Rate(limits.DOWNLOADS_PER_MINUTE),
    )
    for router in ROUTERS:
        app.include_router(router, include_in_schema=router is api.router)
    for kind in _REFUSALS:
        app.add_exception_handler(kind, _refuse)
    app.add_exception_handler(Exception, _refuse)  # this one is also logged
    return _with_headers(app)


@asynccontextmanager
async def _lifespan(_: FastAPI) -> AsyncIterator[None]:
    anyio.to_thread.current_default_thread_limiter().total_tokens = THREADS
    yield


def _with_headers(app: ASGIApp) -> ASGIApp:
    async def guarded(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(event: Event) -> None:
            if event["type"] == "http.response.start":
                ours = {name.encode(): value.encode() for name, value in HEADERS.items()}
                given = dict(event["headers"])
                event["headers"] += [item for item in ours.items() if item[0] not in given]
            await send(event)

        await app(scope, receive, send_with_headers)

    return guarded


def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, ShownAgain):
        return error.page
    visit, (status, reason) = Visit(request), _explained(error)
    if request.url.path.startswith("/api/"):
        response: Response = JSONResponse(
            {"detail": words(for_pages(reason), visit.language)}, status
        )
        if status == 401:
            response.headers["WWW-Authenticate"] = "Bearer"
    else:
        response = visit.page("problem", status, reason=reason, status=status)
    if isinstance(error, LimitError) and error.seconds:
        response.headers["Retry-After"] = str(error.seconds)
    return response


def _explained(error: Exception) -> tuple[int, Message]:
    match error:
        case Refusal():
            return error.status, error.reason
        case LimitError():
            return 429 if error.seconds else 413, error.reason
        case InputError():
            return 400, error.reason
        case HTTPException(status_code=400) | ClientDisconnect():
            return 400, message("service.bad_form", files=limits.UPLOAD_FILES)
        case HTTPException():
            return error.status_code, message("service.not_found")
        case RequestValidationError():
            return 404, message("service.not_found")
    return 500, message("service.our_fault")
