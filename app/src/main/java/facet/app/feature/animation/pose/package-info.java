/** Pivots and poses of characters that are made of parts. */
package facet.app.feature.animation.pose;
