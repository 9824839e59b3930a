package facet.model.document;

/** The tables of a {@code .facet} file, which hold each picture, geometry, material and rig once for all components. */
public final class SharedItems {
    private SharedItems() {}

    /** For saving. */
    public interface Writer {
        /** Adds an item unless it is there, and gives the number that stands for it. */
        <T> int placeOf(Class<T> table, T item);
    }

    /** For opening. */
    public interface Reader {
        /** @param field what an error calls the number */
        <T> T at(Class<T> table, int place, String field);
    }
}
