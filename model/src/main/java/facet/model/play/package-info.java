/**
 * Playing a scene: rules, physics, cameras, input, the HUD and sound. It is a plug-in, and no other part of the model
 * or the renderer imports it.
 */
package facet.model.play;
