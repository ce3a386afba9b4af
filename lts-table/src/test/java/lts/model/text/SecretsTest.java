package lts.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jdbc:a://host/db?user=u&password=s3c;r3t&ssl=true | s3c;r3t",
                "jdbc:a://host/db?sslpassword=s3c%2Fr3t | s3c/r3t",
                "jdbc:a://host;PWD=s3c&r3t;user=u | s3c&r3t",
                "jdbc:a://host;password={s3c;r3t};user=u | s3c;r3t",
                "jdbc:a://u:s3c@r3t@host/db | s3c@r3t",
                "jdbc:a:thin:u/s3cr3t@//host/db | s3cr3t"
            })
    void aPasswordIsHiddenWhereverADriverTakesIt(String address, String password) {
        Secrets secrets = new Secrets(List.of("--flag=" + address, "other"), List.of("fr0m3nv"));
        assertEquals(
                "jdbc:a:... and *** and *** and other",
                secrets.hide(address + " and " + password + " and fr0m3nv and other"));
        String asPath = secrets.hide(address.replace("//", "/"));
        assertFalse(asPath.contains("s3c") || asPath.contains("r3t"), asPath);
    }
}
