"""The axes of a plot: round ticks, and the frame that they are drawn on."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from reports.render.drawing import Shape, polyline, stroked
from reports.render.lettering import label, label_width
from reports.wording import Language, decimal_mark

#: A plot's greatest height in points, without the legend, and its height over its width if lower.
HEIGHT, PROPORTIONS = 150, 0.72
#: The room under the frame for its ticks and its name.
BELOW_FRAME = 24
LABEL_POINTS = 7
MUTED, GRID = "#616e7c", "#e4e7eb"
#: As many as have room for their labels.
MAX_STEPS = 6
#: A range narrower than this share of its values is round-off, and is drawn as a constant.
FLAT = 1e-9
#: Values are cut off here, so that the difference of two is still a float.
HUGE = 1e300

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Axis:
    """A range and its labelled ticks; on a logarithmic axis, in decimal logarithms."""

    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]
    #: The factor that all labels leave out, such as ×10⁻⁴.
    factor: str = ""

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)


def power_of_ten(exponent: int) -> str:
    """Such as 10⁻⁴."""
    return "10" + str(exponent).translate(_SUPERSCRIPT)


def linear_axis(low: float, high: float, language: Language, margin: float = 0) -> Axis:
    """Round ticks over a range, which is widened at each end by the share `margin`.

    >>> [text for _, text in linear_axis(0, 1, "ru").ticks]
    ['0', '0,2', '0,4', '0,6', '0,8', '1']
    """
    size = max(abs(low), abs(high))
    if high - low <= max(FLAT * size, 1 / HUGE):
        reach = size / 10 if size > 1 / HUGE else 1
        low, high = low - reach, high + reach
    low, high = low - margin * (high - low), high + margin * (high - low)
    least = (high - low) / MAX_STEPS
    unit = 10.0 ** math.floor(math.log10(least))
    step = next(unit * times for times in (1, 2, 2.5, 5, 10) if unit * times >= least * (1 - FLAT))
    exponent = math.floor(math.log10(max(abs(low), abs(high))))
    exponent = 0 if -2 <= exponent <= 4 else exponent
    counts = range(math.ceil(low / step - FLAT), math.floor(high / step + FLAT) + 1)
    ticks = tuple((n * step, _tick(n * step / 10.0**exponent, language)) for n in counts)
    return Axis(low, high, ticks, f"×{power_of_ten(exponent)}" if exponent else "")


def log_axis(low: float, high: float, language: Language) -> Axis:
    """Powers of ten; where fewer than three would show, their doubles and halves too."""
    margin = max((high - low) * 0.06, (0.8 - (high - low)) / 2)
    low, high = low - margin, high + margin
    powers = range(math.ceil(low), math.floor(high) + 1)
    if len(powers) >= 3:
        stride = math.ceil(len(powers) / MAX_STEPS)
        return Axis(low, high, tuple((n, power_of_ten(n)) for n in powers if n % stride == 0))
    ticks = [
        (
            n + math.log10(times),
            _tick(times * 10.0**n, language)
            if low > -4 and high < 5
            else f"{times}·{power_of_ten(n)}".removeprefix("1·"),
        )
        for n in range(math.floor(low), math.ceil(high))
        for times in ((1, 2, 5) if high - low < 2 else (1, 3))
    ]
    return Axis(low, high, tuple(tick for tick in ticks if low <= tick[0] <= high))


def _tick(value: float, language: Language) -> str:
    return decimal_mark(f"{value + 0.0:.12g}", language).replace("-", "−")


def height_for(width: float) -> int:
    """The height of a plot that is so wide, without its legend."""
    return min(round(PROPORTIONS * width), HEIGHT)


def ticks_width(axis: Axis) -> float:
    """The width of the longest label, in points."""
    return max((label_width(text, LABEL_POINTS) for _, text in axis.ticks), default=0)


@dataclass(frozen=True)
class Frame:
    """Two axes, placed in a picture."""

    across: Axis
    up: Axis
    right: float
    #: The picture's, without a legend.
    height: float
    top: float = 15

    @property
    def bottom(self) -> float:
        """Where the horizontal axis lies."""
        return self.height - BELOW_FRAME

    @property
    def left(self) -> float:
        """Where the vertical axis stands, with room for its labels."""
        return max(ticks_width(self.up) + 5, 22)

    def xs(self, values: Sequence[float]) -> list[float]:
        """Where these values of the horizontal axis are drawn."""
        left = self.left
        return [left + self.across.share(value) * (self.right - left) for value in values]

    def ys(self, values: Sequence[float]) -> list[float]:
        """Where these values of the vertical axis are drawn."""
        return [self.bottom - self.up.share(value) * (self.bottom - self.top) for value in values]

    def shapes(self, x_label: str, y_label: str) -> list[Shape]:
        """The grid, the ticks' labels and the axes' names."""
        left, size = self.left, LABEL_POINTS
        lines: list[str] = []
        texts: list[Shape] = []
        room = (self.right - left) / max(len(self.across.ticks), 1)
        crowded = ticks_width(self.across) + 2 > room
        for place, (value, text) in enumerate(self.across.ticks):
            (x,) = self.xs([value])
            lines.append(polyline([(x, self.top), (x, self.bottom + 2)]))
            if not (crowded and place % 2):
                texts += label(text, x, self.bottom + 10, size, anchor=0.5, colour=MUTED)
        for value, text in self.up.ticks:
            (y,) = self.ys([value])
            lines.append(polyline([(left - 2, y), (self.right, y)]))
            texts += label(text, left - 4, y + 2.5, size, anchor=1, colour=MUTED)
        x_name = f"{x_label}  {self.across.factor}".strip()
        texts += label(x_name, (left + self.right) / 2, self.bottom + 20, size, anchor=0.5)
        texts += label(f"{y_label}  {self.up.factor}".strip(), left, self.top - 5, size)
        corner = polyline([(left, self.top), (left, self.bottom), (self.right, self.bottom)])
        return [stroked("".join(lines), GRID, 0.5), stroked(corner, MUTED, 0.5), *texts]
