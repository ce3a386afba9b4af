package lts.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lts.model.compare.BackwardSearch;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The model that backward selection chose, and the path that led to it. Immutable. */
public final class TermSelection {
    /** One model on the path. */
    public static final class Step {
        private final @Nullable String dropped;
        private final String formula;
        private final int p;
        private final int rows;
        private final double predictionError;

        Step(BackwardSearch.Candidate model) {
            this.dropped = model.dropped();
            this.formula = model.formula().text();
            this.p = model.p();
            this.rows = model.fit().weights().length;
            this.predictionError = model.error();
        }

        /** Returns the term that was dropped to get here; nothing for the full model. */
        public Optional<String> dropped() {
            return Optional.ofNullable(dropped);
        }

        /** Returns the formula that is left. */
        public String formula() {
            return formula;
        }

        /** Returns its number of coefficients. */
        public int p() {
            return p;
        }

        /** Returns its robust final prediction error (RFPE), at the full model's scale. With a family it is (deviance + 2p)/2n, in units of the dispersion. */
        public double predictionError() {
            return predictionError;
        }

        @Override
        public String toString() {
            return Words.printable(Words.shortened(formula)) + ": RFPE " + Words.number(predictionError);
        }
    }

    private final Fit fit;
    private final List<Step> path;

    TermSelection(Fit fit, List<Step> path) {
        this.fit = fit;
        this.path = List.copyOf(path);
    }

    /** Returns the chosen formula, fitted afresh. Its warnings include those of the selection. */
    public Fit fit() {
        return fit;
    }

    /** Returns the models from the full one to the chosen one. */
    public List<Step> path() {
        return path;
    }

    /** Writes what the command line prints: the path, and the chosen fit's summary. */
    public void summarise(SummaryWriter out) {
        writePath(out);
        fit.summarise(out);
    }

    private void writePath(SummaryWriter out) {
        List<List<String>> rows = new ArrayList<>();
        boolean generalised = GlmSummary.of(fit.state()).isPresent();
        rows.add(List.of("", "Coefficients", generalised ? "Deviance + 2p" : "RFPE"));
        for (Step step : path) {
            rows.add(List.of(
                    step.dropped().map(term -> "- " + term).orElse("all terms"),
                    Integer.toString(step.p),
                    Words.number(step.predictionError * (generalised ? 2 * step.rows : 1))));
        }
        out.section("Selection");
        out.line("Backward selection by the " + (generalised ? "AIC" : "robust final prediction error") + ", from "
                + path.get(0).formula);
        out.table("lr", rows);
    }

    /** Returns the path and the chosen fit, for people to read. It runs no MCD. */
    @Override
    public String toString() {
        return SummaryWriter.plainText(this::writePath) + "\n" + fit;
    }
}
