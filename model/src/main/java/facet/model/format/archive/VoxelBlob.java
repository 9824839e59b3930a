package facet.model.format.archive;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.geometry.Cell;
import facet.model.geometry.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.FacePaint;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * A voxel model as little-endian bytes.
 *
 * <p>A 32-bit chunk count, then for each chunk: its lowest cell as three 32-bit numbers; runs that cover its 32,768
 * cells, each a 16-bit entry and a 16-bit length; a 32-bit count of painted faces; and for each of those a 16-bit cell
 * index, an 8-bit side and a 16-bit entry.
 */
public final class VoxelBlob {
    private static final int ORIGIN_BYTES = 12;
    private static final int FACE_BYTES = 5;

    /** The memory that a chunk's place in a model takes while it is read. */
    private static final int PLACE_BYTES = 100;

    private VoxelBlob() {}

    public static void write(VoxelModel model, OutputStream out, Monitor monitor) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(16 + Chunk.VOLUME * (4 + 6 * 5)).order(ByteOrder.LITTLE_ENDIAN);
        out.write(bytes.putInt(model.chunkCount()).array(), 0, 4);
        for (int i = 0; i < model.chunkCount(); i++) {
            monitor.progress((double) i / model.chunkCount());
            Cell origin = ChunkKey.origin(model.keyAt(i));
            bytes.clear().putInt(origin.x()).putInt(origin.y()).putInt(origin.z());
            writeChunk(model.chunkAt(i), bytes);
            out.write(bytes.array(), 0, bytes.position());
        }
    }

    /** @param highestEntry cells and faces may hold nothing above it */
    public static VoxelModel read(byte[] data, int highestEntry, Monitor monitor) {
        return read(data, highestEntry, new Limits.Tally(), monitor);
    }

    static VoxelModel read(byte[] data, int highestEntry, Limits.Tally memory, Monitor monitor) {
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        try {
            measure(ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN), memory);
            Map<Long, Chunk> chunks = new HashMap<>();
            int count = bytes.getInt();
            for (int i = 0; i < count; i++) {
                monitor.progress((double) i / count);
                Cell origin = new Cell(bytes.getInt(), bytes.getInt(), bytes.getInt());
                long key = ChunkKey.of(origin);
                check(
                        ChunkKey.origin(key).equals(origin) && chunks.put(key, readChunk(bytes)) == null,
                        "a chunk is out of place");
            }
            check(!bytes.hasRemaining(), "it holds more than it declares");
            VoxelModel model = VoxelModel.EMPTY.with(chunks);
            check(model.highestEntry() <= highestEntry, "it uses an entry that the palette lacks");
            model.bounds().ifPresent(VoxelLimits::checkReach);
            return model;
        } catch (BufferUnderflowException e) {
            throw new FacetException("the voxel data is cut off", e);
        }
    }

    private static void writeChunk(Chunk chunk, ByteBuffer bytes) {
        for (int start = 0; start < Chunk.VOLUME; ) {
            int entry = chunk.get(start);
            int end = chunk.isUniform() ? Chunk.VOLUME : start + 1;
            while (end < Chunk.VOLUME && chunk.get(end) == entry) {
                end++;
            }
            bytes.putChar((char) entry).putChar((char) (end - start));
            start = end;
        }
        FacePaint paint = chunk.paint();
        bytes.putInt(paint.size());
        for (int i = 0; i < paint.size(); i++) {
            bytes.putChar((char) paint.cell(i))
                    .put((byte) paint.side(i).index())
                    .putChar((char) paint.entry(i));
        }
    }

    /** Checks the runs and the counts. Nothing is built, since two short runs stand for a whole chunk. */
    private static void measure(ByteBuffer bytes, Limits.Tally memory) {
        for (int left = bytes.getInt(); left > 0; left--) {
            skip(bytes, ORIGIN_BYTES);
            int runs = 0;
            for (int start = 0; start < Chunk.VOLUME; runs++) {
                int length = bytes.getInt() >>> Character.SIZE;
                start += length;
                check(length > 0 && start <= Chunk.VOLUME, "a run does not fit its chunk");
            }
            long faces = Integer.toUnsignedLong(bytes.getInt());
            skip(bytes, faces * FACE_BYTES);
            memory.add(runs == 1 && faces == 0 ? PLACE_BYTES : VoxelLimits.MIXED_CHUNK_BYTES + faces * FACE_BYTES);
        }
    }

    private static void skip(ByteBuffer bytes, long count) {
        if (count > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        bytes.position(bytes.position() + (int) count);
    }

    private static Chunk readChunk(ByteBuffer bytes) {
        // One run, and then no painted faces.
        if (bytes.getLong(bytes.position()) >>> Character.SIZE == Chunk.VOLUME) {
            return Chunk.uniform((char) bytes.getLong());
        }
        ChunkBuilder chunk = new ChunkBuilder(Chunk.EMPTY);
        for (int start = 0; start < Chunk.VOLUME; ) {
            int entry = bytes.getChar();
            int end = start + bytes.getChar();

            chunk.fill(start, end, entry);
            start = end;
        }
        for (int left = bytes.getInt(); left > 0; left--) {
            int cell = bytes.getChar();
            int side = bytes.get();
            check(cell < Chunk.VOLUME && side >= 0 && side < 6, "a painted face is out of place");
            chunk.setFace(cell, Side.ALL.get(side), bytes.getChar());
        }
        return chunk.build();
    }

    private static void check(boolean condition, String problem) {
        if (!condition) {
            throw new FacetException("the voxel data is damaged: " + problem);
        }
    }
}
