/** The renderer, which the window and the command line share, and the render thread of a viewport. */
package facet.render;
