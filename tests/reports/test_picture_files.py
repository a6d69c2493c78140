import io

from PIL import Image

from reports.blocks import Curve, HeatMap, Plot
from reports.render.picture_files import plot_file


def test_a_plot_as_a_png_has_its_curve_on_white():
    plot = Plot(
        title="Решение", x_label="x", y_label="u", curves=[Curve(label="u", x=[0, 1], y=[0, 1])]
    )
    image = Image.open(io.BytesIO(plot_file(plot, "png", "ru"))).convert("RGBA")
    colours = {colour for _, colour in image.getcolors(2**16)}
    assert image.width > 1000 and image.getpixel((0, 0)) == (255, 255, 255, 255)
    assert (0x00, 0x72, 0xB2, 255) in colours


def test_a_map_is_written_with_its_colours():
    plane = HeatMap(title="u", x_range=(0, 1), t_range=(0, 1), values=[[-1, 1]])
    image = Image.open(io.BytesIO(plot_file(plane, "png", "en"))).convert("RGB")
    left, right = (image.getpixel((image.width * n // 5, image.height // 2)) for n in (1, 4))
    assert left[2] > 2 * left[0]  # blue below zero
    assert right[0] > 2 * right[2]  # red above it
