package facet.model.document;

import java.util.function.Supplier;

/** Names one typed part of a document, such as its look or its timeline. Keys are compared by identity. */
public final class SectionKey<T> {
    private final String name;
    private final Supplier<T> initial;

    /** @param initial what a document has until it is given another value, which must be immutable too */
    public SectionKey(String name, Supplier<T> initial) {
        this.name = name;
        this.initial = initial;
    }

    public T initial() {
        return initial.get();
    }

    @Override
    public String toString() {
        return name;
    }
}
