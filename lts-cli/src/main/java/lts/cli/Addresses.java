package lts.cli;

import java.io.File;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.api.BadInputException;

/** Explains an address that stands in a file's place and is not JDBC's. Its messages quote nothing but the scheme. */
final class Addresses {
    /** SQLAlchemy adds its driver to the scheme, as in postgresql+psycopg2. */
    private static final Pattern SCHEME = Pattern.compile("([a-z][a-z0-9]+)(?:\\+\\w+)?:(//)?");

    private static final Set<String> EMBEDDED = Set.of("sqlite", "duckdb");
    private static final Set<String> DOWNLOADS = Set.of("http", "https", "ftp", "sftp", "s3", "s3a", "gs", "hdfs");

    private Addresses() {}

    /** Refuses a source that is an address, and the name of no file. */
    static void refuseForeign(String source) {
        Matcher address = SCHEME.matcher(source.toLowerCase(Locale.ROOT));
        if (!address.lookingAt() || new File(source).exists()) {
            return;
        }
        String scheme = address.group(1).equals("postgres") ? "postgresql" : address.group(1);
        if (EMBEDDED.contains(scheme)) {
            throw new BadInputException("a database's address begins with jdbc:, as in jdbc:" + scheme + ":FILE");
        }
        if (address.group(2) == null) {
            return;
        }
        if (DOWNLOADS.contains(scheme) || scheme.equals("file")) {
            throw new BadInputException("an address that begins with " + scheme
                    + ": is not read; give the path of a file, or pipe the table in and write - in the file's place");
        }
        throw new BadInputException("a database's address begins with jdbc:, as in jdbc:" + scheme
                + "://HOST/DATABASE; give the user and the password in LTS_DB_USER and LTS_DB_PASSWORD");
    }
}
