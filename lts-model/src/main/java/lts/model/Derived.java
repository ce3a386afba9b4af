package lts.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lts.model.derived.Quantity;
import lts.model.text.Words;

/**
 * A function of the coefficients that was {@linkplain RobustRegression#withDerived asked for}, such as a potency ratio. Its
 * interval is Wald's for a sum, Fieller's for a ratio, and in general its range over the coefficients' confidence ellipsoid.
 * Immutable. Whatever cannot be had is NaN.
 */
public final class Derived {
    private final Quantity quantity;

    private Derived(Quantity quantity) {
        this.quantity = quantity;
    }

    static Map<String, Derived> byName(List<Quantity> quantities) {
        Map<String, Derived> all = new LinkedHashMap<>();
        quantities.forEach(each -> all.put(each.name(), new Derived(each)));
        return Collections.unmodifiableMap(all);
    }

    /** Returns its arithmetic. */
    public String formula() {
        return quantity.formula();
    }

    /** Returns its value at the final coefficients. */
    public double estimate() {
        return quantity.estimate();
    }

    /** Returns its standard error, by the delta method. */
    public double standardError() {
        return quantity.standardError();
    }

    /** Returns the lower end of its 95% interval, which is infinite if that is open. */
    public double lower95() {
        return quantity.lower();
    }

    /** Returns the upper end. */
    public double upper95() {
        return quantity.upper();
    }

    @Override
    public String toString() {
        return Words.printable(quantity.name()) + " = " + Words.number(estimate()) + " (95% interval "
                + Words.number(lower95()) + " to " + Words.number(upper95()) + ")";
    }
}
