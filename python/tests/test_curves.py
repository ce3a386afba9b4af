import pickle

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import curve_fit

import lts


@pytest.fixture
def plate():
    """Two drugs whose ec50 is 0.1 and 3, each with one wrong well."""
    frame = pd.DataFrame(
        [(drug, ec50, dose) for drug, ec50 in [("b", 0.1), ("a", 3)] for dose in [0, *np.geomspace(1e-3, 100, 11)] * 3],
        columns=["drug", "ec50", "dose"],
    ).rename(index=lambda row: f"w{row}")
    noise = np.random.default_rng(4).uniform(-2, 2, len(frame))
    frame["signal"] = 10 + 90 * frame.dose / (frame.pop("ec50") + frame.dose) + noise
    frame.loc[["w2", "w40"], "signal"] += 50
    return frame


def test_least_squares_agrees_with_scipy():
    x = np.linspace(0, 20, 50)
    y = 5 * np.exp(-0.2 * x) + np.random.default_rng(5).normal(0, 0.05, 50)
    fit = lts.curve({"x": x, "y": y}, "y ~ a * exp(-k * x)", start={"a": 3, "k": 0.1}, estimator="lts", alpha=1)
    estimates, covariance = curve_fit(lambda x, a, k: a * np.exp(-k * x), x, y, [3, 0.1])
    assert fit.converged
    assert_allclose(fit.coefficients.estimate[["a", "k"]], estimates, rtol=1e-6)
    assert_allclose(fit.covariance, covariance, rtol=1e-3)


def test_a_shape_by_groups_finds_the_truth_and_is_saved(plate, command_line, tmp_path):
    curves = lts.curve(plate, "signal ~ dose", shape="dose-response", by="drug")
    assert_allclose(curves.coefficients.estimate.unstack()["ec50"][["b", "a"]], [0.1, 3], rtol=0.1)
    assert list(curves.anomalies) == ["w2", "w40"]
    assert "w40" in curves._repr_html_()
    curves.save(tmp_path / "model.json")
    plate.to_csv(tmp_path / "plate.csv", index=False)
    theirs = command_line("predict", tmp_path / "model.json", tmp_path / "plate.csv")
    assert_allclose(np.array(theirs.split(), float), curves.rows.fitted)

    axes = pickle.loads(pickle.dumps(curves)).plot()[0]
    assert axes.get_title() == "a"
    dose, signal = axes.lines[-1].get_data()
    assert axes.get_xscale() == "symlog"
    assert_allclose(signal, 10 + 90 * dose / (3 + dose), atol=2)
    plt.close()


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({}, ValueError, "a start, as in start="),
        ({"start": "a=1"}, ValueError, "start must give each parameter a number"),
        ({"shape": "dose"}, ValueError, "unknown shape 'dose'"),
        ({"shape": "peak", "start": {"a": 1}}, ValueError, "finds its own start"),
        ({"shape": "peak", "absorb": "drug"}, ValueError, "absorb"),
        ({"shape": "peak", "colour": 1}, TypeError, "unexpected keyword argument 'colour'"),
    ],
)
def test_bad_requests_are_refused(plate, options, error, message):
    with pytest.raises(error, match=message):
        lts.curve(plate, "signal ~ dose", **options)


def test_a_plate_has_the_notices_of_each_curve(plate):
    plate.loc[(plate.drug == "a") & (plate.dose == 0), "signal"] += 60
    notices = lts.curve(plate, "signal ~ dose", shape="dose-response", by="drug").notices
    assert {drug: [each.code for each in found] for drug, found in notices.items()} == {
        "a": ["rejected-region"],
        "b": [],
    }
