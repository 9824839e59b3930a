package facet.model.format.mesh.child;

import java.io.Serializable;

/** Work for a native library. It and its result pass between processes, so both hold only plain values. */
public interface NativeJob<T extends Serializable> extends Serializable {
    /** For messages. */
    String library();

    /** How much data it has, from which its time and memory are allowed. */
    long bytes();

    /** Runs in the child. Nothing need be freed, as the process ends afterwards. A {@code FacetException} reaches the user. */
    T run();
}
