"""The true claims of each correct program: the orders and stability of its own schemes."""

from benchmarks.corpus.course import EXPLICIT, WEIGHTS, Task
from benchmarks.corpus.style import Style


def true_claims(style: Style, task: Task) -> dict[str, dict[str, str]]:
    """The claims by part. A part with options claims the orders of its most accurate one."""
    if task.on_rectangle:
        return {part: _claim_on_rectangle(style, task, part) for part in task.course.parts}
    if task.transient is None:
        claim = {"order": f"O({_stationary_error(style, task)})"}
        if style.closure != "three-point":  # whose row is not dominant as it stands
            claim["stability"] = "diagonal dominance"
        return {"solve": claim}
    return {
        part: {
            "order": f"O({_time_error(style, task, part)} + {_space_error(style, task, part)})",
            "stability": _step_limit(task) if part in EXPLICIT else "unconditional",
        }
        for part in task.course.parts
    }


def _claim_on_rectangle(style: Style, task: Task, part: str) -> dict[str, str]:
    low = task.flux_sides if style.closure == "two-point" else []
    in_x = "hx" if {"left", "right"} & set(low) else "hx^2"
    in_y = "hy" if {"bottom", "top"} & set(low) else "hy^2"
    if task.assignment == "elliptic":
        return {"order": f"O({in_x} + {in_y})"}
    in_t = "tau^2" if part == "adi" else "tau"
    return {"order": f"O({in_x} + {in_y} + {in_t})", "stability": "unconditional"}


def _time_error(style: Style, task: Task, part: str) -> str:
    symmetric = task.assignment == "wave" and style.wave_weight != "1"
    return "tau^2" if symmetric or task.course.parts[part][1] == 2 else "tau"


def _space_error(style: Style, task: Task, part: str) -> str:
    if task.course.closed_form:
        return "h^2" if task.course.parts[part][0] == 2 else "h"
    if style.closure == "two-point" and task.has_flux_end:
        return "h"
    return "h^4" if style.mass == "compact" and WEIGHTS[part] > 0 else "h^2"


def _step_limit(task: Task) -> str:
    if task.assignment == "transport":
        return f"tau <= h/{task.top_speed:g}"
    return "tau <= h/a" if task.transient.speed else f"tau <= h^2/(2*{task.transient.diffusivity})"


def _stationary_error(style: Style, task: Task) -> str:
    if style.interior == "numerov":
        return "h^4"
    if task.assignment == "periodic" or style.interior in ("elements", "lumped"):
        return "h^2"
    if task.assignment == "interface":
        return "h^2" if style.junction == "harmonic" else "h"
    return "h" if style.closure in ("two-point", "half-node") else "h^2"
