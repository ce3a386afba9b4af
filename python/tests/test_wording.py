"""Advice comes in Python's words and as data, and the user's own text is left alone."""

import pickle

import numpy as np
import pytest

import lts


def test_a_refusal_has_a_code_and_a_remedy_that_works(line):
    line["x"] = line.x.astype(object).mask(line.index == 1010, "to --where")
    with pytest.raises(lts.BadInputError, match=r"'to --where' is not a number.*give it to missing= if") as caught:
        lts.fit(line, "y ~ x")
    refusal = pickle.loads(pickle.dumps(caught.value))
    assert (refusal.code, refusal.columns, str(refusal)) == ("not-a-number", ["x"], str(caught.value))
    assert lts.fit(line, "y ~ x", **refusal.remedies[0]).n == 119


def test_labels_are_advised_as_pandas_has_them(line):
    line["firm"] = [f"f{i % 61}" for i in range(120)]
    with pytest.raises(ValueError, match=r"name the rows by it with set_index$"):
        lts.fit(line, "y ~ .")


def test_the_failure_of_a_group_names_arguments(line):
    line["g"] = np.tile(["a", "b"], 60)
    line.loc[1010, "x"] = -1
    with pytest.warns(lts.LtsWarning, match=r"group b: not fitted: .*with where=$"):
        fit = lts.fit(line, "y ~ I(x + 0 * log(x))", by="g", estimator="mm")
    assert fit.failures["b"].endswith("with where=")


def test_a_file_that_is_no_model_is_explained(tmp_path):
    (tmp_path / "other.json").write_text("{}")
    with pytest.raises(lts.BadInputError, match=r"not a saved model; save\(\) writes one"):
        lts.load(tmp_path / "other.json")


@pytest.mark.parametrize(("estimator", "kind"), [("lts", "doubt"), ("auto", "remark")])
def test_a_finding_that_the_fit_allows_for_is_no_doubt(estimator, kind):
    random = np.random.default_rng(1)
    x = random.normal(size=500)
    fit = lts.fit({"x": x, "y": x + np.exp(0.6 * x) * random.normal(size=500)}, "y ~ x", estimator=estimator)
    assert [each.kind for each in fit.notices if each.code == "unequal-spread"] == [kind]


@pytest.mark.parametrize(("rows", "fraction"), [(40, 0.2), (5, 0.5)])
def test_scikit_learn_is_told_what_alpha_is(rows, fraction):
    x = np.random.default_rng(1).normal(size=(rows, 3))
    with pytest.raises(ValueError, match="support_fraction"):
        lts.RobustRegressor("lts", support_fraction=fraction).fit(x[:, 1:], x[:, 0])
