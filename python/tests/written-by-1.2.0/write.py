"""Wrote results.pickle, under lts 1.2.0 and pandas 3.0. That file must not change."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd

import lts

x = np.arange(1.0, 31)
frame = pd.DataFrame({"x": x, "g": ["a", "b"] * 15, "y": 1 + 2 * x + np.sin(x * x) / 5 + 40 * (x == 8)})
results = {
    "fit": lts.fit(frame, "y ~ x"),
    "groups": lts.fit(frame, "y ~ x", by="g"),
    "curve": lts.curve(frame, "y ~ a + b * x^c", start={"a": 1, "b": 1, "c": 1}),
    "model": lts.fit(frame, "y ~ x + g").model,
    "mcd": lts.mcd(frame, ["x", "y"]),
    "regressor": lts.RobustRegressor().fit(frame[["x"]], frame.y),
    "covariance": lts.RobustCovariance().fit(frame[["x", "y"]]),
}
Path(__file__).with_name("results.pickle").write_bytes(pickle.dumps(results))
