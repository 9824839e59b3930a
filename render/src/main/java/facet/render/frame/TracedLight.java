package facet.render.frame;

import facet.render.gl.Texture;

/**
 * What the path tracer has found so far, for the passes that follow the lighting.
 *
 * @param light linear, premultiplied by coverage
 * @param version it differs whenever the texture's content does
 */
public record TracedLight(Texture light, int samples, boolean denoised, long version) {}
