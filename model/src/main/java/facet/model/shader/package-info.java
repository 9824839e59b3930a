/** Users' shaders, and all that is done to GLSL source before a driver sees it. */
package facet.model.shader;
