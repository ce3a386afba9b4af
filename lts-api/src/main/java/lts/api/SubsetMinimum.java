package lts.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A subset at which a search ended. Immutable. */
public final class SubsetMinimum {
    private final int[] subset;
    private final double value;
    private final Certificate certificate;
    private final @Nullable SubsetMinimum rival;

    private SubsetMinimum(int[] subset, double value, Certificate certificate, @Nullable SubsetMinimum rival) {
        this.rival = rival;
        this.subset = subset;
        this.value = value;
        this.certificate = certificate;
    }

    /** Returns the minimum at the given rows, counted from 0. */
    public static SubsetMinimum of(int[] subset, double value, Certificate certificate) {
        int[] sorted = subset.clone();
        Arrays.sort(sorted);
        return new SubsetMinimum(sorted, value, Objects.requireNonNull(certificate), null);
    }

    /** Returns this minimum with another, which is nearly as good and calls other rows outliers. */
    public SubsetMinimum withRival(SubsetMinimum other) {
        return new SubsetMinimum(subset, value, certificate, Objects.requireNonNull(other));
    }

    /** Returns a minimum that is nearly as good and calls other rows outliers, if the search met one. */
    public Optional<SubsetMinimum> rival() {
        return Optional.ofNullable(rival);
    }

    /** Returns a copy of the rows in ascending order. */
    public int[] subset() {
        return subset.clone();
    }

    /** Returns the function's value there. */
    public double value() {
        return value;
    }

    /** Returns the certificate: step-stable if no kept row has a larger derivative than a trimmed one. */
    public Certificate certificate() {
        return certificate;
    }

    @Override
    public String toString() {
        return "SubsetMinimum[value " + value + ", " + certificate + ", rows " + Brief.of(subset.length, i -> subset[i])
                + "]";
    }
}
