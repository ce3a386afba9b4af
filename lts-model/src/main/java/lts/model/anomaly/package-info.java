/**
 * Which rows chance does not explain, against the local spread of the errors. Read {@link lts.model.anomaly.OutlierTest} first.
 */
package lts.model.anomaly;
