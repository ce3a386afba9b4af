package lts.model.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lts.api.BadInputException;
import lts.api.Notice;
import lts.api.Progress;
import lts.api.Run;
import lts.model.design.Design;
import lts.model.design.Designer;
import lts.model.finish.Finished;
import lts.model.formula.Formula;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Drops one term at a time while that lowers the robust final prediction error. Each candidate is an M-step at the full
 * model's scale, started from the present model's weights, which costs a small part of a search from scratch. For one use.
 */
public final class BackwardSearch {
    /** A model on the path, and the term that was dropped to get there. */
    public record Candidate(
            Formula formula, FixedScale fit, @Nullable String dropped) {
        public int p() {
            return fit.coefficients().length;
        }

        public double error() {
            return fit.predictionError();
        }
    }

    private final List<Candidate> path = new ArrayList<>();
    private final Finished full;
    private final FixedScale.Loss step;
    private final Run run;
    private int tried;

    public BackwardSearch(Finished full) {
        this.full = full;
        this.step = FixedScale.lossOf(full)
                .orElseThrow(() -> new BadInputException("terms cannot be selected: " + NestedTests.whyNoMStep(full)));
        this.run = full.design().request().settings().start();
        Design design = full.design();
        Candidate model = new Candidate(design.formula(), step.own(), null);
        if (Double.isNaN(model.error())) {
            throw new BadInputException("terms cannot be selected: the full fit is no minimum of its M-step");
        }
        while (model != null) {
            path.add(model);
            model = bestWithoutOneTerm(model);
        }
    }

    private @Nullable Candidate bestWithoutOneTerm(Candidate model) {
        Candidate best = null;
        List<BitSet> terms = model.formula.terms();
        // Of two terms that say the same, the later is tried first, and goes.
        for (int t = terms.size() - 1; t >= 0; t--) {
            if (run.shouldStop()) {
                return null;
            }
            if (model.formula.canLose(terms.get(t))) {
                Candidate next = without(model, terms.get(t));
                if (next.p() == model.p()) {
                    return new Candidate(next.formula, model.fit, next.dropped);
                }
                best = next.error() < (best == null ? model : best).error() ? next : best;
                run.report(new Progress("selection", ++tried, model.error(), Double.NaN));
            }
        }
        return best;
    }

    private Candidate without(Candidate model, BitSet term) {
        Formula formula = model.formula.without(term);
        Design design = Designer.onSameRows(full.design(), formula.text());
        return new Candidate(
                formula,
                step.least(
                        design,
                        problem -> List.of(
                                model.fit.startFor(problem, run.settings().threads())),
                        run.remaining()),
                formula.label(term));
    }

    /** Returns the models from the full one to the chosen one. */
    public List<Candidate> path() {
        return path;
    }

    /** Returns what must be said of the chosen formula's fit, which uses a number of rows. */
    public List<Notice> notices(int rows) {
        List<Notice> warnings = new ArrayList<>();
        if (run.wasStopped()) {
            warnings.add(Notice.warning(
                    "selection", "the selection was stopped early, so more terms might have been dropped"));
        }
        if (rows > full.design().n()) {
            warnings.add(Notice.warning(
                    "selection",
                    "the terms were chosen on the " + Words.count(full.design().n(), "row")
                            + " that the full model can use; the chosen model is fitted to " + rows));
        }
        warnings.add(Notice.warning(
                "selection",
                "the terms were selected on these data, so the p-values are too small and the intervals too narrow"));
        return warnings;
    }
}
