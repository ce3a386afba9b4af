import org.jspecify.annotations.NullMarked;

/** Files: tables in; models, text, JSON and HTML reports out. */
@NullMarked
module lts.io {
    requires static java.sql;
    requires static org.jspecify;
    requires transitive lts.model;
    requires lts.linalg;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.compress;

    exports lts.io;
}
