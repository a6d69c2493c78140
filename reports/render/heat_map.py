"""A quantity over two variables, drawn in colour."""

import io

import numpy as np
from PIL import Image

from reference.problems.numeric import Array
from reports.blocks import HeatMap
from reports.phrasing import words
from reports.render import axes
from reports.render.axes import HUGE, LABEL_POINTS, MUTED, Frame
from reports.render.drawing import Picture, Shape, picture, pixels, rectangle, stroked
from reports.render.lettering import label
from reports.render.plots import nothing_to_plot
from reports.wording import Language

#: Cynthia Brewer's red-blue scale, from the most negative value to the most positive.
SIGNED = ("2166ac", "4393c3", "92c5de", "d1e5f0", "f7f7f7", "fddbc7", "f4a582", "d6604d", "b2182b")
#: Her yellow-green-blue scale, from the least value to the greatest.
RISING = ("ffffd9", "edf8b1", "c7e9b4", "7fcdbb", "41b6c4", "1d91c0", "225ea8", "253494", "081d58")
NOT_FINITE = (60, 60, 60)
BAR_WIDTH, BAR_SHADES = 7, 65


def heat_map_picture(heat_map: HeatMap, language: Language, width: int) -> Picture:
    """The map with its axes and its scale of colours. Zero is white on a signed one."""
    shapes, height = heat_map_shapes(heat_map, language, width)
    return picture(shapes, width, height)


def heat_map_shapes(heat_map: HeatMap, language: Language, width: int) -> tuple[list[Shape], float]:
    """What `heat_map_picture` draws, and its height."""
    values = np.array(heat_map.values, dtype=float, ndmin=2)
    finite = np.abs(values) < HUGE
    if not finite.any():
        return nothing_to_plot(language)
    low, high = float(values[finite].min()), float(values[finite].max())
    colours = RISING
    if heat_map.signed:
        low, high, colours = min(low, -high), max(-low, high), SIGNED
    scale = axes.linear_axis(low, high, language)
    shares = (np.where(finite, values, np.nan) - scale.low) / (scale.high - scale.low)
    across, up = (
        axes.linear_axis(*ends, language) for ends in (heat_map.x_range, heat_map.t_range)
    )
    right = width - 21 - axes.ticks_width(scale)
    frame = Frame(across, up, right, axes.height_for(width))
    top, height = frame.top, frame.bottom - frame.top
    field = (frame.left, top, frame.right - frame.left, height)
    bar = (frame.right + 6, top, BAR_WIDTH, height)
    shapes = [
        *frame.shapes(words(heat_map.x_label, language), words(heat_map.y_label, language)),
        pixels(_png(shares, colours), *field),
        pixels(_png(np.linspace(0, 1, BAR_SHADES)[:, np.newaxis], colours), *bar),
        stroked(rectangle(*field) + rectangle(*bar), MUTED, 0.5),
        *label(scale.factor, width - 2, top - 5, LABEL_POINTS, anchor=1),
    ]
    for value, text in scale.ticks:
        y = frame.bottom - scale.share(value) * height + 2.5
        shapes += label(text, bar[0] + BAR_WIDTH + 3, y, LABEL_POINTS, colour=MUTED)
    return shapes, frame.height


def _png(shares: Array, scale: tuple[str, ...]) -> bytes:
    """Values from 0 to 1 as colours of the scale, the first row lowest."""
    anchors = np.linspace(0, 1, len(scale))
    channels = zip(*map(bytes.fromhex, scale), strict=True)
    colours = np.dstack([np.interp(shares[::-1], anchors, channel) for channel in channels])
    colours[np.isnan(shares[::-1])] = NOT_FINITE
    file = io.BytesIO()
    Image.fromarray(colours.round().astype(np.uint8)).save(file, "PNG")
    return file.getvalue()
