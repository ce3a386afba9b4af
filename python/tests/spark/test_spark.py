"""Runs in a process of its own, `pytest tests/spark`, so that no other test has started JPype's JVM."""

import os
from pathlib import Path

import jpype
import numpy as np
import pytest
from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.feature import VectorAssembler
from pyspark.sql import DataFrame, SparkSession

import lts
from lts.spark import RobustRegressor, RobustRegressorModel

MODULE = Path(__file__).resolve().parents[3] / "lts-spark"
WRONG = [7, 150, 299]

# PySpark's collect leaves its socket to the garbage collector.
pytestmark = pytest.mark.filterwarnings("ignore:unclosed <socket.socket:ResourceWarning")


@pytest.fixture(scope="module")
def spark():
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    settings = {
        "spark.jars": str(max(MODULE.glob("target/lts-spark-*-all.jar"), key=lambda jar: jar.stat().st_mtime)),
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.ui.enabled": "false",
    }
    with SparkSession.builder.master("local[2]").config(map=settings).getOrCreate() as session:
        yield session
    assert not jpype.isJVMStarted()


@pytest.fixture(scope="module")
def rows(spark):
    """y = 1 + 2x with bounded noise, and three rows that are far off."""
    return spark.range(300).selectExpr(
        "id", "id / 30 AS x", f"1 + id / 15 + sin(id * id) / 10 + if(id IN {tuple(WRONG)}, 30, 0) AS y"
    )


@pytest.fixture(scope="module")
def assembler(spark):
    return VectorAssembler(inputCols=["x"], outputCol="features")


def predictions(frame):
    return [row.prediction for row in frame.orderBy("id").select("prediction").collect()]


def test_a_pipeline_fits_flags_and_is_opened_by_both_languages(spark, rows, assembler, tmp_path):
    fitted = Pipeline(stages=[assembler, RobustRegressor(labelCol="y", anomalyCol="wrong")]).fit(rows)
    model = fitted.stages[-1]
    np.testing.assert_allclose([model.intercept, *model.coefficients], [1, 2], atol=0.02)
    assert model.summary.coefficients == [model.intercept, *model.coefficients]
    assert (model.summary.rows, model.summary.estimator, model.summary.warnings) == (300, "lts", [])
    assert sorted(row.id for row in fitted.transform(rows).where("wrong").select("id").collect()) == WRONG

    model.setOutlierCol("far")
    fitted.save(str(tmp_path / "model"))
    in_python = PipelineModel.load(str(tmp_path / "model"))
    in_java = spark._jvm.org.apache.spark.ml.PipelineModel.load(str(tmp_path / "model"))
    assert in_python.stages[-1].summary == model.summary
    for output in in_python.transform(rows), DataFrame(in_java.transform(rows._jdf), spark):
        assert {"far", "wrong"} <= set(output.columns)
        assert predictions(output) == predictions(fitted.transform(rows))


def test_what_java_has_saved_opens_with_its_params(spark, rows, assembler, tmp_path):
    java = spark._jvm.lts.spark.RobustRegressor().setLabelCol("y").setEstimator("mm").setSeed(2**40)
    stages = spark.sparkContext._gateway.new_array(spark._jvm.org.apache.spark.ml.PipelineStage, 2)
    stages[0], stages[1] = assembler._to_java(), java
    pipeline = spark._jvm.org.apache.spark.ml.Pipeline().setStages(stages)
    fitted = pipeline.fit(rows._jdf)
    pipeline.save(str(tmp_path / "pipeline"))
    fitted.save(str(tmp_path / "model"))

    estimator = Pipeline.load(str(tmp_path / "pipeline")).getStages()[-1]
    assert (estimator.getEstimator(), estimator.getSeed(), estimator.getSolverParams()) == ("mm", 2**40, [])
    loaded = PipelineModel.load(str(tmp_path / "model"))
    assert predictions(loaded.transform(rows)) == predictions(DataFrame(fitted.transform(rows._jdf), spark))


def test_an_estimator_saved_from_python_opens_in_both_languages(spark, tmp_path):
    path = str(tmp_path / "estimator")
    RobustRegressor(solver="fast-lts", alpha=1).setSolverParams(["starts=20"]).setSeed(3).save(path)
    again = RobustRegressor.load(path)
    assert (again.getSolver(), again.getAlpha(), again.getSolverParams()) == ("fast-lts", 1.0, ["starts=20"])
    java = spark._jvm.lts.spark.RobustRegressor.load(path)
    assert (java.getOrDefault(java.seed()), list(java.getOrDefault(java.solverParams()))) == (3, ["starts=20"])


def test_a_model_of_the_first_release_opens_without_the_params_that_it_lacks(spark):
    model = RobustRegressorModel.load(str(MODULE / "src/test/resources/model-format-1"))
    assert model.getEstimator() == model.summary.estimator
    assert not model.isDefined(model.alpha)


def test_the_params_are_those_of_java(spark):
    estimator = RobustRegressor()
    java = spark._jvm.lts.spark.RobustRegressor()
    assert {each.name: each.doc for each in estimator.params} == {each.name(): each.doc() for each in java.params()}
    for param in estimator.params:
        name = param.name[0].upper() + param.name[1:]
        default = getattr(estimator, f"get{name}")()
        assert getattr(estimator, f"set{name}")(default).isSet(param)
        assert RobustRegressor(**{param.name: default}).isSet(param.name)


def test_a_named_solver_settles_the_estimator_and_a_warning_reaches_python(rows):
    features = VectorAssembler(inputCols=["x", "x"], outputCol="features").transform(rows)
    estimator = RobustRegressor(labelCol="y")
    with pytest.warns(lts.LtsWarning, match="aliased"):
        model = estimator.fit(features, {estimator.solver: "fast-s"})
    assert model.getEstimator() == model.copy().getEstimator() == "s"
    assert estimator.getSolver() == ""


def test_a_mistake_is_named(rows, assembler):
    with pytest.raises(TypeError, match="no Param 'label'"):
        RobustRegressor(label="y")
    with pytest.raises(Exception, match="alpha given invalid value"):
        RobustRegressor(labelCol="y", alpha=0.1).fit(assembler.transform(rows))


def test_a_missing_session_or_jar_is_named(spark, monkeypatch):
    monkeypatch.setattr(spark.sparkContext._jvm, "lts", spark._jvm.absent, raising=False)
    with pytest.raises(RuntimeError, match="--jars"):
        RobustRegressorModel.load("model")
    monkeypatch.setattr(type(spark.sparkContext), "_active_spark_context", None)
    with pytest.raises(RuntimeError, match="running SparkSession"):
        RobustRegressor()
