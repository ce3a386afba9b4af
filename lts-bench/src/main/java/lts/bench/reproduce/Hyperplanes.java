package lts.bench.reproduce;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import lts.api.Problem;

/** The distributions of Mount et al. (2016), section 5.1 and table 2: 1,000 points, of which the first are the inliers. */
record Hyperplanes(Outliers outliers, int regressors, int inliers, double sigma, int h) {
    private static final int POINTS = 1000;
    private static final int LEVERAGE_INLIERS = 10;
    private static final double RADIUS = 10_000;

    enum Outliers {
        /** In the cube. */
        UNIFORM,
        /** In the part of the cube above the plane. */
        HALF_UNIFORM,
        /** On a huge sphere. The inliers lie along a short line, except for ten on the sphere's equator. */
        SPHERE
    }

    Problem generate(SplittableRandom random) {
        double[] slopes = random.doubles(regressors, -0.25, 0.25).toArray();
        double intercept = random.nextDouble(-0.1, 0.1);
        double[][] points = new double[POINTS][];
        if (outliers == Outliers.SPHERE) {
            fillFlatAndSphere(points, slopes, random);
        } else {
            Supplier<double[]> cube =
                    () -> random.doubles(regressors + 1L, -1, 1).toArray();
            for (int i = 0; i < POINTS; i++) {
                double[] point = cube.get();
                if (i < inliers) {
                    point[regressors] = intercept + dot(slopes, point) + sigma * random.nextGaussian();
                }
                while (i >= inliers
                        && outliers == Outliers.HALF_UNIFORM
                        && point[regressors] < intercept + dot(slopes, point)) {
                    point = cube.get();
                }
                points[i] = point;
            }
        }
        return Problem.of(
                        Arrays.stream(points)
                                .map(v -> Arrays.copyOf(v, regressors))
                                .toArray(double[][]::new),
                        Arrays.stream(points).mapToDouble(v -> v[regressors]).toArray())
                .withH(h);
    }

    /** The paper leaves the plane's slopes open; they are drawn as for its other distributions. */
    private void fillFlatAndSphere(double[][] points, double[] slopes, SplittableRandom random) {
        double[] normal = Arrays.copyOf(slopes, regressors + 1);
        normal[regressors] = -1;
        double[] line = stretched(projected(gaussian(random), normal), 1);
        for (int i = 0; i < POINTS; i++) {
            double[] point = gaussian(random);
            if (i < inliers - LEVERAGE_INLIERS) {
                double along = random.nextDouble(-1, 1);
                Arrays.setAll(point, j -> along * line[j] + sigma * point[j]);
                points[i] = point;
            } else {
                points[i] = stretched(i < inliers ? projected(point, normal) : point, RADIUS);
            }
        }
    }

    private double[] gaussian(SplittableRandom random) {
        double[] point = new double[regressors + 1];
        Arrays.setAll(point, j -> random.nextGaussian());
        return point;
    }

    private static double[] projected(double[] point, double[] normal) {
        double share = dot(normal, point) / dot(normal, normal);
        double[] inPlane = new double[point.length];
        Arrays.setAll(inPlane, j -> point[j] - share * normal[j]);
        return inPlane;
    }

    private static double[] stretched(double[] point, double length) {
        double factor = length / Math.sqrt(dot(point, point));
        return Arrays.stream(point).map(v -> factor * v).toArray();
    }

    /** Sums over the length of the first. */
    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
