package lts.model.text;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the address of a database, and any password in it or beside it, out of messages. */
public final class Secrets {
    private static final String NAME = "(?i)(?:password|passwd|pwd|secret|token|key)\\d?\\s*=";

    /** A setting up to either separator or in braces; {@code //user:password@host}; and Oracle's {@code user/password@}. */
    private static final List<Pattern> PLACES = List.of(
            Pattern.compile(NAME + "([^&]+)"),
            Pattern.compile(NAME + "([^;]+)"),
            Pattern.compile(NAME + "([^&;,)]+)"),
            Pattern.compile(NAME + "\\{(.+?)}(;|$)"),
            Pattern.compile("//[^/:@?;]*:([^?;]+)@"),
            Pattern.compile(":(?:thin|oci8?):[^/@]+/(.+)@"));

    private static final Pattern KIND = Pattern.compile("jdbc:[\\w-]*:?");

    /** An address as other programs write it, by itself or as the value of a flag: a scheme and a host, or libpq's settings. */
    private static final Pattern FOREIGN =
            Pattern.compile("(?s)(?:-[-\\w]+=)?(([A-Za-z][\\w+.-]+:)//.*|.*(?:^|[\\s;])(?i:password|pwd)=.*)");

    private final Map<String, String> foreign = new LinkedHashMap<>();
    private final List<String> addresses = new ArrayList<>();
    private final List<String> passwords = new ArrayList<>();

    /** Takes texts of which each may end in an address, and further passwords. */
    public Secrets(List<String> texts, List<String> known) {
        passwords.addAll(known);
        for (String text : texts) {
            Matcher other = FOREIGN.matcher(text);
            if (!text.contains("jdbc:") && other.matches()) {
                // No driver sees it, so a message can only quote it whole: as given, or as a path.
                String shown = Objects.toString(other.group(2), "") + "...";
                foreign.put(other.group(1), shown);
                foreign.put(other.group(1).replaceAll("/+", "/").replaceFirst("/$", ""), shown);
            }
            String address = text.substring(text.contains("jdbc:") ? text.indexOf("jdbc:") : text.length());
            addresses.add(address);
            for (Pattern place : PLACES) {
                for (Matcher found = place.matcher(address); found.find(); ) {
                    // A path has no double slash, and a driver may quote what it has decoded.
                    passwords.addAll(
                            List.of(found.group(1), found.group(1).replaceAll("/+", "/"), decoded(found.group(1))));
                }
            }
        }
        addresses.removeIf(String::isEmpty);
        passwords.removeIf(String::isEmpty);
        passwords.sort(Comparator.comparingInt(String::length).reversed());
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }

    /** Returns the part of an address that names its driver, such as {@code jdbc:postgresql:}. */
    public static String kind(String address) {
        Matcher kind = KIND.matcher(address);
        return kind.lookingAt() ? kind.group() : "jdbc:";
    }

    /** Returns the stack trace of a failure, without the secrets. */
    public String trace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return hide(trace.toString());
    }

    /** Returns a message with the addresses cut short, and stars for the passwords. */
    public String hide(String message) {
        String safe = message;
        for (Map.Entry<String, String> address : foreign.entrySet()) {
            safe = safe.replace(address.getKey(), address.getValue());
        }
        for (String address : addresses) {
            safe = address.equals(kind(address)) ? safe : safe.replace(address, kind(address) + "...");
        }
        for (String password : passwords) {
            safe = safe.replace(password, "***");
        }
        return safe;
    }
}
