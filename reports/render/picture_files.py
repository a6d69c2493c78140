"""A plot or a map as a picture file of its own."""

import base64
from typing import Literal

from reports.blocks import HeatMap, Plot
from reports.phrasing import words
from reports.render.drawing import URL_PREFIX, Picture, filled, picture, rectangle
from reports.render.heat_map import heat_map_shapes
from reports.render.lettering import label
from reports.render.plots import plot_shapes
from reports.wording import Language

#: In points: the plot's width, the size of its title, and the white edge around both.
WIDTH, TITLE_POINTS, MARGIN = 260, 8, 8
#: About 1,100 pixels across, enough for a slide or a printed write-up.
PIXELS_PER_POINT = 4


def plot_file(plot: Plot | HeatMap, kind: Literal["svg", "png"], language: Language) -> bytes:
    """The plot as reports draw it, on white and under its title."""
    svg = base64.b64decode(_titled(plot, language).url.removeprefix(URL_PREFIX))
    if kind == "svg":
        return svg
    from resvg_py import svg_to_bytes

    return svg_to_bytes(svg.decode(), zoom=PIXELS_PER_POINT, skip_system_fonts=True)


def _titled(plot: Plot | HeatMap, language: Language) -> Picture:
    if isinstance(plot, HeatMap):
        shapes, bottom = heat_map_shapes(plot, language, WIDTH)
    else:
        shapes, bottom = plot_shapes(plot, language, WIDTH)
    left, top = -MARGIN, -2 * MARGIN - TITLE_POINTS
    width, height = WIDTH + 2 * MARGIN, bottom + MARGIN - top
    background = filled(rectangle(left, top, width, height), "#ffffff")
    title = label(words(plot.title, language), WIDTH / 2, -MARGIN, TITLE_POINTS, anchor=0.5)
    return picture([background, *title, *shapes], width, height, left=left, top=top)
