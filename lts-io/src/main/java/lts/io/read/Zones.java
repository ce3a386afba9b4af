package lts.io.read;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lts.model.text.Days;
import org.jspecify.annotations.Nullable;

/** Reads a date and time that name their zone: 06:00 CET, 06:00 Europe/Berlin, or 06:00+01:00[Europe/Berlin]. */
final class Zones {
    /** What comes before the zone, the zone, and a year that follows it, as Unix and java.util.Date write. */
    private static final Pattern NAMED =
            Pattern.compile("(.*?)(\\d\\d?:\\d\\d.*?)[ \\[]([A-Z][\\w/+-]+)\\]?( \\d{4})?");

    /** The North American names are those of RFC 5322. IST and AST are left out, as no meaning of theirs is the usual one. */
    private static final Map<String, ZoneId> ABBREVIATIONS = abbreviations(
            "-10 HST",
            "-09 AKST",
            "-08 PST AKDT",
            "-07 MST PDT",
            "-06 CST MDT",
            "-05 EST CDT",
            "-04 EDT",
            "-03 BRT ADT",
            "Z UTC GMT WET",
            "+01 CET MEZ WEST BST WAT",
            "+02 CEST MESZ EET SAST CAT",
            "+03 EEST MSK EAT",
            "+08 HKT SGT AWST",
            "+09 JST KST",
            "+09:30 ACST",
            "+10 AEST",
            "+10:30 ACDT",
            "+11 AEDT",
            "+12 NZST",
            "+13 NZDT");

    private static final Set<String> REGIONS = ZoneId.getAvailableZoneIds();
    private static final double EPOCH = Days.of(1970, 1, 1);

    private Zones() {}

    private static Map<String, ZoneId> abbreviations(String... lines) {
        Map<String, ZoneId> zones = new HashMap<>();
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                zones.put(words[i], ZoneOffset.of(words[0]));
            }
        }
        return Map.copyOf(zones);
    }

    /** Returns null if a word is no date and time with a known zone. */
    static @Nullable Stamp parse(String word) {
        Matcher parts = NAMED.matcher(word);
        Stamp local = parts.matches() ? local(parts) : null;
        ZoneId zone = local == null ? null : zone(parts.group(3));
        if (local == null || zone == null) {
            return null;
        }
        // An offset says more than a region, whose clocks show one hour twice.
        return parts.group(2).matches(".*[-+Z].*") ? local : local.in(zone);
    }

    /** Returns the name of a zone if only that keeps a word from being a date and time; otherwise null. */
    static @Nullable String unknown(String word) {
        Matcher parts = NAMED.matcher(word);
        return word.length() <= Stamp.LONGEST
                        && parts.matches()
                        && parts.group(3).matches("[A-Z]{2,4}T|.+/.+")
                        && local(parts) != null
                        && zone(parts.group(3)) == null
                ? parts.group(3)
                : null;
    }

    private static @Nullable Stamp local(Matcher parts) {
        String date = parts.group(4) == null ? parts.group(1) : parts.group(1) + parts.group(4) + " ";
        return date.isEmpty() ? null : Stamp.timed(date + parts.group(2));
    }

    private static @Nullable ZoneId zone(String name) {
        return name.indexOf('/') > 0 && REGIONS.contains(name) ? ZoneId.of(name) : ABBREVIATIONS.get(name);
    }

    /** Returns a zone's reading of the clock, as days, in UTC. Of an hour that comes twice the first is taken. */
    static double toUtc(double days, ZoneId zone) {
        LocalDateTime local = LocalDateTime.ofEpochSecond(Math.round((days - EPOCH) * Days.SECONDS), 0, ZoneOffset.UTC);
        return days - (double) zone.getRules().getOffset(local).getTotalSeconds() / Days.SECONDS;
    }
}
