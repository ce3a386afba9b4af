package lts.io.read;

/** The order of the day, the month and the year in a date that does not show it. */
public enum FieldOrder {
    DMY,
    MDY,
    YMD
}
