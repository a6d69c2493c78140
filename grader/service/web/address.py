"""Where users find the service."""

import re
from dataclasses import dataclass
from urllib.parse import urlsplit

from reference.message import InputError, message

_URL = re.compile(r"(?P<origin>https?://[^/?#@\s]+)(?P<prefix>(/[A-Za-z0-9_.~-]+)*)/?")


@dataclass(frozen=True)
class Address:
    """The beginning of every address of the service."""

    origin: str
    #: The path under which a proxy shows the service, and which it strips from requests.
    prefix: str = ""

    @property
    def secure(self) -> bool:
        """Whether users come by TLS."""
        return self.origin.startswith("https:")

    @property
    def is_local(self) -> bool:
        """Whether the address leads here only from this very machine."""
        return urlsplit(self.origin).hostname in ("localhost", "127.0.0.1", "::1")

    def link(self, key: str) -> str:
        """The sign-in link with this key."""
        return f"{self.origin}{self.prefix}/link/{key}"


def public_address(url: str) -> Address:
    """The address that `--url` gives. Raises InputError."""
    found = _URL.fullmatch(url.strip())
    if found is None:
        raise InputError(message("service.bad_url", url=url))
    return Address(found["origin"], found["prefix"])
