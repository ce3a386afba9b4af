"""Draws results with matplotlib. Users' text is never read as mathematics."""

import warnings
from dataclasses import dataclass
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ._model import Model
from ._notices import LtsWarning

MOST_GROUPS = 24
_ACROSS = 3
_ORDINARY, _ANOMALY = "#0072b2", "#d55e00"
_GUIDE: dict[str, Any] = {"color": "#566070", "linestyle": "--", "linewidth": 0.8}
_LABELS = {
    "fitted": "fitted value",
    "distance": "robust distance",
    "residual": "residual",
    "standardised": "standardised residual",
}
# More names would hide one another.
_NAMED = 5
# Beyond this number of points, dots are small and go into a vector file as one image.
_CROWD = 2000
_GRID = 200


def _panels(count: int) -> list[Axes]:
    across, down = min(count, _ACROSS), -(-count // _ACROSS)
    figure = plt.figure(figsize=(4.6 * across, 3.8 * down), layout="constrained")
    return [figure.add_subplot(down, across, place + 1) for place in range(count)]


def _points(axes: Axes, rows: pd.DataFrame, x: Any, y: Any, labels: tuple[str, str], size: str) -> None:
    """Draws the rows, and names the anomalies that are largest by the column `size`."""
    x, y, anomaly = np.asarray(x), np.asarray(y), rows["anomaly"].to_numpy()
    crowded = len(rows) > _CROWD
    for chosen, colour, name in (~anomaly, _ORDINARY, "ordinary"), (anomaly, _ANOMALY, "anomaly"):
        if chosen.any():
            axes.plot(x[chosen], y[chosen], ".", color=colour, label=name, ms=2 if crowded else 7, rasterized=crowded)
    places = np.flatnonzero(anomaly)
    for row in places[np.argsort(-np.abs(rows[size].to_numpy()[places]))[:_NAMED]]:
        label = str(rows.index[row]).removesuffix(" 00:00:00")
        axes.annotate(label, (x[row], y[row]), (3, 3), textcoords="offset points", fontsize=8, parse_math=False)
    axes.set_xlabel(labels[0], parse_math=False)
    axes.set_ylabel(labels[1], parse_math=False)
    if x.dtype.kind == "M":
        axes.tick_params(axis="x", labelrotation=30)


def _legend(axes: Axes, rows: pd.DataFrame) -> None:
    # Finding the best place takes seconds in a crowd.
    axes.legend(loc="upper left" if len(rows) > _CROWD else "best")


@dataclass
class Picture:
    """What the plots of a regression show. The `column` is the only one that its terms read, if there is such a one."""

    rows: pd.DataFrame
    model: Model
    response: str
    column: "pd.Series[Any] | None"
    logarithmic: bool
    residual_cutoff: float
    distance_cutoff: float

    def draw(self) -> list[Axes]:
        along = ["fitted", "distance"] if np.isfinite(self.distance_cutoff) else ["fitted"]
        panels = _panels(len(along) + (self.column is not None))
        self.first(panels[0])
        for axes, key in zip(panels[1:], along[self.column is None :], strict=True):
            self._residuals(axes, key)
        _legend(panels[0], self.rows)
        return panels

    def first(self, axes: Axes) -> None:
        if self.column is None:
            self._residuals(axes, "fitted")
            return
        labels = str(self.column.name), self.response
        _points(axes, self.rows, self.column, self.rows["observed"], labels, self._size())
        used = self.column[self.rows["fitted"].notna().to_numpy()]
        grid: Any
        if used.dtype.kind == "M":
            grid = pd.date_range(used.min(), used.max(), periods=_GRID)
        elif self.logarithmic and used.min() >= 0:
            least = used[used > 0].min()
            grid = np.union1d(np.geomspace(least, used.max(), _GRID), np.linspace(used.min(), least, _GRID // 10))
            # This is logarithmic, but has room for the dose 0.
            axes.set_xscale("symlog", linthresh=least, linscale=0.5)
        else:
            grid = np.linspace(used.min(), used.max(), _GRID)
        with warnings.catch_warnings(action="ignore", category=LtsWarning):
            axes.plot(grid, self.model.predict(pd.DataFrame({used.name: grid})), color="black", label="fit")

    def _size(self) -> str:
        """An exact fit has no scale by which to standardise."""
        return "residual" if np.isinf(self.rows["standardised"]).any() else "standardised"

    def _residuals(self, axes: Axes, along: str) -> None:
        size = self._size()
        _points(axes, self.rows, self.rows[along], self.rows[size], (_LABELS[along], _LABELS[size]), size)
        for level in [0] if size == "residual" else [-self.residual_cutoff, self.residual_cutoff]:
            axes.axhline(level, **_GUIDE)
        if along == "distance":
            axes.axvline(self.distance_cutoff, **_GUIDE)


def side_by_side(groups: dict[str, Picture]) -> list[Axes]:
    panels = _panels(len(groups))
    for axes, (name, picture) in zip(panels, groups.items(), strict=True):
        picture.first(axes)
        axes.set_title(name, parse_math=False)
    _legend(panels[0], next(iter(groups.values())).rows)
    return panels


def distances(rows: pd.DataFrame, cutoff: float) -> list[Axes]:
    (axes,) = _panels(1)
    along = rows.index if rows.index.dtype.kind in "iufM" else pd.RangeIndex(len(rows))
    _points(axes, rows, along.to_numpy(), rows["distance"], (str(along.name or "row"), "robust distance"), "distance")
    axes.axhline(cutoff, **_GUIDE)
    _legend(axes, rows)
    return [axes]
