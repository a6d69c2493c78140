"""Tables as a student would compute and save them, with library algebra and no code of ours."""

import io
import zipfile
from xml.sax.saxutils import escape

import numpy as np
import openpyxl
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve


def weighted(initial, left, right, *, h, tau, steps, weight=1.0, source=0.0, flux=None):
    """u_t = u_xx + source as `[t][x]`. With `flux`, a closure's name, `right` gives u_x."""
    n, r = len(initial), tau / h**2
    bend = r * (np.eye(n, k=1) - 2 * np.eye(n) + np.eye(n, k=-1))
    bend[-1, -2] *= 2
    layers = [np.array(initial, dtype=float)]
    for step in range(1, steps + 1):
        t, matrix = step * tau, np.eye(n) - weight * bend
        known = layers[-1] + (1 - weight) * bend @ layers[-1] + tau * source
        matrix[0], known[0] = np.eye(n)[0], left(t)
        if flux == "ghost":
            known[-1] += 2 * r * h * (weight * right(t) + (1 - weight) * right(t - tau))
        else:
            row = {
                None: [1],
                "two": [-1 / h, 1 / h],
                "three": [0.5 / h, -2 / h, 1.5 / h],
                "four": [-2 / (6 * h), 9 / (6 * h), -18 / (6 * h), 11 / (6 * h)],
            }[flux]
            matrix[-1], known[-1] = np.pad(row, (n - len(row), 0)), right(t)
        layers.append(np.linalg.solve(matrix, known))
    return np.array(layers)


def slab_1(*, nx=10, nt=6, weight=1.0, initial=lambda x: np.cos(2 * x), left=lambda t: 1 - 6 * t):
    x, t = np.linspace(0, 1, nx + 1), np.linspace(0, 1.2, nt + 1)
    u = weighted(initial(x), left, lambda t: 0.3624, h=x[1], tau=t[1], steps=nt, weight=weight)
    return x, t, u


def heat_0(weight, flux, *, nx=10, nt=250, right=lambda t: t):
    x, t = np.linspace(0, 1, nx + 1), np.linspace(0, 1, nt + 1)
    options = {"h": x[1], "tau": t[1], "steps": nt, "weight": weight, "source": x, "flux": flux}
    return x, t, weighted(np.sin(1.5 * np.pi * x), lambda t: 0, right, **options)


def robin_5(nx):
    """k = x^2 + 1, q = x, f = exp(-x); no flux at 0, and -k u' = u at 1."""
    x, h = np.linspace(0, 1, nx + 1), 1 / nx
    k = (x[:-1] + h / 2) ** 2 + 1
    matrix = diags([k, -np.r_[0, k] - np.r_[k, 0] - x * h**2, k], [-1, 0, 1], format="lil")
    known = -np.exp(-x) * h**2
    matrix[0, :2], matrix[-1, -2:], known[[0, -1]] = [1, -1], [-2, 2 + h], 0
    return x, spsolve(matrix.tocsr(), known)


def framed(x, t, u):
    """x down and t across, as the course has it."""
    return [["x \\ t", *t], *([point, *line] for point, line in zip(x, u.T, strict=True))]


def text(rows, form=".6g", separator=",", mark=".", encoding="utf-8"):
    def shown(cell):
        return cell if isinstance(cell, str) else format(cell, form).replace(".", mark)

    return "\n".join(separator.join(map(shown, row)) for row in rows).encode(encoding)


def xlsx(**sheets):
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append([None if isinstance(cell, str) and not cell else cell for cell in row])
    workbook.save(content)
    return content.getvalue()


def ods(rows):
    def cell(value):
        if isinstance(value, str):
            kind, inside = 'office:value-type="string"', f"<text:p>{escape(value)}</text:p>"
            return f"<table:table-cell {kind}>{inside}</table:table-cell>"
        return f'<table:table-cell office:value-type="float" office:value="{float(value)!r}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "manifest")
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {spaces}/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Лист1">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()
