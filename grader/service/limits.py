"""What one person may ask of the service. docs/service.md states each of these."""

import math
import threading
import time
from collections import defaultdict, deque
from collections.abc import Hashable
from datetime import timedelta

from reference.message import InputError, Message, message

KB = 1024
MB = 1024 * KB

#: A notebook with its plots, or a program with its write-up, is a few megabytes.
UPLOAD_BYTES = 10 * MB
UPLOAD_FILES = 100
#: A large class's LMS download.
INSTRUCTOR_UPLOAD_BYTES = 200 * MB
#: A form with no files in it, and any one typed field.
FORM_BYTES = 64 * KB
FORM_FIELDS = 100
#: A comment, a question or an answer: about a page.
TEXT_CHARACTERS = 2000
#: All the attempts of one student in one lab, unpacked: 100 students cannot fill more than 20 GB.
STORED_BYTES = 200 * MB
#: Faster than anyone can read a report and mend a program.
UPLOADS_PER_MINUTE = 10
#: More attempts than this in the queue only delay the one that the student cares about.
WAITING_ATTEMPTS = 3
#: PDFs, kits and archives take a worker up to a second each.
DOWNLOADS_PER_MINUTE = 20
#: A page that shows progress asks 40 times a minute; this leaves room for several tabs.
REQUESTS_PER_MINUTE = 600

#: The highest cap on attempts that can be set. One above it is a slip of the keyboard.
MOST_ATTEMPTS = 1000
#: Requests for a second look, for each student and lab. A longer dispute needs a talk.
SECOND_LOOKS = 3

#: About as long as one assignment stays open.
SESSION_LIFE = timedelta(days=30)
SESSIONS_PER_PERSON = 20

MINUTE = 60


class LimitError(InputError):
    """The request is too large or, if `seconds` says when to try again, too soon."""

    def __init__(self, reason: Message, seconds: int | None = None) -> None:
        super().__init__(reason)
        self.seconds = seconds


class Rate:
    """At most so many events for each person in any minute."""

    def __init__(self, per_minute: int) -> None:
        self.per_minute = per_minute
        self._events: defaultdict[Hashable, deque[float]] = defaultdict(deque)
        self._lock = threading.Lock()

    def count(self, person: Hashable) -> None:
        """Count an event, or raise LimitError if there is no room for it."""
        now = time.monotonic()
        with self._lock:
            events = self._events[person]
            while events and events[0] <= now - MINUTE:
                events.popleft()
            if len(events) >= self.per_minute:
                seconds = math.ceil(events[0] + MINUTE - now)
                reason = message("service.too_often", limit=self.per_minute, seconds=seconds)
                raise LimitError(reason, seconds)
            events.append(now)
