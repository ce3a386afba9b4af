/** What the user asked for, and the one table that admits or refuses it. */
package lts.model.request;
