/** A scene's meshes, lights, pictures and programs as the GPU holds them. */
package facet.render.scene;
