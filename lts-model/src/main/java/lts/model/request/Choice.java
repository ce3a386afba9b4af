package lts.model.request;

import java.util.BitSet;
import java.util.List;

/**
 * One thing that a {@link Request} may set.
 *
 * @param <T> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // It types what a request takes and gives.
public final class Choice<T> {
    public static final Choice<String> ESTIMATOR = new Choice<>("estimator");
    public static final Choice<String> SOLVER = new Choice<>("solver");
    public static final Choice<Integer> H = new Choice<>("h");
    public static final Choice<Double> ALPHA = new Choice<>("alpha");
    public static final Choice<String> WEIGHTS = new Choice<>("weights");
    public static final Choice<String> WHERE = new Choice<>("where");

    /** Set for a group: the source rows that met {@link #WHERE}, which is decided on the whole table. Not to be changed. */
    public static final Choice<BitSet> MET = new Choice<>("met");

    /** The id of a kind of errors other than the estimator's own. */
    public static final Choice<String> ERRORS = new Choice<>("errors");

    public static final Choice<List<String>> ABSORBED = new Choice<>("absorbed");
    public static final Choice<String> CLUSTER = new Choice<>("cluster");
    /** The column that orders the rows in time. */
    public static final Choice<String> TIME = new Choice<>("time");
    /** The terms of the logarithm of the spread. */
    public static final Choice<String> SPREAD = new Choice<>("spread");
    /** The false discovery rate of the anomalies. */
    public static final Choice<Double> FDR = new Choice<>("fdr");

    public static final Choice<String> BY = new Choice<>("by");
    /** Set if the fit is to be compared with smaller models: to true if terms are to be selected by that. */
    public static final Choice<Boolean> SELECTS = new Choice<>("selects");

    /** Set if only the answer is wanted: the estimator {@code auto}, with no proof and nothing about the search. */
    public static final Choice<Boolean> REGRESS = new Choice<>("regress");

    /** The definitions of functions of the coefficients. */
    public static final Choice<List<String>> DERIVED = new Choice<>("derived");

    /** The id of the response's family, if it was named or has been chosen. */
    public static final Choice<String> FAMILY = new Choice<>("family");

    /** Set if the model is nonlinear. */
    public static final Choice<CurveChoice> CURVE = new Choice<>("curve");

    private final String name;

    /** It is no record, whose hash code would be linked at the start of every command. */
    private Choice(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }
}
