/** Reads files through Assimp, which runs in a child process because it is native code. */
package facet.model.format.mesh.assimp;
