"""The pages of the instructor and of the assistants."""

from grader.service.web.staff import (
    changes,
    course,
    desk,
    discussion,
    downloads,
    links,
    marking,
    personal,
    setup,
    similar,
)

ROUTERS = [
    area.router
    for area in (
        *(desk, marking, discussion, similar, downloads),
        *(personal, changes, setup, links, course),
    )
]
