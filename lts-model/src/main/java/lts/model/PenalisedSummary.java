package lts.model;

import java.util.ArrayList;
import java.util.List;
import lts.model.design.Encoding;
import lts.model.table.SummaryWriter;
import lts.model.text.Words;

/** The coefficients of a fit with a penalty. They are shrunk, and chosen by the data, so p-values would mislead. */
final class PenalisedSummary {
    private PenalisedSummary() {}

    static void coefficients(Fit fit, SummaryWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "Estimate", "Raw"));
        for (Coefficient c : fit.coefficients()) {
            if (c.estimate() != 0 || c.name().equals(Encoding.INTERCEPT)) {
                rows.add(List.of(c.name(), Words.number(c.estimate()), Words.number(c.raw())));
            }
        }
        out.section("Coefficients");
        out.table("lr", rows);
        out.line("Selected: " + fit.selected().size() + " of "
                + Words.count(fit.design().regressors.size(), "regressor")
                + ". The penalty shrinks the estimates, and leaves no p-values.");
    }
}
