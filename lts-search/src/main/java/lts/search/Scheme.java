package lts.search;

import lts.api.StartKind;
import lts.search.engine.SearchParameters;

/** A solver's defaults for the shared search. Users can change each of them by a parameter. Immutable. */
public final class Scheme {
    final SearchParameters parameters;

    private Scheme(SearchParameters parameters) {
        this.parameters = parameters;
    }

    /**
     * Returns the classical scheme, on all the rows.
     *
     * @param starts how many random starts are drawn
     * @param steps the local steps that each of them gets
     * @param keep how many of the best are then refined; 0 for all
     */
    public static Scheme of(int starts, int steps, int keep) {
        return new Scheme(new SearchParameters(starts, steps, keep, 0, 0));
    }

    /** Returns the scheme of FAST-LTS: 500 starts that race, two steps, the ten best, and five groups of 300 rows. */
    public static Scheme fast() {
        return of(500, 2, 10).withGroups(5, 300).withRace();
    }

    /** Returns the scheme of the default LTS solver, which suits most trimmed estimators. */
    public static Scheme thorough() {
        return fast().withShapeStartsAndRestarts();
    }

    /** Returns this scheme with the nested extension: on large data, starts are tried on at most {@code groups} small groups. */
    public Scheme withGroups(int groups, int rowsInEach) {
        SearchParameters old = parameters;
        return new Scheme(new SearchParameters(
                old.starts(), old.steps(), old.keep(), rowsInEach, groups, old.races(), old.thorough()));
    }

    /** Returns this scheme with a race: every start gets one step, and only the leaders get the rest. */
    public Scheme withRace() {
        SearchParameters old = parameters;
        return new Scheme(new SearchParameters(
                old.starts(), old.steps(), old.keep(), old.groupRows(), old.groups(), true, old.thorough()));
    }

    /** Returns this scheme with the installed {@link StartKind}s, and with restarts near the best fits. */
    public Scheme withShapeStartsAndRestarts() {
        SearchParameters old = parameters;
        return new Scheme(new SearchParameters(
                old.starts(), old.steps(), old.keep(), old.groupRows(), old.groups(), old.races(), true));
    }

    @Override
    public String toString() {
        return "Scheme[" + parameters.starts() + " starts, " + parameters.steps() + " steps, keep " + parameters.keep()
                + "]";
    }
}
