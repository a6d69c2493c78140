"""Start the service: open the data folder, bind the port, print the way in, and serve."""

import logging
import signal
import socket
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import uvicorn

from grader.batch.executor import cores
from grader.intake.listing import read_file
from grader.sandbox.confinement import require_confinement
from grader.service.backup import restore
from grader.service.classroom import Classroom, open_classroom
from grader.service.enrolling.assignments import add_assignment
from grader.service.enrolling.lms_import import import_work
from grader.service.store import access, labs, students
from grader.service.web.address import Address, public_address
from grader.service.web.app import application
from reference.message import InputError, Message, message
from reports.phrasing import words
from reports.wording import Language

#: With one worker an endless loop would stop the class; each holds about 200 MB.
LEAST_WORKERS, MOST_WORKERS = 2, 8
#: How long Ctrl-C waits for downloads that are under way.
SHUTDOWN_SECONDS = 3
#: Longer than a proxy's own 60 s, so that it never sends a request down a closing connection.
KEEP_ALIVE_SECONDS = 75

_LOOPBACK = ("127.0.0.1", "::1")


@dataclass(frozen=True, kw_only=True)
class Options:
    """Those of the command."""

    data: Path
    host: str
    port: int
    url: str | None
    demo: bool
    assignments: Sequence[Path]
    language: Language
    jobs: int | None
    confined: bool
    backup: Path | None


def serve(options: Options) -> None:
    """Serve until interrupted. Raises InputError if the service cannot start."""
    if options.confined:
        require_confinement()
    public = public_address(options.url) if options.url else None
    jobs = options.jobs or min(max(cores(), LEAST_WORKERS), MOST_WORKERS)
    if options.backup:
        restore(options.backup, options.data, confined=options.confined)
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    with (
        _listening(options.host, options.port) as listener,
        open_classroom(
            options.data, language=options.language, confined=options.confined, jobs=jobs
        ) as classroom,
    ):
        for path in options.assignments:
            add_assignment(classroom, path.name, read_file(path))
        config = uvicorn.Config(
            application(classroom, public),
            access_log=False,  # its lines would hold the links
            log_config=None,
            server_header=False,
            ws="none",
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=SHUTDOWN_SECONDS,
        )
        _show_the_way_in(classroom, public or _local_address(listener), options)
        if listener.getsockname()[0] not in _LOOPBACK and not (public and public.secure):
            _tell(message("service.no_tls"), options.language)
        # uvicorn passes the signal on when it has stopped, and the database must still be closed.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        uvicorn.Server(config).run(sockets=[listener])


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        cause = (error.strerror or type(error).__name__).partition(" (")[0]
        raise InputError(message("service.no_port", host=host, port=port, cause=cause)) from None
    # Connections inherit it. Without it, a page's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _local_address(listener: socket.socket) -> Address:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return Address(f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}")


def _show_the_way_in(classroom: Classroom, address: Address, options: Options) -> None:
    """The instructor's link of the last run stops working; their browser stays signed in."""
    sample = _fill_with_sample(classroom, options.language) if options.demo else None
    with classroom.database.writing() as db:
        access.withdraw_links(db, access.INSTRUCTOR)
        keys = {"service.instructor_link": access.issue_link(db, access.INSTRUCTOR)}
        if sample:
            keys["service.sample_link"] = access.issue_link(db, sample)
    for wording, key in keys.items():
        print(words(message(wording, link=address.link(key)), options.language), flush=True)
    _tell(message("service.running", path=str(options.data)), options.language)


def _fill_with_sample(classroom: Classroom, language: Language) -> access.Person | None:
    """One of the sample students. A class that has students of its own is left as it is."""
    with classroom.database.reading() as db:
        if students.everyone(db):
            _tell(message("service.not_empty"), language)
            return None
        lab = labs.current(db)
    import_work(classroom, lab, Path(__file__).parents[1] / "sample_class")
    with classroom.database.reading() as db:
        return access.Person(students.everyone(db)[0].id)


def _tell(text: Message, language: Language) -> None:
    print(words(text, language), file=sys.stderr, flush=True)
