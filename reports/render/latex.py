"""A document as LaTeX source, to compile or to paste into a write-up. Plots are left out."""

import re

from reports.blocks import (
    Block,
    Cell,
    Document,
    Formula,
    Listing,
    Math,
    Paragraph,
    Steps,
    Table,
    Text,
)
from reports.phrasing import cell_text, is_numeric, plain, text_and_formulas
from reports.wording import Language

_GREEK = {
    "α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "varepsilon", "η": "eta",
    "θ": "theta", "κ": "kappa", "λ": "lambda", "μ": "mu", "ν": "nu", "ξ": "xi", "π": "pi",
    "ρ": "rho", "σ": "sigma", "τ": "tau", "φ": "varphi", "χ": "chi", "ψ": "psi", "ω": "omega",
    "Δ": "Delta", "Λ": "Lambda", "Σ": "Sigma", "Φ": "Phi", "Ω": "Omega",
}  # fmt: skip
#: What pdfLaTeX takes for a command, or cannot set as text.
_SPELLING = str.maketrans(
    {sign: f"\\{sign}" for sign in "&%$#_{}"}
    | {letter: f"$\\{name}$" for letter, name in _GREEK.items()}
    | {raised: f"$^{{{sign}}}$" for raised, sign in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True)}
    | {lowered: f"$_{digit}$" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
    | {sign: f"${sign}$" for sign in "<>|"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {"≤": r"$\le$", "≥": r"$\ge$", "≠": r"$\ne$", "≈": r"$\approx$", "−": "$-$"}
    | {"·": r"$\cdot$", "×": r"$\times$", "→": r"$\to$", "∞": r"$\infty$", "∂": r"$\partial$"}
    | {"[": "{[}", "]": "{]}", '"': "''", "√": r"$\surd$", "′": "$'$"}
)
_PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage[utf8]{inputenc}
\usepackage{amsmath,amssymb,longtable}
"""
_RUSSIAN = "\\usepackage[T2A]{fontenc}\n\\usepackage[russian]{babel}\n"


def document_latex(document: Document, language: Language) -> str:
    """A whole file for pdfLaTeX, which loads Russian support only if the text needs it."""
    pieces = [
        rf"\section*{{{_text(document.title, language)}}}",
        _text(document.subtitle, language),
    ]
    for section in document.sections:
        if blocks := list(filter(None, (_block(block, language) for block in section.blocks))):
            pieces += [rf"\subsection*{{{_text(section.title, language)}}}", *blocks]
    body = "\n\n".join(filter(None, pieces))
    preamble = _PREAMBLE + (_RUSSIAN if re.search("[А-яЁё]", body) else "")
    return f"{preamble}\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"


def _text(text: Text, language: Language) -> str:
    return "".join(
        f"${piece.latex}$" if isinstance(piece, Math) else piece.translate(_SPELLING)
        for piece in text_and_formulas(text, language)
    )


def _block(block: Block, language: Language) -> str:
    match block:
        case Paragraph():
            return _text(block.text, language)
        case Steps():
            items = "".join(f"\\item {_text(item, language)}\n" for item in block.items)
            return items and f"\\begin{{enumerate}}\n{items}\\end{{enumerate}}"
        case Formula():
            return f"{_text(block.label, language)}\n\\[ {block.math.latex} \\]".lstrip()
        case Listing():
            text = plain(block.text).rstrip().replace(r"\end{verbatim}", r"\end {verbatim}")
            title = _text(block.title, language)
            return f"{title}\n\\begin{{verbatim}}\n{text}\n\\end{{verbatim}}".lstrip()
        case Table():
            return _table(block, language)
    return ""


def _table(table: Table, language: Language) -> str:
    def cell(value: Cell) -> str:
        if isinstance(value, Math):
            return f"${value.latex}$"
        return _text(cell_text(value, language, table.digits), language)

    header, *rows = (" & ".join(map(cell, row)) + r" \\" for row in [table.header, *table.rows])
    sides = "".join("r" if is_numeric(column) else "l" for column in table.columns())
    lines = [_text(table.title, language), rf"\begin{{longtable}}{{{sides}}}"]
    lines += [header + r" \hline"] if table.header else []
    return "\n".join([*lines, *rows, r"\end{longtable}"]).lstrip()
