/** Triangle meshes, with their materials, the primitives that make them and the rigs that bend them. */
package facet.model.mesh;
