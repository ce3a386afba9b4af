import html
import inspect
import json
import pickle
import re

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from conftest import ROOT
from numpy.testing import assert_allclose, assert_array_equal
from pandas.testing import assert_frame_equal, assert_series_equal

import lts

PLANTED = [1100, 1050, 1003]


def test_stackloss_has_the_published_coefficients(example):
    fit = lts.fit(example("stackloss"), "stack.loss ~ .")
    # Least squares without rows 1, 3, 4 and 21, as Daniel and Wood chose.
    assert_allclose(fit.coefficients.estimate, [-37.6525, 0.797686, 0.57734, -0.0670602], rtol=1e-5)
    assert list(fit.outliers) == [0, 2, 3, 20]


def test_least_squares_agrees_with_numpy(line):
    weights = pd.Series(np.linspace(1, 3, len(line)), line.index)
    fit = lts.fit(line, "y ~ x", alpha=1, weights=weights.sort_index())
    slope_first, covariance = np.polyfit(line.x, line.y, 1, w=np.sqrt(weights), cov=True)
    assert_allclose(fit.coefficients.estimate, slope_first[::-1])
    assert_allclose(fit.covariance, covariance[::-1, ::-1])
    assert_allclose(fit.coefficients.std_error**2, np.diag(fit.covariance))
    assert_allclose(fit.fitted + fit.residuals, line.y)


def test_rows_go_by_the_index(line):
    line.loc[1110, "x"] = np.nan
    fit = lts.fit(line, "y ~ x")
    assert list(fit.anomalies) == PLANTED
    assert list(fit.rows.index[fit.rows.anomaly]) == PLANTED
    assert fit.n == 119
    assert fit.rows.loc[1110, "class"] == "dropped"
    assert fit.rows.loc[1050, "class"] == "vertical outlier"
    assert re.search(r"\n1050 +\d", fit.summary())
    assert repr(fit) == repr(fit.summary()) == fit.summary()


@pytest.mark.filterwarnings("ignore::lts.LtsWarning")
@pytest.mark.parametrize(
    "options",
    [
        {"estimator": "mm", "errors": "bootstrap", "cluster": "Month", "weights": "1 / Wind", "seed": 7},
        {"estimator": "auto", "errors": "hac", "time": "Solar.R", "spread": "Temp", "fdr": 0.2, "where": "Day > 3"},
        {"absorb": "Month", "missing": 97, "threads": 1, "time_limit": 600},
        {"solver": "fast-lts", "h": 100},
    ],
)
def test_arguments_mean_what_the_flags_do(example, command_line, options):
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in options.items()]
    formula = "log(Ozone) ~ Temp + Wind"
    file = ROOT / "examples/data/airquality.csv"
    theirs = json.loads(command_line("fit", file, "--formula", formula, "--format=json", *flags))
    ours = lts.fit(example("airquality"), formula, **options).to_dict()
    for field in "n", "h", "seed", "solver", "errors", "fdr", "outliers", "anomalies":
        assert ours[field] == theirs[field]
    for field in "coefficients", "stdErrors":
        assert ours[field] == pytest.approx(theirs[field], rel=1e-6)


def test_parameters_reach_the_solver(line):
    assert lts.fit(line, "y ~ x", solver="fast-lts", parameters={"starts": 7}).to_dict()["parameters"] == {
        "starts": "7"
    }


def test_models_pass_to_and_from_the_command_line(line, command_line, tmp_path):
    line["sunny"] = line.x > 5
    line["day"] = pd.date_range("2024-01-01", periods=len(line))
    line["size"] = pd.Categorical([8, 4, 6] * 40, categories=[8, 6, 4])
    data, model = tmp_path / "data.csv", tmp_path / "model.json"
    line.to_csv(data, index=False)

    fit = lts.fit(line, "y ~ x + sunny + day + size")
    fit.save(model)
    assert_allclose(np.array(command_line("predict", model, data).split(), float), fit.fitted)

    command_line("fit", data, "--formula", "y ~ x + sunny + day + factor(size)", "--save", model)
    assert_allclose(lts.load(model).predict(line), np.array(command_line("predict", model, data).split(), float))


