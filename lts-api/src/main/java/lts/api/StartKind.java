package lts.api;

/**
 * The service that proposes where a search should begin, from the shape of the data. Every solver that takes the
 * parameter {@code start-kinds} can use it: those of LTS, S, tau and MM, and the MCD. The search refines each proposal
 * and lets the objective choose, so a bad one costs only time. Implementations are stateless, and draw no random numbers.
 */
public interface StartKind {
    /** Returns the name by which users choose it: lower-case letters, digits and hyphens. */
    String id();

    /** Returns one line on what it proposes. */
    String description();

    /** Returns true if the default solvers use it unasked. */
    default boolean isDefault() {
        return true;
    }

    /** Makes any number of proposals for the rows of a problem or, if that is large, of a sample. */
    void propose(Points points, Proposals proposals);

    /**
     * Rows as points: the regressors without an intercept, then any response. Each column is centred on its median and
     * divided by a robust scale, and none is constant. Only lts implements this, and may add to it.
     */
    interface Points {
        /** Returns the number of rows. */
        int n();

        /** Returns the number of columns. */
        int dimension();

        /** Returns how many rows a proposal should have. */
        int h();

        /** Returns true if the last column is a regression's response. */
        boolean hasResponse();

        /** Returns one coordinate. */
        double get(int row, int column);

        /** Returns each row's inner product with a direction. */
        double[] project(double[] direction);
    }

    /** Receives proposals. Only lts implements this, and may add to it. */
    interface Proposals {
        /** Proposes the fit to some rows, counted from 0. */
        void subset(int[] rows);

        /** Proposes the h rows of lowest score. */
        void lowest(double[] scores);

        /** Proposes three subsets: the h rows of lowest score, of highest score, and of scores nearest their median. */
        void cut(double[] scores);

        /** Proposes the plane on which the last column is the intercept plus the slopes times the others. */
        void fit(double intercept, double[] slopes);
    }
}
