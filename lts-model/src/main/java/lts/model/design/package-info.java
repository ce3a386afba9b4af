/**
 * From a table and a formula to a problem: which rows are used, which columns are factors, and how they are coded. Read
 * {@link lts.model.design.Design} first.
 */
package lts.model.design;