def test_prediction_intervals_are_wider_than_those_of_the_mean(line):
    fit = lts.fit(line, "y ~ x")
    new = pd.DataFrame({"x": [1, None, 9]}, index=list("abc"))
    assert_allclose(fit.predict(new), [3, np.nan, 19], atol=0.05)
    mean, value = fit.predict(new, "confidence").loc["a"], fit.predict(new, "prediction", 0.9).loc["a"]
    assert value.lower < mean.lower < mean.prediction < mean.upper < value.upper
    assert value.upper - value.prediction == pytest.approx(0.1645, rel=0.25)


def test_groups_are_fitted_alone(line):
    line["g"] = ["a", "b"] * 59 + ["tiny", None]
    with pytest.warns(lts.LtsWarning) as caught:
        groups = lts.fit(line, "y ~ x", by="g")
    assert any("tiny" in str(each.message) for each in caught)
    assert_frame_equal(groups.coefficients.loc["b"], lts.fit(line[line.g == "b"], "y ~ x").coefficients)
    assert list(groups.failures) == ["tiny"]
    assert list(groups.anomalies) == PLANTED
    assert_array_equal(groups.rows.index, line.index[:118])
    with pytest.warns(lts.LtsWarning, match="could not be fitted"):
        assert_allclose(pickle.loads(pickle.dumps(groups)).predict(line)[:118], groups.rows.fitted)


def test_a_remedy_is_an_argument_that_works():
    random = np.random.default_rng(2)
    x = random.uniform(1, 30, 2000)
    frame = pd.DataFrame({"x": x, "y": 3 * x + x * random.normal(size=2000)})
    fit = lts.fit(frame, "y ~ x")
    notice = next(each for each in fit.notices if each.code == "unequal-spread")
    assert notice.remedies[0] == {"estimator": "auto"}
    for text in fit.summary(), html.unescape(fit._repr_html_()):
        assert "estimator='auto'" in text
        assert "--estimator" not in text
    assert lts.fit(frame, "y ~ x", **notice.remedies[0]).to_dict()["estimator"] == "auto"


def test_warnings_point_at_the_caller(line):
    with pytest.warns(lts.LtsWarning, match="twice") as caught:
        fit = lts.fit(line.assign(twice=2 * line.x), "y ~ x + twice")
    assert caught[0].filename == __file__
    assert fit.coefficients.loc["twice"].isna().all()
    assert list(fit.covariance) == ["(Intercept)", "x"]


@pytest.mark.parametrize(
    ("formula", "options", "message"),
    [
        ("y ~ xx", {}, "unknown column 'xx'. Did you mean 'x'"),
        ("y ~ log(x - 5)", {}, r"not a finite number in row 11\d\d.*with where="),
        ("y ~ x", {"estimator": "mmm"}, "unknown estimator 'mmm'"),
        ("y ~ x", {"errors": "hca"}, "'hca'.*hac"),
        ("y ~ x", {"alpha": "most"}, "alpha must be a number, not 'most'"),
        ("y ~ x", {"alpha": 0.2}, "alpha"),
        ("y ~ x", {"h": 70.5}, "h must be a whole number"),
        ("y ~ x", {"h": 2**40}, "h must be a whole number"),
        ("y ~ x", {"h": 70, "alpha": 0.7}, "not both"),
        ("y ~ x", {"weights": [1, 2]}, "Length of values"),
        ("y ~ x", {"where": np.ones(120, bool)}, "where must be a condition"),
        ("y ~ x", {"parameters": {"strats": 5}}, "strats"),
    ],
)
def test_bad_input_is_a_value_error(line, formula, options, message):
    with pytest.raises(ValueError, match=message):
        lts.fit(line, formula, **options)


def test_other_slips_are_explained(line, tmp_path):
    with pytest.raises(TypeError, match="first argument must be a pandas DataFrame"):
        lts.fit("y ~ x", line)
    with pytest.raises(ValueError, match="rows"):
        lts.fit(line[:0], "y ~ x")
    with pytest.raises(ValueError, match=r"absent\.json"):
        lts.load(tmp_path / "absent.json")


def test_a_pickle_keeps_all_but_the_report(line, tmp_path):
    fit = lts.fit(line, "y ~ poly(x, 2)")
    copy = pickle.loads(pickle.dumps(fit))
    assert copy.summary() == fit.summary()
    assert_frame_equal(copy.rows, fit.rows)
    assert_frame_equal(copy.predict(line, "prediction"), fit.predict(line, "prediction"), check_exact=True)
    assert_series_equal(copy.model.coefficients, fit.coefficients.estimate)
    with pytest.raises(ValueError, match="pickled"):
        copy.report(tmp_path / "report.html")


