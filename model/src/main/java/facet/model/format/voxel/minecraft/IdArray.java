package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.format.voxel.grid.BinaryOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Gathers an array of ids, seven bits to a byte. NBT wants the length first, so they wait here, compressed. */
final class IdArray {
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final DeflaterOutputStream packer = new DeflaterOutputStream(packed);
    private final byte[] buffer = new byte[1 << 16];
    private int used;
    private long length;
    private long blocks;

    /** Takes such ids from a stream of so many bytes. */
    static final class Reader implements BlockGrid.Scan {
        private final InputStream in;
        private final byte[] buffer = new byte[1 << 13];
        private long left;
        private int at;
        private int end;

        Reader(InputStream in, long length) {
            this.in = in;
            this.left = length;
        }

        @Override
        public boolean hasMore() {
            return at < end || left > 0;
        }

        @Override
        public int next() throws IOException {
            int id = 0;
            for (int shift = 0; shift < Integer.SIZE && hasMore(); shift += 7) {
                if (at == end) {
                    end = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
                    left -= end;
                    at = 0;
                }
                byte part = buffer[at++];
                id |= (part & 0x7f) << shift;
                if (part >= 0) {
                    return id;
                }
            }
            throw new FacetException("its blocks or biomes are damaged or cut off");
        }
    }

    void add(int id) throws IOException {
        blocks += id == BlockGrid.NO_BLOCK ? 0 : 1;
        int rest = id;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer[used++] = (byte) (rest | 0x80);
        }
        buffer[used++] = (byte) rest;
        if (used > buffer.length - 5) {
            flush();
        }
    }

    /** How many of its cells have a block, air included. */
    long blocks() {
        return blocks;
    }

    /** Nothing can be added afterwards. */
    BlockGrid.Scan ids() throws IOException {
        return new Reader(unpacked(), length);
    }

    /** As a named tag. Nothing can be added afterwards. */
    void writeTo(String name, DataOutputStream out) throws IOException {
        InputStream in = unpacked();
        out.write(NbtOutline.BYTE_ARRAY);
        out.writeUTF(name);
        out.writeInt((int) length);
        in.transferTo(out);
    }

    private InputStream unpacked() throws IOException {
        flush();
        packer.close();
        return new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()));
    }

    private void flush() throws IOException {
        length += used;
        BinaryOutput.checkSize(length);
        packer.write(buffer, 0, used);
        used = 0;
    }
}
