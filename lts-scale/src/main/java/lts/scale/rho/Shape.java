package lts.scale.rho;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import lts.api.BadInputException;
import lts.api.RhoFamily;
import lts.api.Solvers;
import lts.linalg.kernel.RhoCurve;
import lts.scale.family.BuiltInFamily;
import lts.scale.family.PolynomialFamily;
import lts.search.residuals.Rho;

/**
 * A &rho; family that has been measured and checked, and so can give any of its members. Immutable. It is serialised as
 * the family's id, and looked up among the installed families where it is read, as on a Spark executor.
 */
public final class Shape implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A &rho; that still rises here has no limit. One that nears it as slowly as 1/u is level, in doubles, by 1e17. */
    private static final double ENDLESS = 1e30;

    /** Below this share of the width, &psi;(u)/u is &psi;&prime;(0) to working precision. */
    private static final double CENTRE = 1e-8;

    /** Number of points that the checks look at. */
    private static final int CHECKED_POINTS = 80;

    /** Number of those in one width. */
    private static final int POINTS_IN_WIDTH = 8;

    /** Error that they allow, relative to a derivative's size. */
    private static final double TOLERANCE = 1e-4;

    /** The step of the checks' differences, in widths: near the best for a difference of doubles. */
    private static final double DIFFERENCE = 1e-6;

    private final transient RhoFamily family;

    /** From this u on, &rho; is at its limit. */
    private final double level;

    private final double height;
    private final double width;

    /**
     * Measures a family.
     *
     * @throws BadInputException if it is not what {@link RhoFamily} asks for
     */
    public Shape(RhoFamily family) {
        this.family = family;
        double u = 1;
        while (u < ENDLESS && !(family.rho(u) > 0 && family.rho(2 * u) <= family.rho(u))) {
            u *= 2;
        }
        level = u;
        height = family.rho(u);
        if (!(u < ENDLESS && Double.isFinite(height))) {
            throw refusal("rho does not rise to a finite limit, so it has no breakdown point");
        }
        while (u > 1 / ENDLESS && family.rho(u / 2) > height / 2) {
            u /= 2;
        }
        width = u;
        if (!(family instanceof BuiltInFamily)) {
            check();
        }
    }

    private void check() {
        double top = family.psiPrime(0);
        if (!(Math.abs(family.rho(0)) <= CENTRE * height && top > 0 && Double.isFinite(top))) {
            throw refusal("rho(0) must be 0, and psiPrime(0) positive");
        }
        double weight = top;
        for (int k = 0; k < CHECKED_POINTS; k++) {
            double u = (k + 0.5) * width / POINTS_IN_WIDTH;
            checkSlope(family::rho, family.psi(u), u, top * width, "psi is not the derivative of rho");
            checkSlope(family::psi, family.psiPrime(u), u, top, "psiPrime is not the derivative of psi");
            double next = family.psi(u) / u;
            if (next < -TOLERANCE * top || next > weight + TOLERANCE * top) {
                throw refusal(at("psi(u)/u must fall from psiPrime(0) towards 0, but does not", u));
            }
            weight = next;
        }
    }

    /** At a corner, any slope between those of its two sides is right. */
    private void checkSlope(DoubleUnaryOperator f, double slope, double u, double size, String fault) {
        double step = DIFFERENCE * width;
        double left = (f.applyAsDouble(u) - f.applyAsDouble(u - step)) / step;
        double right = (f.applyAsDouble(u + step) - f.applyAsDouble(u)) / step;
        if (!(slope > Math.min(left, right) - TOLERANCE * size && slope < Math.max(left, right) + TOLERANCE * size)) {
            throw refusal(at(fault, u));
        }
    }

    private static String at(String fault, double u) {
        return String.format(Locale.ROOT, "%s at u = %.3g", fault, u);
    }

    private BadInputException refusal(String fault) {
        return new BadInputException("the rho function '" + family.id() + "' cannot be used: " + fault);
    }

    public RhoFamily family() {
        return family;
    }

    /** Returns the least power of two at which the family's own member is above half its height. */
    double width() {
        return width;
    }

    /** Returns &rho;(u/c). */
    public Rho member(double c) {
        if (family instanceof PolynomialFamily fast) {
            return fast.member(c);
        }
        double chain = 1 / (height * c * c);
        return new Rho(
                c,
                new Called(this, Part.VALUE, 1 / c, 1 / height),
                new Called(this, Part.WEIGHT, 1 / c, chain),
                new Called(this, Part.MOMENT, 1 / c, 1 / height),
                new Called(this, Part.CURVATURE, 1 / c, chain));
    }

    private enum Part {
        VALUE,
        WEIGHT,
        MOMENT,
        CURVATURE
    }

    /** A curve that calls the family for each value. */
    private record Called(Shape shape, Part part, double stretch, double factor) implements RhoCurve {
        @Override
        public double at(double u) {
            double t = Math.abs(u * stretch);
            RhoFamily family = shape.family;
            if (!(t < shape.level)) {
                return part == Part.VALUE ? factor * shape.height : 0;
            }
            if (part == Part.VALUE) {
                return factor * family.rho(t);
            }
            if (part == Part.MOMENT) {
                return factor * t * family.psi(t);
            }
            return factor * (part == Part.WEIGHT && t > CENTRE * shape.width ? family.psi(t) / t : family.psiPrime(t));
        }

        @Override
        public RhoCurve times(double more) {
            return new Called(shape, part, stretch, factor * more);
        }
    }

    private Object writeReplace() {
        return new ById(family.id());
    }

    private record ById(String id) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            try {
                return new Shape(Solvers.installed().rhoFamily(id));
            } catch (BadInputException absent) {
                throw new InvalidObjectException(
                        absent.getMessage() + "; its jar must be on every executor, as by --jars");
            }
        }
    }
}
