/** The parameters of the lights, the environment and the post effects, and the files that they name. */
package facet.model.look;
