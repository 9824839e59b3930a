package facet.model.format.archive;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.FacePaint;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes {@code voxels.bin}: each distinct chunk once, then the models that place them. docs/files.md has the layout. */
final class VoxelWriter {
    static final String ENTRY = "voxels.bin";

    /** A chunk's number below this is the palette entry that fills it; the stored chunks are numbered from here. */
    static final int FIRST_STORED = 1 << 16;

    static final int FACE_BYTES = 5;

    /** A place, a run for each cell, and paint on every face. */
    static final int MAX_CHUNK_BYTES = 16 + Chunk.VOLUME * (4 + 6 * FACE_BYTES);

    private record Content(Chunk chunk) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Content that && chunk.sameContent(that.chunk);
        }

        @Override
        public int hashCode() {
            return chunk.contentHash();
        }
    }

    private final Map<Content, Integer> stored = new LinkedHashMap<>();

    /** Spares looking inside a chunk again for each frame that shares it. */
    private final IdentityHashMap<Chunk, Integer> numbers = new IdentityHashMap<>();

    private VoxelWriter() {}

    static void write(List<VoxelModel> models, OutputStream out, Monitor monitor) throws IOException {
        VoxelWriter chunks = new VoxelWriter();
        for (VoxelModel model : models) {
            for (int i = 0; i < model.chunkCount(); i++) {
                chunks.numberOf(model.chunkAt(i));
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate(MAX_CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        flush(bytes.putInt(chunks.stored.size()), out);
        for (Map.Entry<Content, Integer> chunk : chunks.stored.entrySet()) {
            monitor.progress((double) (chunk.getValue() - FIRST_STORED) / chunks.stored.size());
            flush(putChunk(chunk.getKey().chunk(), bytes), out);
        }
        bytes.putInt(models.size());
        for (VoxelModel model : models) {
            bytes.putInt(model.chunkCount());
            for (int i = 0; i < model.chunkCount(); i++) {
                Cell origin = ChunkKey.origin(model.keyAt(i));
                bytes.putInt(origin.x()).putInt(origin.y()).putInt(origin.z());
                bytes.putInt(chunks.numberOf(model.chunkAt(i)));
                if (bytes.position() > MAX_CHUNK_BYTES / 2) {
                    flush(bytes, out);
                }
            }
            flush(bytes, out);
        }
        flush(bytes, out);
    }

    private int numberOf(Chunk chunk) {
        return chunk.isUniform() && chunk.paint().size() == 0
                ? chunk.get(0)
                : numbers.computeIfAbsent(
                        chunk,
                        unseen -> stored.computeIfAbsent(new Content(chunk), added -> FIRST_STORED + stored.size()));
    }

    private static ByteBuffer putChunk(Chunk chunk, ByteBuffer bytes) {
        for (int start = 0; start < Chunk.VOLUME; ) {
            int entry = chunk.get(start);
            int end = start + 1;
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
        return bytes;
    }

    private static void flush(ByteBuffer bytes, OutputStream out) throws IOException {
        out.write(bytes.array(), bytes.arrayOffset(), bytes.position());
        bytes.clear();
    }
}
