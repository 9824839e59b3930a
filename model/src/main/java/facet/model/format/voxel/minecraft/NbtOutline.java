package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Unpacker;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/**
 * A file's NBT with its arrays of cells left empty, to be read as streams. They take a byte or more for every cell of
 * air, and the library would hold each several times over.
 */
final class NbtOutline {
    static final int BYTE_ARRAY = 7;
    static final int LIST = 9;
    static final int COMPOUND = 10;

    /** A structure's list of blocks, which is left empty too. Its length counts blocks. */
    static final String BLOCK_LIST = "blocks";

    static final int MAX_LISTED = 1 << 24;

    /** The most that a listed block takes when it has only a place and a state. */
    private static final int PLAIN_BLOCK_BYTES = 40;

    private static final int STRING = 8;

    /** The bytes of a number, or of an array's item, by the id of its type. */
    private static final int[] WIDTHS = {0, 1, 2, 4, 8, 4, 8, 1, 0, 0, 0, 4, 8};

    private static final Set<String> CELL_ARRAYS =
            Set.of("BlockData", "BiomeData", "Blocks/Data", "Biomes/Data", "Blocks", "Data", "AddBlocks");
    private static final String ELSEWHERE = "-";
    private static final int MAX_DEPTH = 512;

    /** Of all but the arrays of cells. */
    private static final int MAX_BYTES = 384 << 20;

    private final byte[] data;
    private final Map<String, Span> arrays = new HashMap<>();
    private final CompoundBinaryTag root;
    private long skipped;

    /** The bytes of the listed blocks that have contents. */
    private long contents;

    /** In the unpacked file. */
    private record Span(long start, int length) {}

