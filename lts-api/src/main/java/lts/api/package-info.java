/**
 * What solvers and their callers share: problems, settings, solutions and certificates, the services that a plugin
 * provides, and their discovery. Read {@link lts.api.Solver} first, then {@link lts.api.Solvers}.
 */
package lts.api;
