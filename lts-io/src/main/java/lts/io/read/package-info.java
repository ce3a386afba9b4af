/**
 * From bytes to a table: unpacking, decoding, splitting into cells, and finding the layout and what the cells mean. Read
 * {@link lts.io.read.TableInput} first, and then {@code Assembler}, where text and workbooks meet.
 */
package lts.io.read;
