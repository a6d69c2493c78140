"""Getting the students their links: as a file, or by mail."""

from dataclasses import replace

from fastapi import APIRouter, Depends, Response
from pydantic import ValidationError

from grader.service.mail import is_address, mail_links
from grader.service.marks import exports
from grader.service.store import course, students
from grader.service.store.course import MailServer
from grader.service.web.forms import FieldError, Form, Rejection
from grader.service.web.gate import Typed, Visiting, instructor_gate
from grader.service.web.staff.view import View, Viewing
from grader.service.web.visit import Visit, download
from reference.message import InputError, message

router = APIRouter(prefix="/instructor", dependencies=[Depends(instructor_gate)])

#: The highest port that there is.
MAX_PORT = 65535


@router.post("/links.csv")
def export_links(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """A new link for each student in view."""
    only_new = bool(form["only_new"])
    sheet = exports.links_csv(
        visit.classroom, view.scope, visit.address.link, visit.language, only_new=only_new
    )
    return download("links.csv", sheet)


@router.get("/mail")
def mail(visit: Visiting, view: Viewing) -> Response:
    """The form for mailing."""
    return _page(visit, view)


@router.post("/mail")
def send(visit: Visiting, view: Viewing, form: Typed) -> Response:
    """Mail the students in view who have not been mailed yet or, with `again`, all of them."""
    try:
        server = _typed_server(form)
        with visit.database.writing() as db:
            course.save(db, replace(course.read(db), mail_server=server))
            listed = [each for each in students.listed(db) if view.scope.holds(each)]
        recipients = [each for each in listed if each.email and (form["again"] or not each.mailed)]
        link, language = visit.address.link, visit.language
        receipt = mail_links(
            visit.database, server, form["password"], recipients, link=link, language=language
        )
    except InputError as error:
        field = "password" if error.reason.key == "desk.mail_login" else "host"
        return _page(visit, view, 400, rejected=Rejection.of("mail", form, error, field))
    return _page(visit, view, receipt=receipt)


def _typed_server(form: Form) -> MailServer:
    host, sender = form.text("host"), form.text("sender")
    if not is_address(sender):
        raise FieldError("sender", message("desk.bad_address", text=sender))
    port = form.whole_number("port", 1, MAX_PORT)
    typed = {"host": host, "port": port, "sender": sender, "user": form["user"]}
    try:
        return MailServer.model_validate(typed | {"security": form["security"]})
    except ValidationError:
        raise FieldError("security" if port else "port", message("service.empty_field")) from None


def _page(visit: Visit, view: View, status: int = 200, **told: object) -> Response:
    with visit.database.reading() as db:
        listed = [each for each in students.listed(db) if view.scope.holds(each)]
    return visit.page(
        "mail",
        status,
        here="/instructor/mail",
        view=view,
        enrolled=len(listed),
        mailed=sum(each.mailed is not None for each in listed),
        without_address=[each.label for each in listed if not each.email],
        address=visit.address,
        **told,
    )
