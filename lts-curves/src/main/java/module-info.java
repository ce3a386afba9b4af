import org.jspecify.annotations.NullMarked;

/** Robust curves. It uses only what is exported to everyone, as a third party's solver would. */
@NullMarked
module lts.curves {
    requires static org.jspecify;
    requires lts.search;

    provides lts.api.CurveSolver with
            lts.curves.NonlinearLts;
    provides lts.api.CurveShape with
            lts.curves.shape.DoseResponse,
            lts.curves.shape.MichaelisMenten,
            lts.curves.shape.Exponential,
            lts.curves.shape.Logistic,
            lts.curves.shape.Peak,
            lts.curves.shape.Sigmoid,
            lts.curves.shape.AsymmetricDoseResponse,
            lts.curves.shape.Biexponential,
            lts.curves.shape.Gompertz;
}
