package facet.model.voxel.palette;

import facet.model.base.FacetException;
import facet.model.param.Rgb;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.TreePVector;

/** A document's entries, numbered from 1 because 0 is the empty cell, and the order in which they are shown. */
public final class Palette {
    public static final int MAX_ENTRIES = 65_535;

    private final List<PaletteEntry> entries;
    private final List<Integer> order;
    private final BitSet glass;

    /** The first number of each entry. Worked out when first asked for; a race only repeats the work. */
    private volatile @Nullable PMap<PaletteEntry, Integer> numbers;

    /** Takes over its arguments, which other palettes may share. */
    private Palette(List<PaletteEntry> entries, List<Integer> order, BitSet glass) {
        if (entries.isEmpty() || entries.size() > MAX_ENTRIES) {
            throw new FacetException("a palette holds 1 to 65,535 entries, not " + entries.size());
        }
        this.entries = entries;
        this.order = order;
        this.glass = glass;
    }

    public static Palette of(List<PaletteEntry> entries) {
        return new Palette(
                List.copyOf(entries),
                IntStream.rangeClosed(1, entries.size()).boxed().toList(),
                withGlass(new BitSet(), 1, entries));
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
        PMap<PaletteEntry, Integer> known = numbers;
        if (known == null) {
            known = numbered(HashTreePMap.empty(), 1, entries);
            numbers = known;
        }
        Integer number = known.get(entry);
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    public Palette with(int number, PaletteEntry entry) {
        return get(number).equals(entry)
                ? this
                : new Palette(
                        TreePVector.from(entries).with(number - 1, entry),
                        order,
                        withGlass(glass, number, List.of(entry)));
    }

    /** Adds entries after the last. It costs no more for a long palette, and undo steps share the rest. */
    public Palette plus(List<PaletteEntry> added) {
        if (added.isEmpty()) {
            return this;
        }
        List<Integer> shown =
                IntStream.rangeClosed(size() + 1, size() + added.size()).boxed().toList();
        Palette longer = new Palette(
                TreePVector.from(entries).plusAll(added),
                TreePVector.from(order).plusAll(shown),
                withGlass(glass, size() + 1, added));
        PMap<PaletteEntry, Integer> known = numbers;
        longer.numbers = known == null ? null : numbered(known, size() + 1, added);
        return longer;
    }

    /** Shows these entries first, then the rest as before. Unknown and repeated numbers are passed over. */
    public Palette inOrder(List<Integer> first) {
        return new Palette(
                entries,
                Stream.concat(first.stream().filter(this::has), order.stream())
                        .distinct()
                        .toList(),
                glass);
    }

    private static BitSet withGlass(BitSet glass, int first, List<PaletteEntry> entries) {
        BitSet changed = (BitSet) glass.clone();
        for (int i = 0; i < entries.size(); i++) {
            changed.set(first + i, entries.get(i).isGlass());
        }
        return changed;
    }

    private static PMap<PaletteEntry, Integer> numbered(
            PMap<PaletteEntry, Integer> before, int first, List<PaletteEntry> entries) {
        PMap<PaletteEntry, Integer> numbers = before;
        for (int i = 0; i < entries.size(); i++) {
            numbers = numbers.containsKey(entries.get(i)) ? numbers : numbers.plus(entries.get(i), first + i);
        }
        return numbers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Palette that
                        && size() == that.size()
                        && entries.equals(that.entries)
                        && order.equals(that.order));
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }
}
