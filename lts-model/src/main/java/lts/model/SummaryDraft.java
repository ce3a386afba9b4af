package lts.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lts.api.Remedy;
import lts.model.table.SummaryWriter;

/** A summary that one thread words, and another then hands to its writer. */
final class SummaryDraft implements SummaryWriter {
    private final SummaryWriter writer;
    private final Object spelling;
    private final List<Consumer<SummaryWriter>> pieces = new ArrayList<>();

    /** The drafts for one writer share a lock, since it need not be safe for threads. */
    SummaryDraft(SummaryWriter writer, Object spelling) {
        this.writer = writer;
        this.spelling = spelling;
    }

    @Override
    public String spell(Remedy remedy) {
        synchronized (spelling) {
            return writer.spell(remedy);
        }
    }

    @Override
    public void section(String title) {
        pieces.add(out -> out.section(title));
    }

    @Override
    public void line(String text) {
        pieces.add(out -> out.line(text));
    }

    @Override
    public void table(String alignment, List<List<String>> rows) {
        pieces.add(out -> out.table(alignment, rows));
    }

    void write() {
        pieces.forEach(piece -> piece.accept(writer));
    }
}
