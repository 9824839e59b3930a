package facet.render.scene.trace;

import static java.util.Objects.requireNonNull;

import facet.render.gl.TexelBuffer;
import facet.render.gl.Unused;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The one buffer that holds a traced scene, as blocks under keys. A block stays for as long as each new scene asks for
 * it, so an edit uploads only what it changed. Addresses are in words, and are multiples of four. For the GL thread.
 */
final class TraceHeap {
    /** Half a gigabyte, which leaves room for the pictures on a modest GPU. */
    private static final int MOST_WORDS = 1 << 27;

    /** They hold zeros, and stand for whatever is absent. */
    private static final int NULL_WORDS = 16;

    private record Block(int address, int words) {}

    private final TexelBuffer buffer = new TexelBuffer();
    private final int mostWords = Math.min(TexelBuffer.mostWords(), MOST_WORDS);
    private final Map<Object, Block> blocks = new HashMap<>();
    private final Set<Object> asked = new HashSet<>();

    /** The lengths of the gaps, by their addresses. */
    private final NavigableMap<Integer, Integer> gaps = new TreeMap<>();

    TraceHeap() {
        grow(NULL_WORDS);
        buffer.write(allocate(NULL_WORDS), new int[NULL_WORDS]);
    }

    TexelBuffer buffer() {
        return buffer;
    }

    boolean holds(Object key) {
        return blocks.containsKey(key);
    }

    /** The address of the block under a key, which is made if it is absent. */
    int address(Object key, Supplier<int[]> content) {
        Block block = blocks.get(key);
        if (block == null) {
            int[] words = content.get();
            int length = Math.max(4, (words.length + 3) & ~3);
            block = new Block(allocate(length), length);
            buffer.write(block.address(), words);
            blocks.put(key, block);
        }
        asked.add(key);
        return block.address();
    }

    /** The same in texels. */
    int texel(Object key, Supplier<int[]> content) {
        return address(key, content) / 4;
    }

    /** The address of a block that no later scene will ask for. */
    int add(int[] content) {
        return address(new Object(), () -> content);
    }

    /**
     * Makes room for many blocks at once, so that a scene that is too large is refused before they are made.
     *
     * @throws TooLargeToTrace if there is none
     */
    void reserve(long words) {
        long free = gaps.values().stream().mapToLong(Integer::longValue).sum();
        if (words > free) {
            grow(words - free);
        }
    }

    /** @throws TooLargeToTrace if a block of this length could never fit */
    void checkRoomFor(long words) {
        if (words > mostWords) {
            throw new TooLargeToTrace((long) Integer.BYTES * mostWords);
        }
    }

    /** Frees the blocks that were not asked for since the last call. */
    void freeUnused() {
        Unused.free(blocks, asked::contains, block -> release(block.address(), block.words()));
        asked.clear();
    }

    private int allocate(int words) {
        Optional<Integer> fitting = gaps.entrySet().stream()
                .filter(gap -> gap.getValue() >= words)
                .map(Map.Entry::getKey)
                .findFirst();
        if (fitting.isEmpty()) {
            grow(words);
            return allocate(words);
        }
        int address = fitting.get();
        int left = requireNonNull(gaps.remove(address)) - words;
        if (left > 0) {
            gaps.put(address + words, left);
        }
        return address;
    }

    private void grow(long least) {
        int before = buffer.words();
        checkRoomFor(before + least);
        buffer.growTo((int) Math.min(mostWords, ((before + least) * 5 / 4 + (1 << 16)) & ~3));
        release(before, buffer.words() - before);
    }

    private void release(int address, int words) {
        int length = words + Objects.requireNonNullElse(gaps.remove(address + words), 0);
        Map.Entry<Integer, Integer> before = gaps.lowerEntry(address);
        if (before != null && before.getKey() + before.getValue() == address) {
            gaps.put(before.getKey(), before.getValue() + length);
        } else {
            gaps.put(address, length);
        }
    }
}
