/** The OpenGL context and its objects. The baseline is 3.3 core. */
package facet.render.gl;
