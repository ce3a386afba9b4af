package lts.model.subset;

import java.util.List;
import java.util.Optional;
import lts.api.Certificate;
import lts.api.Notice;
import lts.model.table.SummaryWriter;
import lts.model.table.Table;
import lts.model.text.Notices;
import org.jspecify.annotations.Nullable;

/**
 * The result of an {@link OutlierSearch}. Immutable. Rows are the table's, counted from 0. The method sets no cutoff: the
 * outliers, if any, are the rows whose &delta; stands apart from the rest.
 */
public final class Deletions {
    private final @Nullable Table table;
    private final String criterion;
    private final double objective;
    private final Certificate certificate;
    private final int[] subset;
    private final int[] deleted;
    private final double[] deltas;
    private final List<Notice> notices;

    Deletions(
            @Nullable Table table,
            String criterion,
            double objective,
            Certificate certificate,
            int[] subset,
            int[] deleted,
            double[] deltas,
            List<Notice> notices) {
        this.table = table;
        this.criterion = criterion;
        this.objective = objective;
        this.certificate = certificate;
        this.subset = subset;
        this.deleted = deleted;
        this.deltas = deltas;
        this.notices = notices;
    }

    /** Returns the table that was searched; there is none for a {@link Likelihood}. */
    public Optional<Table> table() {
        return Optional.ofNullable(table);
    }

    /** Returns {@code trace}, {@code exponential}, {@code normal}, {@code regression} or {@code likelihood}. */
    public String criterion() {
        return criterion;
    }

    /** Returns the per cent of the total variance that is left, or the likelihood displacement. */
    public double objective() {
        return objective;
    }

    /** Returns what is known about how good the first stage's answer is. */
    public Certificate certificate() {
        return certificate;
    }

    /** Returns the rows that the first stage kept, ascending. */
    public int[] subset() {
        return subset.clone();
    }

    /** Returns the deleted rows, the largest &delta; first. */
    public int[] deleted() {
        return deleted.clone();
    }

    /** Returns &delta; for each deleted row, in the same order. */
    public double[] deltas() {
        return deltas.clone();
    }

    /** Returns what the user should know. */
    public List<String> warnings() {
        return Notices.warnings(notices);
    }

    /** Returns the same with codes. */
    public List<Notice> notices() {
        return notices;
    }

    /** Writes the summary that the command line prints. */
    public void summarise(SummaryWriter out) {
        SubsetSummary.write(this, out);
    }

    /** Returns the summary and the warnings, for people to read. */
    @Override
    public String toString() {
        return Notices.after(SummaryWriter.plainText(this::summarise), notices);
    }
}
