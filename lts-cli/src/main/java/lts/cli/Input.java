package lts.cli;

import java.nio.file.Path;
import lts.io.TableReader;
import lts.model.table.Table;

/** The table to read. */
final class Input {
    private Input() {}

    static Table read(String file, Terminal terminal) {
        TableReader reader = TableReader.create();
        return file.equals("-") ? reader.read(terminal.in) : reader.read(Path.of(file));
    }
}
