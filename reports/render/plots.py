"""Curves and histograms, drawn for a page."""

import math
from itertools import groupby, pairwise

from reference.message import message
from reports.blocks import Curve, Histogram, Plot
from reports.phrasing import number, words
from reports.render import axes
from reports.render.axes import HUGE, LABEL_POINTS, MUTED, Axis, Frame
from reports.render.drawing import Picture, Shape, filled, picture, polyline, rectangle, stroked
from reports.render.lettering import label, label_width
from reports.wording import Language

#: Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5b4a9e", "#7a5230")
#: More markers than this run together across a plot.
MAX_MARKERS = 26
#: In points: a line of the legend, the room for a curve's sample, and the gap between entries.
LEGEND_LINE, SAMPLE, APART = 10, 11, 5
BLANK_HEIGHT = 20

Point = tuple[float, float]


def plot_picture(plot: Plot, language: Language, width: int) -> Picture:
    """The plot with its axes and legend, `width` points wide."""
    shapes, height = plot_shapes(plot, language, width)
    return picture(shapes, width, height)


def plot_shapes(plot: Plot, language: Language, width: int) -> tuple[list[Shape], float]:
    """What `plot_picture` draws, and its height."""
    runs = [_runs(curve, plot.log_log) for curve in plot.curves]
    drawn = [point for curve in runs for run in curve for point in run]
    if not drawn:
        return nothing_to_plot(language)
    xs, ys = zip(*drawn, strict=True)
    if plot.log_log:
        across, up = (axes.log_axis(min(values), max(values), language) for values in (xs, ys))
    else:
        across = axes.linear_axis(min(xs), max(xs), language)
        up = axes.linear_axis(min(ys), max(ys), language, margin=0.05)
    frame = Frame(across, up, right=width - 10, height=axes.height_for(width))
    shapes = frame.shapes(words(plot.x_label, language), words(plot.y_label, language))
    colours = _colours(plot.curves)
    for curve, colour, pieces in sorted(
        zip(plot.curves, colours, runs, strict=True), key=lambda each: each[0].role == "student"
    ):
        marked = sum(map(len, pieces)) <= MAX_MARKERS
        for run in pieces:
            placed = zip(frame.xs([x for x, _ in run]), frame.ys([y for _, y in run]), strict=True)
            shapes += _line(list(placed), curve, colour, marked or len(run) == 1)
    legend, bottom = _legend(plot.curves, colours, language, frame, width)
    return [*shapes, *legend], bottom


def _legend(
    curves: list[Curve], colours: list[str], language: Language, frame: Frame, right: float
) -> tuple[list[Shape], float]:
    """Lines under the plot, and where they end. Curves that share a name share a grey sample."""
    names = [words(curve.label, language) for curve in curves]
    shapes: list[Shape] = []
    entries = list(filter(None, dict.fromkeys(names)))
    whole = sum(label_width(name, LABEL_POINTS) + SAMPLE + APART for name in entries)
    left = max(min(frame.left, right - whole), 0)  # moved left if that saves a line
    x, y = left, frame.height
    for name in entries:
        curve, colour = curves[names.index(name)], colours[names.index(name)]
        kin = [n for n, each in zip(names, curves, strict=True) if each.role == curve.role]
        if len(kin) > 1 and set(kin) <= {name, ""}:
            colour = MUTED
        length = label_width(name, LABEL_POINTS)
        if x + SAMPLE + length > right and x > left:
            x, y = left, y + LEGEND_LINE
        shapes += _line([(x, y + 4), (x + SAMPLE - 3, y + 4)], curve, colour, marked=False)
        size = LABEL_POINTS * min(1, (right - x - SAMPLE) / (length or 1))
        shapes += label(name, x + SAMPLE, y + 6.5, size)
        x += SAMPLE + length + APART
    return shapes, y + LEGEND_LINE


def nothing_to_plot(language: Language) -> tuple[list[Shape], float]:
    """What stands in place of a plot with no finite value, and its height."""
    text = words(message("report.nothing_to_plot"), language)
    return label(text, 0, 12, LABEL_POINTS, colour=MUTED), BLANK_HEIGHT


def _runs(curve: Curve, log_log: bool) -> list[list[Point]]:
    """The unbroken stretches of a curve, in the axes' units."""

    def placed(x: float, y: float | None) -> Point | None:
        if y is None or not (abs(x) < HUGE and abs(y) < HUGE):
            return None
        if log_log:
            return (math.log10(x), math.log10(y)) if x > 0 and y > 0 else None
        return x, y

    stretches = groupby(map(placed, curve.x, curve.y), key=bool)
    return [list(filter(None, run)) for shown, run in stretches if shown]


def _colours(curves: list[Curve]) -> list[str]:
    """Where each of the student's curves has its reference, the two share a colour. One
    reference for all is grey."""
    roles = [curve.role for curve in curves]
    paired = roles.count("student") == roles.count("reference") > 1
    colours = []
    for index, role in enumerate(roles):
        rank = roles[:index].count(role)
        rank += roles.count("student") if role == "reference" and not paired else 0
        alone = role == "reference" and roles.count(role) == 1
        colours.append(MUTED if role == "guide" or alone else COLOURS[rank % len(COLOURS)])
    return colours


def _line(points: list[Point], curve: Curve, colour: str, marked: bool) -> list[str]:
    path = polyline(points)
    if curve.role == "guide":
        return [stroked(path, colour, 0.7, "3 2")]
    if curve.role == "reference":
        return [stroked(path, _paler(colour), 2.6)]
    dots = "".join(map(_dot, points)) if marked else ""
    return [stroked(path, colour, 1), *([filled(dots, colour)] if dots else [])]


def _paler(colour: str) -> str:
    return "#" + bytes((channel + 255) // 2 for channel in bytes.fromhex(colour[1:])).hex()


def _dot(centre: Point, radius: float = 1.6) -> str:
    """Two cubic arcs, which stay within 2% of a circle."""
    x, y = centre
    left, right, bulge = f"{x - radius:.2f}", f"{x + radius:.2f}", radius * 4 / 3
    above, level, below = f"{y - bulge:.2f}", f"{y:.2f}", f"{y + bulge:.2f}"
    return (
        f"M{left} {level}C{left} {above} {right} {above} {right} {level}"
        f"C{right} {below} {left} {below} {left} {level}Z"
    )


def histogram_picture(histogram: Histogram, language: Language, width: int) -> Picture:
    """As wide as the page, with each bar's count above it."""
    edges, tallest = histogram.edges, max(1, *histogram.counts)
    across = Axis(edges[0], edges[-1], tuple((edge, number(edge, language)) for edge in edges))
    up = axes.linear_axis(0, max(tallest * 1.15, 1.15), language)
    up = Axis(up.low, up.high, tuple(t for t in up.ticks if t[0] == int(t[0])), up.factor)
    frame = Frame(across, up, right=width - 10, height=axes.height_for(width))
    shapes = frame.shapes(words(histogram.x_label, language), words(histogram.y_label, language))
    bars = zip(pairwise(frame.xs(edges)), frame.ys(histogram.counts), histogram.counts, strict=True)
    for (left, right), top, count in bars:
        if count:
            bar = rectangle(left + 1.5, top, right - left - 3, frame.bottom - top)
            shapes.append(filled(bar, COLOURS[0]))
            shapes += label(str(count), (left + right) / 2, top - 3, LABEL_POINTS, anchor=0.5)
    return picture(shapes, width, frame.height)
