package facet.model.shader;

import facet.model.math.CellBox;

/** Runs a generator. The model knows no OpenGL, so the renderer offers this as a service. Any thread may call it. */
public interface FieldSampler {
    /**
     * The sRGB colour at the centre of each cell of {@code part}, as 0xAARRGGBB, with x fastest, then z, then y. Alpha is
     * 0 where the distance is above 0.
     *
     * @param whole the box that is being filled
     * @param part at most 32 cells each way
     * @throws ShaderFailure if the generator does not compile
     */
    int[] sample(Shader generator, double seconds, CellBox whole, CellBox part);
}
