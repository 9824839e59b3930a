/** The passes: surfaces, light, effects and overlays. They see a render scene, and never a document. */
package facet.render.pass;