    NbtOutline(byte[] data) {
        this.data = data;
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(unpacked(data), 1 << 16))) {
            DataOutputStream out = new DataOutputStream(rest);
            int type = in.readByte();
            out.write(type);
            out.writeUTF(in.readUTF());
            copy(type, "", 0, in, out);
            // Gzip checks its sum at the end.
            in.read();
            // The library allocates what a tag declares, up to this limit, and counts eight bytes for an item of a
            // list.
            root = BinaryTagIO.reader(8L * rest.size() + (1 << 20)).read(new ByteArrayInputStream(rest.toByteArray()));
        } catch (EOFException e) {
            throw new FacetException("the file is cut off or damaged", e);
        } catch (IOException | IllegalArgumentException | NegativeArraySizeException e) {
            throw new FacetException("not an NBT file of Minecraft's Java Edition, or a damaged one", e);
        }
    }

    /** Whether the data is NBT with a tag of one of these names near its start. */
    static boolean namesEarly(byte[] data, String... names) {
        try (InputStream in = unpacked(data)) {
            String start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
            return start.startsWith((char) COMPOUND + "\0")
                    && Stream.of(names).anyMatch(name -> start.contains("\0" + (char) name.length() + name));
        } catch (IOException damaged) {
            return false;
        }
    }

    private static InputStream unpacked(byte[] data) throws IOException {
        InputStream in = new ByteArrayInputStream(data);
        return Unpacker.isGzip(data) ? new GZIPInputStream(in, 1 << 13) : in;
    }

    byte[] file() {
        return data;
    }

    CompoundBinaryTag root() {
        return root;
    }

    /** 0 for an array that is not there. */
    int length(String array) {
        return arrays.getOrDefault(array, new Span(0, 0)).length();
    }

    /** The file from where an array's bytes start. */
    InputStream open(String array) throws IOException {
        InputStream in = new BufferedInputStream(unpacked(data));
        in.skipNBytes(arrays.getOrDefault(array, new Span(0, 0)).start());
        return in;
    }

    /** An array's bytes from 0 to 255, and zeros past its end. */
    IntSupplier bytes(String array) throws IOException {
        InputStream in = open(array);
        return new IntSupplier() {
            private final byte[] buffer = new byte[1 << 13];
            private int left = length(array);
            private int at = buffer.length;

            @Override
            public int getAsInt() {
                if (at == buffer.length) {
                    Arrays.fill(buffer, (byte) 0);
                    try {
                        left -= in.readNBytes(buffer, 0, Math.min(left, buffer.length));
                    } catch (IOException e) {
                        throw new FacetException("its blocks are damaged", e);
                    }
                    at = 0;
                }
                return buffer[at++] & 0xff;
            }
        };
    }

    /** @param path from the schematic down, as far as it could lead to an array of cells */
    private void copy(int type, String path, int depth, DataInputStream in, DataOutputStream out) throws IOException {
        if (type < 1 || type >= WIDTHS.length || depth > MAX_DEPTH) {
            throw new IOException("no such tag, or one nested too deep");
        }
        if (type == COMPOUND) {
            for (int child = in.readByte(); child != 0; child = in.readByte()) {
                String name = in.readUTF();
                out.write(child);
                out.writeUTF(name);
                copy(child, below(path, name), depth + 1, in, out);
            }
            out.write(0);
        } else if (type == LIST) {
            int item = in.readByte();
            int count = in.readInt();
            out.write(item);
            if (item == COMPOUND && path.equals(BLOCK_LIST)) {
                skipBlocks(count, in, out);
            } else {
                out.writeInt(count);
                for (int i = 0; i < count; i++) {
                    copy(item, ELSEWHERE, depth + 1, in, out);
                }
            }
        } else if (type == STRING) {
            out.writeUTF(in.readUTF());
        } else if (type < BYTE_ARRAY) {
            transfer(WIDTHS[type], in, out);
        } else {
            copyArray(type, path, in, out);
        }
        checkSize(out.size() + contents);
    }

    private void skipBlocks(int count, DataInputStream in, DataOutputStream out) throws IOException {
        Limits.check(count, MAX_LISTED, "block");
        leaveOut(BLOCK_LIST, count, out);
        for (int i = 0; i < count; i++) {
            DataOutputStream block = new DataOutputStream(OutputStream.nullOutputStream());
            copy(COMPOUND, ELSEWHERE, 2, in, block);
            skipped += block.size();
            contents += block.size() > PLAIN_BLOCK_BYTES ? block.size() : 0;
        }
    }

    private void leaveOut(String path, int count, DataOutputStream out) throws IOException {
        out.writeInt(0);
        if (count < 0 || arrays.put(path, new Span(out.size() + skipped, count)) != null) {
            throw new IOException("a negative length or a repeated name");
        }
    }

    private static String below(String path, String name) {
        if (path.isEmpty()) {
            return name.equals("Schematic") ? "" : name;
        }
        return path.equals("Blocks") || path.equals("Biomes") ? path + "/" + name : ELSEWHERE;
    }

    private void copyArray(int type, String path, DataInputStream in, DataOutputStream out) throws IOException {
        int count = in.readInt();
        if (count < 0) {
            throw new IOException("a negative length");
        }
        if (type == BYTE_ARRAY && CELL_ARRAYS.contains(path)) {
            leaveOut(path, count, out);
            in.skipNBytes(count);
            skipped += count;
        } else {
            out.writeInt(count);
            transfer((long) count * WIDTHS[type], in, out);
        }
    }

    private static void transfer(long length, DataInputStream in, DataOutputStream out) throws IOException {
        for (long left = length; left > 0; left -= 1 << 16) {
            byte[] part = new byte[(int) Math.min(left, 1 << 16)];
            in.readFully(part);
            out.write(part);
            checkSize(out.size());
        }
    }

    /** For what is held in memory: all but the arrays of cells, which a litematic's are not among. */
    static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new FacetException("its NBT, when unpacked, is larger than the limit of 384 MB");
        }
        // The bytes, their copy, and the tags that are made of them.
        Limits.checkMemory(8 * bytes);
    }
}
