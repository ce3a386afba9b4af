package lts.io;

/** How to read a date such as 01/02/03, whose spelling does not show which number is which. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,

    /** Month, day, year. */
    MDY,

    /** Year, month, day. It is needed only for years of two digits. */
    YMD
}
