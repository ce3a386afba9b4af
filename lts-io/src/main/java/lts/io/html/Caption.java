package lts.io.html;

import java.util.Optional;
import lts.model.Fit;
import lts.model.text.Members;
import lts.model.text.Words;

/**
 * What a figure must say of itself once it is taken from the page. Any part may be empty.
 *
 * @param group such as "drug = A"
 * @param brief the estimates without their intervals, for a small plot
 * @param doubt the mark of a result in doubt
 * @param origin the data's file and the model
 */
record Caption(String group, String estimates, String brief, String doubt, String origin) {
    /** More estimates with their intervals would fill over three lines. */
    private static final int MOST_ESTIMATES = 6;

    /** Creates the caption of a figure that has no estimates of its own. */
    Caption(String doubt, String origin) {
        this("", "", "", doubt, origin);
    }

    static Caption of(String group, Fit fit) {
        Doubts doubts = Doubts.of(fit);
        return new Caption(
                group,
                doubts.failure().orElseGet(() -> fit.coefficients().size() > MOST_ESTIMATES ? "" : Estimates.of(fit)),
                doubts.failure().orElseGet(() -> Estimates.inBrief(fit) + "."),
                doubts.mark(),
                origin(fit));
    }

    static String origin(Fit fit) {
        return origin(
                fit.table().source(),
                Words.shortened(fit.formula())
                        + fit.shape().map(shape -> ", shape " + shape.id()).orElse("") + ", estimator "
                        + fit.estimator());
    }

    static String origin(Optional<String> source, String model) {
        return source.map(name -> name + ": ").orElse("") + model;
    }

    Members fields() {
        return new Members()
                .with("group", Words.printable(group))
                .with("estimates", Words.printable(estimates))
                .with("brief", Words.printable(brief))
                .with("doubt", doubt)
                .with("origin", Words.printable(origin));
    }
}
