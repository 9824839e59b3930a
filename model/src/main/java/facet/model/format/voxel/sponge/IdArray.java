package facet.model.format.voxel.sponge;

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

    void add(int id) throws IOException {
        int rest = id;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer[used++] = (byte) (rest | 0x80);
        }
        buffer[used++] = (byte) rest;
        if (used > buffer.length - 5) {
            flush();
        }
    }

    /** As a named tag. Nothing can be added afterwards. */
    void writeTo(String name, DataOutputStream out) throws IOException {
        flush();
        packer.close();
        out.write(NbtOutline.BYTE_ARRAY);
        out.writeUTF(name);
        out.writeInt((int) length);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            in.transferTo(out);
        }
    }

    private void flush() throws IOException {
        length += used;
        BinaryOutput.checkSize(length);
        packer.write(buffer, 0, used);
        used = 0;
    }
}
