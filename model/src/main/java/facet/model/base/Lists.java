package facet.model.base;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Views of the list in runs of a length. The last run may be shorter. */
    public static <T> List<List<T>> runsOf(List<T> list, int length) {
        return IntStream.iterate(0, first -> first < list.size(), first -> first + length)
                .mapToObj(first -> list.subList(first, Math.min(list.size(), first + length)))
                .toList();
    }

    public static <T> List<T> replace(List<T> list, int index, T item) {
        List<T> all = new ArrayList<>(list);
        all.set(index, item);
        return List.copyOf(all);
    }
}
