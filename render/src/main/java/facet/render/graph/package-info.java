/** The frame graph, which runs the passes whose inputs have changed and owns their textures. */
package facet.render.graph;
