import org.jspecify.annotations.NullMarked;

/** The command line: arguments, progress and exit codes. */
@NullMarked
module lts.cli {
    requires static org.jspecify;
    requires lts.io;
    requires info.picocli;
    requires java.sql;

    uses java.sql.Driver;

    opens lts.cli to
            info.picocli;
}
