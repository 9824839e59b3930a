/**
 * Parameters. One declaration gives a sheet's row, a JSON field, a uniform, a path and a script's argument. Keys
 * change them over time.
 */
package facet.model.param;
