/** Viewpoints, which are parameters, and the cameras that drawing and picking work out from them. */
package facet.model.camera;
