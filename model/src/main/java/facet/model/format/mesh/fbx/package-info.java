/** FBX. Assimp reads it, and these classes write its binary version 7.4. */
package facet.model.format.mesh.fbx;
