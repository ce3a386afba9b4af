package lts.model.text;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;

/** Java's dates and times as numbers of {@link Days}. What has a zone is taken in UTC. */
public final class Temporals {
    private static final double EPOCH = Days.of(1970, 1, 1);

    private Temporals() {}

    /** Returns the number of a date, with any time of day; NaN for another kind of value. */
    public static double date(Object value) {
        Object plain = modern(value);
        if (plain instanceof LocalDate date) {
            // Drivers give the ends of the calendar for a database's infinite dates.
            return Math.abs(date.getYear()) == Year.MAX_VALUE
                    ? date.getYear() * Double.POSITIVE_INFINITY
                    : EPOCH + (double) date.toEpochDay();
        } else if (plain instanceof LocalDateTime moment) {
            return date(moment.toLocalDate()) + time(moment.toLocalTime());
        } else if (plain instanceof OffsetDateTime moment) {
            return date(moment.toLocalDate()) + time(moment.toOffsetTime());
        } else if (plain instanceof ZonedDateTime moment) {
            return date(moment.toOffsetDateTime());
        } else if (plain instanceof Instant moment) {
            return EPOCH + days(moment.getEpochSecond(), moment.getNano());
        }
        return plain instanceof YearMonth month ? date(month.atDay(1)) : Double.NaN;
    }

    /** Returns a time of day or a duration in days; NaN for another kind of value. */
    public static double time(Object value) {
        Object plain = modern(value);
        if (plain instanceof LocalTime time) {
            return time(Duration.ofNanos(time.toNanoOfDay()));
        } else if (plain instanceof OffsetTime time) {
            return time(Duration.ofNanos(time.toLocalTime().toNanoOfDay())
                    .minusSeconds(time.getOffset().getTotalSeconds()));
        }
        return plain instanceof Duration span ? days(span.getSeconds(), span.getNano()) : Double.NaN;
    }

    private static double days(long seconds, int nanos) {
        return ((double) seconds + nanos / 1e9) / Days.SECONDS;
    }

    /** The dates of java.sql have no zone, and only their text says so without that module. */
    @SuppressWarnings("JavaUtilDate")
    private static Object modern(Object value) {
        if (!(value instanceof Date old)) {
            return value;
        }
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("java.sql.Date")) {
                return LocalDate.parse(old.toString());
            } else if (type.getName().equals("java.sql.Time")) {
                return LocalTime.parse(old.toString());
            } else if (type.getName().equals("java.sql.Timestamp")) {
                return LocalDateTime.parse(old.toString().replace(' ', 'T'));
            }
        }
        return old.toInstant();
    }
}
