"""Invented records to show."""

import numpy as np

from reference.message import message
from reports.blocks import Curve, Formula, HeatMap, Listing, Math, Plot, Section, Table
from reports.record import Check, Record


def check(kind="grid", status="pass", part="implicit", points=None, most=10, text="", **fields):
    earned = {"pass": most, "review": most / 2}.get(status, 0) if points is None else points
    return Check(
        part=part,
        kind=kind,
        status=status,
        points=earned,
        max_points=0 if status == "skipped" else most,
        message=text or f"The {kind} check of {part} gave {status}.",
        **fields,
    )


def record(student="Ada Example", *checks, **fields):
    fields.setdefault("score", sum(each.points for each in checks))
    fields.setdefault("variant", "rod-1")
    fields.setdefault("confined", True)
    return Record(student=student, checks=list(checks), **fields)


def fault(name):
    return message("report.in_each_language", en=name, ru=name)


def row(number):
    latex = (
        rf"\frac{{y_i^{{j+1}} - y_i^j}}{{\tau}} = {number} a^2"
        r"\frac{y_{i+1}^{j+1} - 2 y_i^{j+1} + y_{i-1}^{j+1}}{h^2} + f(x_i, t_j)"
    )
    return Formula(math=Math(latex=latex, text=f"y_t = {number} a^2 y_xx + f"), label="Your row")


def section(part, error):
    x, t, h = np.linspace(0, 2, 21), np.linspace(0, 20, 41), 0.5 ** np.arange(1, 6)
    true = np.exp(-0.05 * t[:, None]) * np.sin(np.pi * x / 2.2)
    errors = error * np.sin(np.pi * x) * t[:, None] / 20
    profiles = [
        Curve(label="yours", x=x, y=true[-1] + errors[-1]),
        Curve(label="true", x=x, y=true[-1], role="reference"),
    ]
    slopes = [
        Curve(label="yours", x=h, y=abs(error) * h**1.1),
        Curve(label="reference scheme", x=h, y=abs(error) * h**2 / 3, role="reference"),
        Curve(label="h²", x=h, y=abs(error) * h**2 / 9, role="guide"),
    ]
    rows = [
        [4 * 2**n, 10 * 4**n, h[n], 2 / 4**n, error * h[n], 2.01 if n else None] for n in range(5)
    ]
    header = [
        "I",
        "K",
        Math(latex="h_x", text="h_x"),
        Math(latex="h_t", text="h_t"),
        "error",
        "ratio",
    ]
    return Section(
        title=part,
        blocks=[
            Table(title="Refinement", header=header, rows=rows, digits=4),
            Plot(title="The last layer", x_label="x", y_label="u", curves=profiles),
            HeatMap(title="The error", x_range=(0, 2), t_range=(0, 20), values=errors.tolist()),
            Plot(title="Convergence", x_label="h", y_label="error", curves=slopes, log_log=True),
        ],
    )


def full_record(student="Анна Примерова", error=3e-3, **fields):
    """Two parts, six plots and fifteen formulas."""
    told = (
        "At x = l your program solves (y[N] - y[N-1])/h = g. Its truncation error is -(h/2) u_xx,"
        " so the whole scheme is first order in h (measured: 1.02). The interior is right."
    )
    checks = []
    for first, part in ((2, "implicit"), (7, "crank_nicolson")):
        rows = [row(first + n) for n in range(5)]
        checks += [
            check("runs", part=part, most=5),
            check(
                "grid", "fail", part, 5, 15, told, fault=fault("a first-order end"), evidence=rows
            ),
            check("convergence", "fail", part, caused_by="grid"),
            check("order-claim", part=part, most=7.5),
            check("stability-claim", part=part, most=7.5),
        ]
    listing = Listing(text="def exact(x, t):\n    return series(x, t)", title="solver.py, line 4")
    checks.append(check("exact", "review", "", evidence=[listing]))
    return record(
        student,
        *checks,
        title={"en": "Cooling of a rod", "ru": "Остывание стержня"},
        statement=[row(20 + n) for n in range(5)],
        sections=[section("implicit", error), section("crank_nicolson", -error / 7)],
        **fields,
    )
