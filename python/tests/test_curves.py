import pickle

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from pandas.testing import assert_frame_equal
from scipy import stats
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
        ({"shape": "peak", "share": "base"}, ValueError, "share= needs each="),
        ({"shape": "peak", "fix": "base=0"}, ValueError, "fix must give each parameter a number"),
        ({"shape": "peak", "derive": {"a": 1}}, ValueError, "derive must be definitions"),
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


def test_parallel_curves_with_a_fixed_top_give_a_potency(plate, tmp_path):
    options = {"each": "drug", "share": ["hill", "bottom"], "fix": {"top": 100}, "derive": {"ratio": "ec50.a / ec50.b"}}
    fit = lts.curve(plate, "signal ~ dose", shape="dose-response", **options)
    assert list(fit.coefficients.index) == ["bottom", "top", "ec50.a", "ec50.b", "hill"]
    assert fit.coefficients.estimate["top"] == 100
    assert_allclose(np.diag(fit.covariance), fit.coefficients.std_error.drop("top") ** 2)
    assert fit.derived.lower95["ratio"] < 30 < fit.derived.upper95["ratio"] < 36
    test = pickle.loads(pickle.dumps(fit)).sharing
    assert test["p_value"] == pytest.approx(stats.f.sf(test["f"], 2, test["residual_df"]))
    fit.save(tmp_path / "model.json")
    assert_frame_equal(lts.load(tmp_path / "model.json").derived, fit.derived)


def test_unknowns_are_read_from_their_groups_curves(plate):
    curves = lts.curve(plate, "signal ~ dose", shape="dose-response", by="drug", derive="ec90 = ec50 * 9^(1 / hill)")
    assert_allclose(curves.derived.estimate.unstack()["ec90"][["b", "a"]], [0.9, 27], rtol=0.2)
    readings = {"drug": list("aabb"), "id": [1, 1, 2, 3], "signal": [54, 56, 55, 300]}
    unknowns = pd.DataFrame(readings, index=list("pqrs"))
    with pytest.warns(lts.LtsWarning, match=r"no estimate for 1 row \(s\)"):
        found = lts.invert(curves, unknowns, sample="id")
    assert_allclose(found.estimate, [3, 3, 0.1, np.nan], rtol=0.1)
    assert found.lower["p"] == found.lower["q"] < 3 < found.upper["q"]
    assert list(found.note) == ["", "", "", "above the curve's range"]
    assert lts.invert(curves.model, unknowns[:1], level=0.5).upper["p"] < found.upper["p"]
