/** The stages of a fit in their order, and the choice of their variants. Read {@link lts.model.pipeline.Pipeline} first. */
package lts.model.pipeline;
