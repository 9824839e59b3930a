/** The plug-in that registers all of the above. Nothing imports it. */
package facet.model.builtin;
