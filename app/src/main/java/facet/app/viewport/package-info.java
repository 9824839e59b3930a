/** The picture, the pointer over it, and the tools. */
package facet.app.viewport;
