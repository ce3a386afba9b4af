package lts.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lts.api.BadInputException;
import lts.api.MStep;
import lts.api.Progress;
import lts.api.Run;
import lts.model.design.Design;
import lts.model.formula.Formula;
import lts.model.statistics.FixedScale;
import lts.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Drops one term at a time while that lowers the robust final prediction error. Each candidate is an M-step at the full
 * model's scale, started from the present model's weights, which costs a small part of a search from scratch. For one use.
 */
final class BackwardSearch {
    private record Candidate(
            Formula formula, FixedScale fit, @Nullable String dropped) {
        int p() {
            return fit.coefficients().length;
        }

        double error() {
            return fit.predictionError();
        }
    }

    final List<TermSelection.Step> path = new ArrayList<>();
    private final Fit full;
    private final MStep step;
    private final Run run;
    private int tried;

    BackwardSearch(Fit full) {
        this.full = full;
        this.step = full.mStep()
                .orElseThrow(() -> new BadInputException("terms cannot be selected: " + Anova.whyNoMStep(full)));
        this.run = full.settings().start();
        Design design = full.design();
        Candidate model = new Candidate(design.formula, FixedScale.at(step, design.problem, full.estimates()), null);
        if (Double.isNaN(model.error())) {
            throw new BadInputException("terms cannot be selected: the full fit is no minimum of its M-step");
        }
        while (model != null) {
            path.add(new TermSelection.Step(model.dropped, model.formula.text(), model.p(), model.error()));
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
        Design design = full.design().onSameRows(formula.text());
        double[] start = model.fit.startFor(design.problem, full.settings().threads());
        return new Candidate(
                formula, FixedScale.from(step, design.problem, List.of(start), run.remaining()), formula.label(term));
    }

    String formula() {
        return path.get(path.size() - 1).formula();
    }

    /** Returns what must be said of the chosen formula's fit, which uses a number of rows. */
    List<String> warnings(int rows) {
        List<String> warnings = new ArrayList<>();
        if (run.wasStopped()) {
            warnings.add("the selection was stopped early, so more terms might have been dropped");
        }
        if (rows > full.n()) {
            warnings.add("the terms were chosen on the " + Words.count(full.n(), "row")
                    + " that the full model can use; the chosen model is fitted to " + rows);
        }
        warnings.add(
                "the terms were selected on these data, so the p-values are too small and the intervals too narrow");
        return warnings;
    }
}
