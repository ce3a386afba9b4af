package lts.model.family;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import lts.api.ResponseFamily;

/** Normal errors about the linear predictor. */
record Gaussian() implements Family {
    @Override
    public String id() {
        return "gaussian";
    }

    @Override
    public Optional<ResponseFamily.Support> support() {
        return Optional.empty();
    }

    @Override
    public Optional<ResponseFamily> law() {
        return Optional.empty();
    }

    @Override
    public double mean(double predictor) {
        return predictor;
    }

    @Override
    public double predictor(double mean) {
        return mean;
    }

    @Override
    public double residual(double onLink, double observed, DoubleSupplier mean) {
        return onLink;
    }

    @Override
    public double deviation(double onLink, DoubleSupplier mean) {
        return onLink;
    }

    @Override
    public double readingVariance(double predictor, double dispersion) {
        return 0;
    }

    @Override
    public double predictionEnd(double predictor, double margin, double level, double dispersion) {
        return predictor + margin;
    }
}
