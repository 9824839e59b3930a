package facet.model.palette;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.param.Rgb;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's entries, numbered from 1 because 0 is the empty cell, and the order in which they are shown. */
public final class Palette {
    public static final int MAX_ENTRIES = 65_535;

    private final List<PaletteEntry> entries;
    private final List<Integer> order;
    private final BitSet glass = new BitSet();

    private Palette(List<PaletteEntry> entries, List<Integer> order) {
        if (entries.isEmpty() || entries.size() > MAX_ENTRIES) {
            throw new FacetException("a palette holds 1 to 65,535 entries, not " + entries.size());
        }
        this.entries = List.copyOf(entries);
        this.order = List.copyOf(order);
        for (int number = 1; number <= entries.size(); number++) {
            glass.set(number, get(number).isGlass());
        }
    }

    public static Palette of(List<PaletteEntry> entries) {
        return new Palette(
                entries, IntStream.rangeClosed(1, entries.size()).boxed().toList());
    }

    public static Palette ofColors(List<Rgb> colors) {
        return of(colors.stream().map(PaletteEntry::of).toList());
    }

    public int size() {
        return entries.size();
    }

    public boolean has(int number) {
        return number >= 1 && number <= size();
    }

    public void check(int number) {
        if (!has(number)) {
            throw new FacetException("the palette has no entry " + number + "; its entries are 1 to " + size());
        }
    }

    public PaletteEntry get(int number) {
        check(number);
        return entries.get(number - 1);
    }

    /** By number: the first is entry 1. */
    public List<PaletteEntry> entries() {
        return entries;
    }

    /** Every entry's number, in the order of the swatches. */
    public List<Integer> order() {
        return order;
    }

    /** The numbers of the see-through entries. */
    public BitSet glass() {
        return (BitSet) glass.clone();
    }

    /** The numbers of the entries that pass a test. */
    public BitSet where(Predicate<PaletteEntry> wanted) {
        BitSet numbers = new BitSet();
        for (int number = 1; number <= size(); number++) {
            numbers.set(number, wanted.test(get(number)));
        }
        return numbers;
    }

    /** The number of the first equal entry. */
    public OptionalInt find(PaletteEntry entry) {
        int index = entries.indexOf(entry);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
    }

    public Palette with(int number, PaletteEntry entry) {
        return get(number).equals(entry) ? this : new Palette(Lists.replace(entries, number - 1, entry), order);
    }

    /** Adds entries after the last. */
    public Palette plus(List<PaletteEntry> added) {
        List<Integer> numbers =
                IntStream.rangeClosed(size() + 1, size() + added.size()).boxed().toList();
        return added.isEmpty() ? this : new Palette(Lists.concat(entries, added), Lists.concat(order, numbers));
    }

    /** Shows these entries first, then the rest as before. Unknown and repeated numbers are passed over. */
    public Palette inOrder(List<Integer> first) {
        return new Palette(
                entries,
                Stream.concat(first.stream().filter(this::has), order.stream())
                        .distinct()
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Palette that && entries.equals(that.entries) && order.equals(that.order));
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }
}
