package lts.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
    private static String refusal(String... args) {
        StringWriter all = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), all, new PrintWriter(all), false, new Interrupt());
        assertEquals(2, Lts.run(terminal, args), all::toString);
        assertFalse(all.toString().contains("s3c"), all::toString);
        return all.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "postgresql://u:s3c@127.0.0.1:1/db, jdbc:postgresql://HOST",
        "postgres://u:postgres@127.0.0.1:1/db, jdbc:postgresql://HOST",
        "mysql+pymysql://u:s3c@127.0.0.1:1/db, jdbc:mysql://HOST",
        "sqlite:///shop.db, jdbc:sqlite:FILE",
        "https://u:s3c@127.0.0.1:1/data.csv, pipe the table in"
    })
    void anAddressWithoutJdbcIsExplained(String address, String advice) {
        assertTrue(refusal("fit", address, "--formula=y ~ x").contains(advice));
        assertTrue(refusal("mcd", address, "--query=select 1", "--debug").contains(advice));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://u:s3c/?@127.0.0.1:1/db/",
                "postgresql://127.0.0.1:1/db?password=s3c",
                "host=127.0.0.1 port=1 password=s3c",
                "Server=127.0.0.1;PWD=s3c"
            })
    void aPasswordIsHiddenWhereverTheAddressStands(String address) {
        refusal("fit", address, "--formula=y ~ x", "--debug");
        refusal("fit", "data.csv", address, "--formula=y ~ x");
        refusal("fit", "data.csv", "--url=" + address, "--formula=y ~ x");
        refusal("predict", address, "data.csv", "--debug");
    }
}
