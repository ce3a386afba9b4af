package lts.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lts.api.Notice;
import lts.model.pipeline.FitState;
import lts.model.table.SummaryWriter;
import lts.model.text.Notices;
import lts.model.text.Words;
import lts.model.verdict.Verdict;

/** The table that sets the fits of groups side by side. */
final class GroupComparison {
    /** More would not fit across a page. */
    private static final int MOST_COEFFICIENTS = 12;

    private GroupComparison() {}

    static void write(GroupedFit groups, SummaryWriter out) {
        if (!(out instanceof Verdict.Reader)) {
            sideBySide(groups, out);
        }
        if (!sameReferences(groups)) {
            out.line(
                    "A factor's reference level differs between the groups, so its effects and the intercept do not compare.");
        }
        if (!groups.first().design().coding().bases().isEmpty()) {
            out.line(
                    "Each group has its own basis for poly(), so those coefficients do not compare; with raw = TRUE they do.");
        }
        Map<String, FitState> states = new LinkedHashMap<>();
        groups.fits().forEach((group, fit) -> states.put(group, fit.state()));
        DerivedSummary.write(groups.column(), states, out);
    }

    private static void sideBySide(GroupedFit groups, SummaryWriter out) {
        // A group may lack a level, and with it a coefficient.
        Set<String> all = new LinkedHashSet<>();
        groups.fits().values().forEach(fit -> fit.coefficients().forEach(c -> all.add(c.name())));
        List<String> names = all.stream().limit(MOST_COEFFICIENTS).toList();
        boolean generalised = GlmSummary.of(groups.first().state()).isPresent();
        List<String> header =
                new ArrayList<>(List.of(groups.column(), "rows", "anomalies", generalised ? "deviance" : "scale"));
        header.addAll(names);
        boolean cautions = groups.fits().values().stream()
                .anyMatch(fit -> !CurveSummary.caution(fit.state()).isEmpty());
        header.addAll(cautions ? List.of("caution") : List.of());
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (String group : groups.groups()) {
            Fit fit = groups.fits().get(group);
            List<String> row = new ArrayList<>(List.of(Words.shortened(group)));
            if (fit == null) {
                row.addAll(List.of(Integer.toString(groups.rows(group).length), "not fitted"));
                row.addAll(Collections.nCopies(header.size() - row.size(), ""));
            } else {
                row.addAll(List.of(
                        Integer.toString(fit.n()),
                        Integer.toString(fit.anomalies().rows().length),
                        Words.number(generalised ? fit.family().deviance() : fit.scale(), 4)));
                Map<String, String> cells = new HashMap<>();
                fit.coefficients().forEach(c -> cells.put(c.name(), cell(c)));
                names.forEach(name -> row.add(cells.getOrDefault(name, "")));
                row.addAll(cautions ? List.of(CurveSummary.caution(fit.state())) : List.of());
            }
            rows.add(row);
        }
        out.section("The groups side by side");
        out.line("Estimates by " + groups.column() + ", with standard errors in brackets"
                + (all.size() > names.size()
                        ? "; the first " + names.size() + " of " + all.size() + " coefficients:"
                        : ":"));
        out.table("lr", rows);
        Map<String, List<String>> doubted = new LinkedHashMap<>();
        groups.fits()
                .forEach((group, fit) -> Notices.doubts(fit.notices()).stream()
                        .map(Notice::code)
                        .distinct()
                        .forEach(code -> doubted.computeIfAbsent(code, key -> new ArrayList<>())
                                .add(Words.shortened(group))));
        doubted.forEach((code, some) -> out.line("Doubts of " + code.replace('-', ' ') + " in " + some.size() + " of "
                + Words.count(groups.fits().size(), "group") + ": " + Words.list(some)));
    }

    private static boolean sameReferences(GroupedFit groups) {
        Map<String, String> references = new HashMap<>();
        return groups.fits().values().stream()
                .flatMap(fit -> fit.design().factors().stream())
                .allMatch(factor -> references
                        .computeIfAbsent(factor.label(), key -> factor.levels().get(0))
                        .equals(factor.levels().get(0)));
    }

    private static String cell(Coefficient c) {
        return c.isAliased() ? "NA" : Words.number(c.estimate(), 5) + " (" + Words.number(c.standardError(), 3) + ")";
    }
}
