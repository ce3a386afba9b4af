"""The estimator of lts-spark and its model, for PySpark's pipelines.

They run in Spark's JVM, which needs the jar `lts-spark-*-all.jar`, and start no other. Spark finds the wrapper of a
saved stage by the name of its Java class, so this module and its classes must keep their names.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self, TypedDict, TypeVar, Unpack

from pyspark import SparkContext
from pyspark.ml.linalg import Vector
from pyspark.ml.param import Param, Params, TypeConverters
from pyspark.ml.util import JavaMLReadable, JavaMLReader, JavaMLWritable
from pyspark.ml.wrapper import JavaEstimator, JavaModel, JavaParams
from pyspark.sql import DataFrame

from ._notices import LtsWarning

__all__ = ["RobustRegressor", "RobustRegressorModel", "RobustSummary"]

T = TypeVar("T")
P = TypeVar("P", bound=Params)


def _java_class(name: str) -> Any:
    """Returns a class of lts-spark. Py4J would take a missing one for a package, and fail obscurely."""
    context = SparkContext._active_spark_context
    if context is None or context._jvm is None:
        raise RuntimeError("lts.spark needs a running SparkSession with a JVM; Spark Connect has none")
    found = getattr(context._jvm.lts.spark, name)
    if type(found).__name__ == "JavaPackage":
        raise RuntimeError("Spark lacks lts-spark's jar; name lts-spark-*-all.jar in --jars or spark.jars")
    return found


def _param(name: str, doc: str, converter: Callable[[Any], T]) -> Param[T]:
    return Param(Params._dummy(), name, doc, converter)


def _getter(param: Param[T]) -> Callable[[Params], T]:
    def get(self: Params) -> T:
        value: T = self.getOrDefault(param.name)
        return value

    get.__doc__ = f"Returns {param.name}: {param.doc}."
    return get


def _setter(param: Param[T]) -> Callable[[P, T], P]:
    def set_(self: P, value: T) -> P:
        return self._set(**{param.name: value})

    set_.__doc__ = f"Sets {param.name}: {param.doc}."
    return set_


class _Arguments(TypedDict, total=False):
    featuresCol: str
    labelCol: str
    weightCol: str
    predictionCol: str
    residualCol: str
    outlierCol: str
    pValueCol: str
    anomalyCol: str
    handleInvalid: str
    falseDiscoveryRate: float
    estimator: str
    solver: str
    solverParams: list[str]
    fitIntercept: bool
    alpha: float
    seed: int
    sampleSize: int
    candidates: int
    maxIter: int
    tol: float


class _RobustParams(JavaParams, JavaMLWritable, JavaMLReadable[Any]):
    """The Params of the estimator and the model. Their defaults and checks are Java's."""

    featuresCol = _param("featuresCol", "the column of feature vectors", TypeConverters.toString)
    labelCol = _param("labelCol", "the numeric column to explain", TypeConverters.toString)
    weightCol = _param("weightCol", "a column of prior weights; empty for none", TypeConverters.toString)
    predictionCol = _param("predictionCol", "the output column of predictions", TypeConverters.toString)
    residualCol = _param(
        "residualCol", "the output column of standardised residuals; empty for none", TypeConverters.toString
    )
    outlierCol = _param("outlierCol", "the output column of outlier flags; empty for none", TypeConverters.toString)
    pValueCol = _param("pValueCol", "the output column of the rows' p-values; empty for none", TypeConverters.toString)
    anomalyCol = _param("anomalyCol", "the output column of anomaly flags; empty for none", TypeConverters.toString)
    handleInvalid = _param(
        "handleInvalid", "error; skip such rows; or keep them in transform, with null outputs", TypeConverters.toString
    )
    falseDiscoveryRate = _param(
        "falseDiscoveryRate", "the false discovery rate of the anomalies", TypeConverters.toFloat
    )
    estimator = _param("estimator", "lts, s, tau or mm", TypeConverters.toString)
    solver = _param("solver", "the id of the solver for the sample; empty for the default", TypeConverters.toString)
    solverParams = _param("solverParams", "the solver's parameters as key=value", TypeConverters.toListString)
    fitIntercept = _param("fitIntercept", "whether the model has an intercept", TypeConverters.toBoolean)
    alpha = _param("alpha", "the share of rows that LTS keeps", TypeConverters.toFloat)
    seed = _param("seed", "the seed of the sample and of the solver", TypeConverters.toInt)
    sampleSize = _param("sampleSize", "the expected number of rows that go to the driver", TypeConverters.toInt)
    candidates = _param("candidates", "the most fits from the sample that are refined", TypeConverters.toInt)
    maxIter = _param("maxIter", "the most steps of one refinement", TypeConverters.toInt)
    tol = _param("tol", "the relative gain below which C-steps stop", TypeConverters.toFloat)

    getFeaturesCol = _getter(featuresCol)
    getLabelCol = _getter(labelCol)
    getWeightCol = _getter(weightCol)
    getPredictionCol = _getter(predictionCol)
    getResidualCol = _getter(residualCol)
    getOutlierCol = _getter(outlierCol)
    getPValueCol = _getter(pValueCol)
    getAnomalyCol = _getter(anomalyCol)
    getHandleInvalid = _getter(handleInvalid)
    getFalseDiscoveryRate = _getter(falseDiscoveryRate)
    getEstimator = _getter(estimator)
    getSolver = _getter(solver)
    getSolverParams = _getter(solverParams)
    getFitIntercept = _getter(fitIntercept)
    getAlpha = _getter(alpha)
    getSeed = _getter(seed)
    getSampleSize = _getter(sampleSize)
    getCandidates = _getter(candidates)
    getMaxIter = _getter(maxIter)
    getTol = _getter(tol)

    setFeaturesCol = _setter(featuresCol)
    setLabelCol = _setter(labelCol)
    setWeightCol = _setter(weightCol)
    setPredictionCol = _setter(predictionCol)
    setResidualCol = _setter(residualCol)
    setOutlierCol = _setter(outlierCol)
    setPValueCol = _setter(pValueCol)
    setAnomalyCol = _setter(anomalyCol)
    setHandleInvalid = _setter(handleInvalid)

    @classmethod
    def read(cls) -> JavaMLReader[Self]:
        """Returns a reader of what Python or Java has saved."""
        _java_class(cls.__name__)
        return JavaMLReader(cls)

    @classmethod
    def load(cls, path: str) -> Self:
        """Opens what Python or Java has saved."""
        return cls.read().load(path)

    def _create_params_from_java(self) -> None:
        """Adds none. The only other Param of Java's is the model's fit, which stays there."""

    def _transfer_params_from_java(self) -> None:
        super()._transfer_params_from_java()
        # PySpark leaves a default that is an array in Java.
        if self.hasDefault(self.solverParams):
            self._setDefault(solverParams=list(self._defaultParamMap[self.solverParams]))


