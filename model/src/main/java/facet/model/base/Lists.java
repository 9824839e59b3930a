package facet.model.base;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of immutable lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> append(List<T> list, T item) {
        return concat(list, List.of(item));
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }

    public static <T> List<T> replace(List<T> list, int index, T item) {
        List<T> all = new ArrayList<>(list);
        all.set(index, item);
        return List.copyOf(all);
    }
}
