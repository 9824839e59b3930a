package facet.model.mesh.material;

import facet.model.base.Blob;
import facet.model.base.Picture;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** A picture that a material reads. It is a value: equal ones have equal pixels. */
public interface TextureSource {
    /** What to call it in a file that is exported. */
    String name();

    /** Decodes or generates it anew. */
    Picture picture();

    /** A copy of a picture file. */
    record Stored(String name, Blob file) implements TextureSource {
        private static final int MAX_SIDE = 8192;

        /** Many materials share a file, and decoding it for each would be slow. */
        private static final Set<Blob> CHECKED =
                Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

        static void check(Blob file) {
            if (!CHECKED.contains(file)) {
                Picture.decodeAny(file.toArray(), MAX_SIDE);
                CHECKED.add(file);
            }
        }

        @Override
        public Picture picture() {
            return Picture.decodeAny(file.toArray(), MAX_SIDE);
        }
    }
}
