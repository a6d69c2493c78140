from reports.blocks import Document, Formula, Listing, Math, Paragraph, Section, Table
from reports.render.latex import document_latex


def test_text_is_escaped_and_formulas_are_not():
    step = Math(latex=r"\tau^2", text="tau^2")
    blocks = [
        Paragraph(text=r"\input{x} 5% of u_x, τ ≤ h²"),
        Formula(math=step, label="Шаг"),
        Listing(text=r"\end{verbatim}\input{x}"),
        Table(header=["a & b", step], rows=[["x", 0.5]]),
    ]
    source = document_latex(
        Document(title="#1", sections=[Section(title="S", blocks=blocks)]), "ru"
    )
    for expected in (
        r"\section*{\#1}",
        r"\textbackslash{}input\{x\} 5\% of u\_x, $\tau$ $\le$ h$^{2}$",
        r"\[ \tau^2 \]",
        r"a \& b & $\tau^2$ \\ \hline",
        r"x & 0,5 \\",
        "[T2A]{fontenc}",
    ):
        assert expected in source
    assert source.count(r"\end{verbatim}") == 1
