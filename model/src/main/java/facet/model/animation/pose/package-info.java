/** Poses characters that are made of parts: mirroring, copying and reaching. */
package facet.model.animation.pose;
