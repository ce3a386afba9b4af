package lts.search.regression;

import lts.linalg.kernel.Kernels;
import lts.search.step.Vectors;

/** The part of the kernels that solver authors see. */
record KernelVectors(Kernels kernels) implements Vectors {
    @Override
    public String name() {
        return kernels.name();
    }

    @Override
    public double dot(double[] a, double[] b, int length) {
        return kernels.dot(a, 0, b, 0, length);
    }

    @Override
    public void addScaled(double factor, double[] a, double[] b, int length) {
        kernels.addScaled(factor, a, 0, b, 0, length);
    }

    @Override
    public String toString() {
        return "Vectors[" + name() + "]";
    }
}
