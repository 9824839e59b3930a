package facet.model.format.mesh.fbx;

import facet.model.base.Limits;
import facet.model.math.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** A name, its values, and the records within it. Values are encoded as they are given, so large arrays wait compressed. */
final class FbxRecord {
    /** The three numbers and the length of the name that start a record. All zeros end a list of records. */
    static final int HEADER_BYTES = 13;

    private static final int LEAST_COMPRESSED = 128;

    private final String name;
    private final List<byte[]> values;
    private final List<FbxRecord> children = new ArrayList<>();

    /** @param values each an Integer, Long, Double, Boolean or String, or an array of bytes, ints, longs, floats or doubles */
    FbxRecord(String name, Object... values) {
        this.name = name;
        this.values = Arrays.stream(values).map(FbxRecord::encoded).toList();
    }

    /** Adds a record within this one, and returns the new one. */
    FbxRecord add(String child, Object... values) {
        FbxRecord record = new FbxRecord(child, values);
        children.add(record);
        return record;
    }

    /** As {@link #add}, but returns this one. */
    FbxRecord with(String child, Object... values) {
        add(child, values);
        return this;
    }

    /** Adds to a list of properties. The flag A says that it can have keys, and U that it is no part of the format. */
    FbxRecord property(String key, String type, String subtype, String flags, Object... value) {
        return with(
                "P",
                Stream.concat(Stream.of(key, type, subtype, flags), Arrays.stream(value))
                        .toArray());
    }

    FbxRecord number(String key, double value) {
        return property(key, "double", "Number", "", value);
    }

    FbxRecord integer(String key, int value) {
        return property(key, "int", "Integer", "", value);
    }

    FbxRecord choice(String key, int value) {
        return property(key, "enum", "", "", value);
    }

    FbxRecord time(String key, long ticks) {
        return property(key, "KTime", "Time", "", ticks);
    }

    FbxRecord keyable(String key, String type, double value) {
        return property(key, type, "", "A", value);
    }

    FbxRecord keyable(String key, String type, Vec3 value) {
        return property(key, type, "", "A", value.x(), value.y(), value.z());
    }

    /** The length of the records within it, with the zeros that end them. */
    long contentBytes() {
        return children.stream().mapToLong(FbxRecord::bytes).sum() + HEADER_BYTES;
    }

    /** @param start the place in the file, since each record says where it ends */
    void writeContent(OutputStream out, long start) throws IOException {
        long at = start;
        for (FbxRecord child : children) {
            long end = at + child.bytes();
            out.write(buffer(HEADER_BYTES + child.name.length())
                    .putInt((int) end)
                    .putInt(child.values.size())
                    .putInt((int) child.valueBytes())
                    .put((byte) child.name.length())
                    .put(child.name.getBytes(StandardCharsets.US_ASCII))
                    .array());
            for (byte[] value : child.values) {
                out.write(value);
            }
            if (child.isList()) {
                child.writeContent(out, at + HEADER_BYTES + child.name.length() + child.valueBytes());
            }
            at = end;
        }
        out.write(new byte[HEADER_BYTES]);
    }

    static ByteBuffer buffer(long bytes) {
        Limits.check(bytes, Integer.MAX_VALUE - 64, "byte");
        return ByteBuffer.allocate((int) bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Readers want a layer of animation to have a list, though it is empty. */
    private boolean isList() {
        return !children.isEmpty() || values.isEmpty() || name.equals("AnimationLayer");
    }

    private long valueBytes() {
        return values.stream().mapToLong(value -> value.length).sum();
    }

    private long bytes() {
        return HEADER_BYTES + name.length() + valueBytes() + (isList() ? contentBytes() : 0);
    }

    private static byte[] encoded(Object value) {
        if (value instanceof Integer number) {
            return buffer(5).put((byte) 'I').putInt(number).array();
        } else if (value instanceof Long number) {
            return buffer(9).put((byte) 'L').putLong(number).array();
        } else if (value instanceof Double number) {
            return buffer(9).put((byte) 'D').putDouble(number).array();
        } else if (value instanceof Boolean flag) {
            return new byte[] {'C', (byte) (flag ? 1 : 0)};
        } else if (value instanceof String text) {
            return counted('S', text.getBytes(StandardCharsets.UTF_8));
        } else if (value instanceof int[] all) {
            return array(
                    'i', all.length, Integer.BYTES, bytes -> bytes.asIntBuffer().put(all));
        } else if (value instanceof long[] all) {
            return array(
                    'l', all.length, Long.BYTES, bytes -> bytes.asLongBuffer().put(all));
        } else if (value instanceof float[] all) {
            return array(
                    'f', all.length, Float.BYTES, bytes -> bytes.asFloatBuffer().put(all));
        } else if (value instanceof double[] all) {
            return array(
                    'd',
                    all.length,
                    Double.BYTES,
                    bytes -> bytes.asDoubleBuffer().put(all));
        }
        return counted('R', (byte[]) value);
    }

    private static byte[] counted(char type, byte[] bytes) {
        return buffer(5L + bytes.length)
                .put((byte) type)
                .putInt(bytes.length)
                .put(bytes)
                .array();
    }

    private static byte[] array(char type, int count, int width, Consumer<ByteBuffer> fill) {
        byte[] plain = buffer((long) count * width).array();
        fill.accept(ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN));
        boolean compressed = plain.length >= LEAST_COMPRESSED;
        byte[] stored = compressed ? deflated(plain) : plain;
        return buffer(13L + stored.length)
                .put((byte) type)
                .putInt(count)
                .putInt(compressed ? 1 : 0)
                .putInt(stored.length)
                .put(stored)
                .array();
    }

    private static byte[] deflated(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(plain);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] block = new byte[Math.min(plain.length, 1 << 16)];
        while (!deflater.finished()) {
            out.write(block, 0, deflater.deflate(block));
        }
        deflater.end();
        return out.toByteArray();
    }
}
