package lts.io.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lts.api.Notice;
import lts.model.Fit;
import lts.model.text.Notices;
import lts.model.text.Words;

/** The reasons not to quote a result as it stands. Every count and mark of a doubt on a page comes from here. */
record Doubts(List<Notice> notices) {
    /** Picks the warnings that the estimates are not determined, and then the findings against the model. */
    static Doubts among(List<Notice> all) {
        return new Doubts(Stream.concat(
                        all.stream().filter(notice -> Notices.UNDETERMINED.contains(notice.code())),
                        Notices.doubts(all).stream())
                .distinct()
                .toList());
    }

    static Doubts of(Fit fit) {
        return among(fit.notices());
    }

    /** Returns a notice's code in words. */
    static String kind(Notice notice) {
        return notice.code().replace('-', ' ');
    }

    boolean exist() {
        return !notices.isEmpty();
    }

    String kinds() {
        return notices.stream().map(Doubts::kind).distinct().collect(Collectors.joining(", "));
    }

    /** Returns the words that mark a result in doubt; nothing for a sound one. */
    String mark() {
        return exist() ? "In doubt: " + kinds() : "";
    }

    /** Returns those of some notices that are not among the doubts, and so need a place of their own. */
    List<Notice> without(List<Notice> all) {
        return all.stream().filter(notice -> !notices.contains(notice)).toList();
    }

    /** Says why the estimates should not be quoted at all, if they should not. */
    Optional<String> failure() {
        if (has(Notices.FLAT)) {
            return Optional.of("The rows show no clear curve.");
        }
        if (has(Notices.NOT_CONVERGED)) {
            return Optional.of("The fit did not converge.");
        }
        List<String> open = notices.stream()
                .filter(notice -> Notices.UNDETERMINED.contains(notice.code()))
                .flatMap(notice -> notice.columns().stream())
                .distinct()
                .toList();
        return open.isEmpty() ? Optional.empty() : Optional.of("The data do not determine " + Words.list(open) + ".");
    }

    private boolean has(String code) {
        return notices.stream().anyMatch(notice -> notice.code().equals(code));
    }
}
