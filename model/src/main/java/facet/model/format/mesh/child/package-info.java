/** Runs native decoders in a process of their own, so that a damaged file cannot end the editor. */
package facet.model.format.mesh.child;
