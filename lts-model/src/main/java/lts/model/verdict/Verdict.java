package lts.model.verdict;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lts.api.Notice;
import lts.api.Remedy;
import lts.model.table.SummaryWriter;
import lts.model.text.Notices;
import lts.model.text.Remedies;
import lts.model.text.Words;
import lts.model.text.Worst;
import org.jspecify.annotations.Nullable;

/** The result of an outlier test in words: the number of anomalies, what is claimed of them, and their table. */
public final class Verdict {
    /** The claim where most rows lie exactly on the fit. */
    public static final String OFF_EXACT_FIT = "off the exact fit";

    /** The claim where most rows lie exactly on another hyperplane than the fit. */
    public static final String OFF_PLANE = "off a plane on which the others lie exactly, though this fit does not";

    /** A medium that lists the anomalies, the doubts and the groups in its own way, as the report does. It is sent none of those. */
    public interface Reader extends SummaryWriter {
        /** Takes the verdict, after its sentence. */
        void read(Verdict verdict);
    }

    private final int n;
    private final @Nullable String claim;
    private final int[] anomalies;
    private final double[] measure;
    private final Function<int[], RowTable> table;

    /**
     * Creates the verdict on n rows.
     *
     * @param claim what is true of the anomalies; null if the rows are too few to test
     * @param anomalies indices into {@code measure}, by whose absolute value they are ranked
     * @param table tabulates some of those indices
     */
    public Verdict(int n, @Nullable String claim, int[] anomalies, double[] measure, Function<int[], RowTable> table) {
        this.n = n;
        this.claim = claim;
        this.anomalies = anomalies;
        this.measure = measure;
        this.table = table;
    }

    /** Returns the verdict in a summary, such as {@code fit::summarise}. */
    public static Verdict in(Consumer<SummaryWriter> summary) {
        Finder finder = new Finder();
        summary.accept(finder);
        return Objects.requireNonNull(finder.found, "the summary has no verdict");
    }

    /** Returns the claim of the test of studentised residuals. */
    public static String offFit(double falseDiscoveryRate) {
        return "further off than chance explains, if errors are otherwise normal" + atRate(falseDiscoveryRate);
    }

    /** Returns the claim of a generalised linear model's test. */
    public static String offLaw(double falseDiscoveryRate) {
        return "further off than chance explains, if the model otherwise holds" + atRate(falseDiscoveryRate);
    }

    /** Returns the claim of the test of robust distances. */
    public static String offBulk(double falseDiscoveryRate) {
        return "further from the bulk than chance explains, if it is otherwise normal" + atRate(falseDiscoveryRate);
    }

    private static String atRate(double rate) {
        return " (false discovery rate " + Words.number(100 * rate) + "%)";
    }

    /** Returns a sentence such as "Anomalies: 4 of 47 rows are off the exact fit." */
    public static String sentence(int anomalies, int n, String claim) {
        return "Anomalies: " + (anomalies == 0 ? "none" : Words.grouped(anomalies)) + " of " + Words.grouped(n)
                + " rows " + (anomalies > 1 ? "are " : "is ") + claim + ".";
    }

    /** Returns the sentence of this verdict; nothing if the rows were not tested. */
    public Optional<String> sentence() {
        return Optional.ofNullable(claim).map(text -> sentence(anomalies.length, n, text));
    }

    /** Returns the number of anomalies. */
    public int count() {
        return anomalies.length;
    }

    /** Returns the table of the worst anomalies, the worst first, up to a maximum number. */
    public RowTable worst(int most) {
        return table.apply(Worst.of(anomalies, measure, most));
    }

    /** Begins the section on the anomalies with their sentence. */
    public void state(SummaryWriter out) {
        out.section("Anomalies");
        sentence().ifPresent(out::line);
        if (out instanceof Reader reader) {
            reader.read(this);
        }
    }

    /** Writes the table of the worst few anomalies, if there are any. */
    public void tabulate(SummaryWriter out) {
        if (anomalies.length == 0 || out instanceof Reader) {
            return;
        }
        if (anomalies.length > Worst.MOST) {
            out.line("The worst:");
        }
        worst(Worst.MOST).write(out);
    }

    /** Returns the sentences that say why the false discovery rate may not hold. */
    public static List<String> caveats(List<Notice> notices, Function<Remedy, String> spelling) {
        return notices.stream()
                .filter(notice -> notice.kind() == Notice.Kind.CAVEAT)
                .map(notice -> Remedies.sentences(notice, spelling))
                .toList();
    }

    /** Writes the section of the doubts among some notices, if there are any. */
    public static void writeDoubts(List<Notice> notices, SummaryWriter out) {
        List<Notice> doubts = Notices.doubts(notices);
        if (!doubts.isEmpty() && !(out instanceof Reader)) {
            out.section("Doubts");
            out.line("Doubts:");
            doubts.forEach(notice -> out.line("- " + Remedies.sentences(notice, out::spell)));
        }
    }

    private static final class Finder implements Reader {
        private @Nullable Verdict found;

        @Override
        public void read(Verdict verdict) {
            found = verdict;
        }

        @Override
        public void section(String title) {}

        @Override
        public void line(String text) {}

        @Override
        public void table(String alignment, List<List<String>> rows) {}
    }
}
