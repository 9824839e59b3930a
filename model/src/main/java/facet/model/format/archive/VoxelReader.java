package facet.model.format.archive;

import static facet.model.format.archive.VoxelWriter.FACE_BYTES;
import static facet.model.format.archive.VoxelWriter.FIRST_STORED;
import static facet.model.format.archive.VoxelWriter.MAX_CHUNK_BYTES;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads the voxel entries of one archive as they unpack, so that only distinct chunks take memory. */
final class VoxelReader {
    /** The memory that a chunk's place takes while its model is being read. */
    private static final int PLACE_BYTES = 100;

    private final Limits.Tally memory;
    private final Monitor monitor;

    /** The next bytes of the entry. */
    private final ByteBuffer bytes = ByteBuffer.allocate(2 * MAX_CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private final Map<ByteBuffer, Chunk> byDigest = new HashMap<>();
    private VoxelModel previous = VoxelModel.EMPTY;

    VoxelReader(Limits.Tally memory, Monitor monitor) {
        this.memory = memory;
        this.monitor = monitor;
    }

    /** Reads what {@link VoxelWriter} wrote. */
    List<VoxelModel> readAll(InputStream in) throws IOException {
        try {
            long count = start(in);
            Limits.checkMemory(count * VoxelLimits.MIXED_CHUNK_BYTES);
            List<Chunk> stored = new ArrayList<>();
            while (stored.size() < count) {
                monitor.progress((double) stored.size() / count);
                fill(in);
                stored.add(readChunk());
            }
            List<VoxelModel> models = new ArrayList<>();
            for (long left = nextCount(in); left > 0; left--) {
                monitor.progress(1);
                models.add(readModel(in, nextCount(in), () -> numbered(bytes.getInt(), stored)));
            }
            checkEnd(in);
            return models;
        } catch (BufferUnderflowException e) {
            throw cutOff(e);
        }
    }

    /** Reads an entry of versions 1 to 4, which holds one model with each chunk written out in its place. */
    VoxelModel readOne(InputStream in) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            VoxelModel model = readModel(in, start(in), () -> sharedChunk(digest));
            checkEnd(in);
            return model;
        } catch (BufferUnderflowException e) {
            throw cutOff(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private VoxelModel readModel(InputStream in, long count, Supplier<Chunk> nextChunk) throws IOException {
        Limits.checkMemory(count * PLACE_BYTES);
        memory.add(PLACE_BYTES + count * Integer.BYTES);
        Map<Long, Chunk> chunks = new HashMap<>();
        for (long i = 0; i < count; i++) {
            fill(in);
            Cell origin = new Cell(bytes.getInt(), bytes.getInt(), bytes.getInt());
            long key = ChunkKey.of(origin);
            check(
                    ChunkKey.origin(key).equals(origin) && chunks.put(key, nextChunk.get()) == null,
                    "a chunk is out of place");
        }
        // Made from the model before, a frame shares its list of places as it did when it was saved.
        for (int i = 0; i < previous.chunkCount(); i++) {
            chunks.putIfAbsent(previous.keyAt(i), Chunk.EMPTY);
        }
        previous = previous.with(chunks);
        previous.bounds().ifPresent(VoxelLimits::checkReach);
        return previous;
    }

    private static Chunk numbered(int number, List<Chunk> stored) {
        check(number > 0 && number - FIRST_STORED < stored.size(), "a model names a missing chunk");
        return number < FIRST_STORED ? Chunk.uniform(number) : stored.get(number - FIRST_STORED);
    }

    private Chunk sharedChunk(MessageDigest digest) {
        int start = bytes.position();
        for (int cell = 0; cell < Chunk.VOLUME; ) {
            cell = endOfRun(cell, bytes.getInt());
        }
        int faces = faceCount();
        int end = bytes.position() + faces * FACE_BYTES;
        digest.update(bytes.array(), start, end - start);
        Chunk chunk = byDigest.computeIfAbsent(ByteBuffer.wrap(digest.digest()), unseen -> {
            bytes.position(start);
            return readChunk();
        });
        bytes.position(end);
        return chunk;
    }

    private Chunk readChunk() {
        ChunkBuilder chunk = new ChunkBuilder(Chunk.EMPTY);
        for (int start = 0; start < Chunk.VOLUME; ) {
            int run = bytes.getInt();
            int end = endOfRun(start, run);
            chunk.fill(start, end, (char) run);
            start = end;
        }
        int faces = faceCount();
        for (int i = 0; i < faces; i++) {
            int cell = bytes.getChar();
            int side = bytes.get();
            check(cell < Chunk.VOLUME && side >= 0 && side < 6, "a painted face is out of place");
            chunk.setFace(cell, Side.ALL.get(side), bytes.getChar());
        }
        Chunk built = chunk.build();
        memory.add(built.isUniform() ? 0 : VoxelLimits.MIXED_CHUNK_BYTES + (long) faces * FACE_BYTES);
        return built;
    }

    /** @param run the entry in its low half, and the length in its high half */
    private static int endOfRun(int start, int run) {
        int end = start + (run >>> Character.SIZE);
        check(end > start && end <= Chunk.VOLUME, "a run does not fit its chunk");
        return end;
    }

    private int faceCount() {
        int faces = bytes.getInt();
        check(faces >= 0 && faces <= 6 * Chunk.VOLUME, "a chunk has too many painted faces");
        if (faces * FACE_BYTES > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        return faces;
    }

    /** Gives the count that an entry starts with. */
    private long start(InputStream in) throws IOException {
        bytes.limit(0);
        return nextCount(in);
    }

    private long nextCount(InputStream in) throws IOException {
        fill(in);
        return Integer.toUnsignedLong(bytes.getInt());
    }

    /** Afterwards the buffer holds a whole chunk, or all that is left. */
    private void fill(InputStream in) throws IOException {
        // A ZIP's stream tells the end of an entry so, which spares moving the last bytes for each chunk.
        if (bytes.remaining() < MAX_CHUNK_BYTES && in.available() > 0) {
            bytes.compact();
            bytes.limit(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
            bytes.position(0);
        }
    }

    private void checkEnd(InputStream in) throws IOException {
        check(!bytes.hasRemaining() && in.read() < 0, "it holds more than it declares");
    }

    private static FacetException cutOff(BufferUnderflowException cause) {
        return new FacetException("the voxel data is cut off", cause);
    }

    private static void check(boolean condition, String problem) {
        if (!condition) {
            throw new FacetException("the voxel data is damaged: " + problem);
        }
    }
}
