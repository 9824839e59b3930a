package facet.model.shader.pass;

import facet.model.base.Labels;
import facet.model.shader.glsl.SourceLine;

/** An image or a buffer that a shader declares. Its passes read it by its name, and write it as {@code outName}. */
public sealed interface PassResource {
    SourceLine line();

    String name();

    /** Whether it has two copies, so that a pass can read the old one while it writes the new. */
    boolean paired();

    /** An image's size or scale; a buffer's count. */
    PragmaAmount extent();

    default String outName() {
        return "out" + Labels.capitalized(name());
    }

    /** In lower case, each is GLSL's name for it. */
    enum Format {
        RGBA16F,
        RGBA32F,
        RGBA8
    }

    /** @param scaled whether the extent is a share of the picture's size, rather than texels */
    record Image(
            SourceLine line,
            String name,
            boolean paired,
            PragmaAmount extent,
            boolean scaled,
            Format format,
            boolean smooth,
            boolean repeats)
            implements PassResource {}

    /** @param type of an element, in GLSL */
    record Buffer(SourceLine line, String name, boolean paired, PragmaAmount extent, String type)
            implements PassResource {
        /** Bytes from one element to the next. */
        public int stride() {
            return type.endsWith("4") ? 16 : type.endsWith("2") ? 8 : 4;
        }
    }
}
