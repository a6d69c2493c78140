"""Where users find the service."""

import re
from dataclasses import dataclass

from reference.message import InputError, message

_URL = re.compile(r"(?P<origin>https?://[^/?#@\s]+)(?P<prefix>(/[A-Za-z0-9_.~-]+)*)/?")


@dataclass(frozen=True)
class Address:
    origin: str
    #: The path under which a proxy shows the service, and which it strips from requests.
    prefix: str = ""

    @property
    def secure(self) -> bool:
        return self.origin.startswith("https:")

    def link(self, key: str) -> str:
        return f"{self.origin}{self.prefix}/link/{key}"


def public_address(url: str) -> Address:
    found = _URL.fullmatch(url.strip())
    if found is None:
        raise InputError(message("service.bad_url", url=url))
    return Address(found["origin"], found["prefix"])
