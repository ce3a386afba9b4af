/** The wording of which rows are wrong and what to doubt, for every summary and for the report. */
package lts.model.verdict;
