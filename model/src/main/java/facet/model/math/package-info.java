/** Vectors, cells, boxes, rays and transforms, as immutable values. Y is up, and the unit is one cell. */
package facet.model.math;