@dataclass(frozen=True)
class RobustSummary:
    """How a model was fitted, and how precise it is. Lists of coefficients have any intercept first."""

    estimator: str
    solver: str
    kernel: str
    rows: int
    passes: int
    objective: float
    rawCoefficients: list[float]
    coefficients: list[float]
    standardErrors: list[float]
    scale: float
    warnings: list[str]


class RobustRegressorModel(JavaModel, _RobustParams):
    """Adds the prediction and, where there is a label, the standardised residual and the flags of outliers."""

    @property
    def coefficients(self) -> Vector:
        """The features' coefficients."""
        coefficients: Vector = self._call_java("coefficients")
        return coefficients

    @property
    def intercept(self) -> float:
        """The intercept, or 0 if the model has none."""
        return float(self._call_java("intercept"))

    @property
    def summary(self) -> RobustSummary:
        """The scale, the standard errors and the provenance."""
        java = self._call_java("summary")
        return RobustSummary(
            estimator=java.estimator(),
            solver=java.solver(),
            kernel=java.kernel(),
            rows=java.rows(),
            passes=java.passes(),
            objective=java.objective(),
            rawCoefficients=list(java.rawCoefficients()),
            coefficients=list(java.coefficients()),
            standardErrors=list(java.standardErrors()),
            scale=java.scale(),
            # Py4J cannot call the methods of Java's immutable lists, whose classes are private.
            warnings=list(self._new_java_obj("java.util.ArrayList", java.warnings())),
        )


class RobustRegressor(JavaEstimator[RobustRegressorModel], _RobustParams):
    """High-breakdown regression for Spark ML pipelines: LTS, S, tau or MM. The arguments are the Params."""

    setFalseDiscoveryRate = _setter(_RobustParams.falseDiscoveryRate)
    setEstimator = _setter(_RobustParams.estimator)
    setSolver = _setter(_RobustParams.solver)
    setSolverParams = _setter(_RobustParams.solverParams)
    setFitIntercept = _setter(_RobustParams.fitIntercept)
    setAlpha = _setter(_RobustParams.alpha)
    setSeed = _setter(_RobustParams.seed)
    setSampleSize = _setter(_RobustParams.sampleSize)
    setCandidates = _setter(_RobustParams.candidates)
    setMaxIter = _setter(_RobustParams.maxIter)
    setTol = _setter(_RobustParams.tol)

    def __init__(self, **params: Unpack[_Arguments]) -> None:
        super().__init__()
        self._java_obj = _java_class("RobustRegressor")(self.uid)
        self._transfer_params_from_java()
        self.setParams(**params)

    def setParams(self, **params: Unpack[_Arguments]) -> Self:
        """Sets several Params."""
        for name in params:
            if name not in _Arguments.__annotations__:
                raise TypeError(f"RobustRegressor has no Param {name!r}; explainParams() lists them")
        return self._set(**params)

    def _create_model(self, java_model: Any) -> RobustRegressorModel:
        model = RobustRegressorModel(java_model)
        model._transfer_params_from_java()
        return model

    def _fit(self, dataset: DataFrame) -> RobustRegressorModel:
        # PySpark would copy this estimator's defaults over the model's, though a named solver settles the estimator.
        model = self._create_model(self._fit_java(dataset))
        for text in model.summary.warnings:
            warnings.warn(text, LtsWarning, stacklevel=3)
        return model
