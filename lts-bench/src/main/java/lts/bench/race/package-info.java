/** Races against other programs. Each class chooses data and entrants, and {@link lts.bench.race.Heat} times them. */
package lts.bench.race;
