"""The geometry of the inline SVG pictures. Whole-number coordinates are alike on every system."""

from collections.abc import Sequence
from typing import NamedTuple

from flint import fmpq, fmpz

from generator.exact.matrices import Column
from generator.exact.power import Power

# The plot area, in tenths of a pixel at the picture's natural size.
WIDTH, HEIGHT = 3000, 1500
STEPS, SAMPLES_PER_STEP = 5, 12
MOST_BARS = 40
SHADES = 5


class Tick(NamedTuple):
    at: int
    label: str


class Plot(NamedTuple):
    """`shapes` maps a CSS class to path data."""

    width: int
    height: int
    shapes: dict[str, str]
    x_ticks: list[Tick]
    y_ticks: list[Tick]


def bell(numerator: Sequence[fmpz]) -> Plot:
    """The numerator's coefficients, as shares of the largest."""
    count, tallest = len(numerator), max(numerator)
    edges = [WIDTH * j // count for j in range(count + 1)]
    gap = WIDTH // count // 10 if count <= MOST_BARS else 0
    heights = [int(HEIGHT * value // tallest) for value in numerator]
    bars = "".join(
        f"M{edges[j] + gap} {HEIGHT}v{-height}H{edges[j + 1] - gap}v{height}z"
        for j, height in enumerate(heights)
        if height
    )
    labelled = range(count) if count <= 10 else [(count - 1) * q // 4 for q in range(5)]
    x_ticks = [Tick((edges[j] + edges[j + 1]) // 2, str(j)) for j in labelled]
    y_ticks = [Tick(HEIGHT, "0"), Tick(HEIGHT // 2, "50%"), Tick(0, "100%")]
    return Plot(WIDTH, HEIGHT, {"bars": bars}, x_ticks, y_ticks)


def staircase(power: Power) -> Plot:
    """The sum, which jumps at each whole number, and the polynomial through its corners."""
    top = power.value(STEPS)

    def x(n: fmpq | int) -> int:
        return int((fmpq(n) * WIDTH * 2 / (2 * STEPS + 1)).floor())

    def y(n: fmpq | int) -> int:
        return HEIGHT - int((power.expanded(n) * HEIGHT / top).floor())

    corners = range(1, STEPS + 1)
    samples = [fmpq(s, SAMPLES_PER_STEP) for s in range(STEPS * SAMPLES_PER_STEP + 1)]
    shapes = {
        "steps": f"M0 {HEIGHT}{''.join(f'H{x(n)}V{y(n)}' for n in corners)}H{WIDTH}V{HEIGHT}z",
        "curve": "M" + " ".join(f"{x(n)} {y(n)}" for n in samples),
        "points": "".join(f"M{x(n)} {y(n)}h0" for n in corners),
    }
    x_ticks = [Tick(x(n), str(n)) for n in range(STEPS + 1)]
    y_ticks = [Tick(y(n), str(power.value(n))) for n in (0, STEPS - 1, STEPS)]
    return Plot(WIDTH, HEIGHT, shapes, x_ticks, y_ticks)


def sign_map(columns: Sequence[Column]) -> Plot:
    """The inverse matrix: a square an entry, coloured by sign and shaded by length."""
    order = len(columns)
    side = WIDTH // order
    longest = max(entry.bit_length() for entry in columns[-1])
    squares: dict[str, list[str]] = {}
    for p, column in enumerate(columns, 1):
        for row, entry in enumerate(column):
            shade = 1 + SHADES * (entry.bit_length() - 1) // longest
            style = f"{'positive' if entry > 0 else 'negative'} shade-{shade}"
            square = f"M{(order - p) * side} {row * side}h{side}v{side}h-{side}z"
            squares.setdefault(style, []).append(square)
    labelled = sorted({1, (order + 1) // 2, order})
    return Plot(
        side * order,
        side * order,
        {style: "".join(paths) for style, paths in squares.items()},
        [Tick((order - p) * side + side // 2, str(p)) for p in labelled],
        [Tick(i * side - side // 2, str(i)) for i in labelled],
    )