def test_text_stays_text_in_the_report_and_the_plots(line, tmp_path):
    line.index = [f'"></iframe><b>$\\no{i}$' for i in line.index]
    fit = lts.fit(line.rename(columns={"x": "$\\bad$"}), "y ~ .")
    assert re.fullmatch(r'<iframe [^<>]*srcdoc="[^"<>]*"></iframe>', fit._repr_html_())
    fit.report(tmp_path / "report.html")
    assert "&lt;/iframe&gt;&lt;b&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")
    fit.plot()[0].figure.savefig(tmp_path / "plot.png")
    plt.close()


def test_the_plot_shows_the_fit_and_names_the_anomalies(line):
    data, residuals, leverage = lts.fit(line, "y ~ x").plot()
    ordinary, anomalies, curve = data.lines
    assert len(ordinary.get_xdata()) == 117
    assert_array_equal(anomalies.get_xydata(), line.loc[PLANTED])
    assert_allclose(curve.get_ydata(), 1 + 2 * curve.get_xdata(), atol=0.1)
    assert {text.get_text() for text in residuals.texts} == set(map(str, PLANTED))
    assert leverage.get_xlabel() == "robust distance"
    plt.close()


def test_regress_is_least_squares_without_the_anomalies(line):
    fit = lts.regress(line, "y ~ x", derive=["root = -Intercept / x"])
    slope, intercept = np.polyfit(*line.drop(PLANTED).T.to_numpy(), 1)
    assert list(fit.anomalies) == PLANTED
    assert_allclose(fit.coefficients.estimate, [intercept, slope])
    assert fit.derived.estimate["root"] == pytest.approx(-intercept / slope)
    assert fit.sharing is None
    assert list(lts.regress(line.assign(g=line.x > 5), "y ~ x", by="g").anomalies) == PLANTED


def test_a_line_is_inverted_to_dates(line):
    line["day"] = pd.Timestamp("2024-01-01") + pd.to_timedelta(line.x, unit="D")
    found = lts.invert(lts.regress(line, "y ~ day"), {"y": [11]}).loc[0]
    assert found.lower < pd.Timestamp("2024-01-06") < found.upper < found.lower + pd.Timedelta(hours=8)


@pytest.mark.parametrize("job", [lts.regress, lts.fit, lts.curve, lts.mcd])
def test_each_option_is_in_the_signature_and_the_help(job):
    assert inspect.signature(job).parameters["time_limit"].default is None
    assert "time_limit: Seconds" in job.__doc__
    with pytest.raises(TypeError, match=rf"{job.__name__}\(\) got an unexpected keyword argument 'colour'"):
        job({}, "y ~ x", colour=1)


def test_budworms_have_the_coefficients_of_glm_and_an_ld50(example):
    moths = example("budworm")
    fit = pickle.loads(pickle.dumps(lts.regress(moths, "cbind(dead, total - dead) ~ sex + log2(dose)")))
    assert fit.family == "binomial"
    # From R's glm.
    assert_allclose(fit.coefficients.estimate, [-3.4732, 1.1007, 1.0642], atol=1e-4)
    assert_allclose(fit.predict(moths), fit.rows.fitted)
    half = lts.invert(fit, {"sex": ["F"], "dead": [1], "total": [2]})
    assert half.estimate[0] == pytest.approx(2 ** (3.4732 / 1.0642), rel=1e-3)


def test_a_family_is_plotted_on_the_scale_of_its_response():
    random = np.random.default_rng(1)
    x = random.uniform(0, 2, 200)
    counts = lts.regress({"x": x, "y": random.poisson(np.exp(1 + x))}, "y ~ x", family="poisson")
    grid, means = counts.plot()[0].lines[-1].get_data()
    assert_allclose(means, np.exp(1 + grid), rtol=0.15)
    words = lts.regress({"x": x, "y": np.where(random.uniform(0, 2, 200) < x, "yes", "no")}, "y ~ x")
    assert set(words.plot()[0].lines[0].get_ydata()) == {0, 1}
    plt.close("all")
