/** Small scenes that tell whether a driver draws every pass rightly. */
package facet.render.selftest;
