package facet.model.format.mesh.assimp;

import java.nio.ByteBuffer;
import java.util.Map;
import org.lwjgl.assimp.AIFile;
import org.lwjgl.assimp.AIFileIO;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** The only files that Assimp can open. They are in memory, so it reaches no disk, device or network. */
final class AssimpFiles {
    private AssimpFiles() {}

    static AIFileIO system(Map<String, byte[]> files) {
        return AIFileIO.calloc()
                .OpenProc((system, name, mode) -> {
                    byte[] data = files.get(MemoryUtil.memUTF8(name).replaceFirst("^\\.?[/\\\\]+", ""));
                    return data == null
                            ? MemoryUtil.NULL
                            : open(ByteBuffer.wrap(data)).address();
                })
                .CloseProc((system, file) -> {});
    }

    private static AIFile open(ByteBuffer data) {
        return AIFile.calloc()
                .ReadProc((file, target, size, count) -> {
                    long items = size <= 0 ? 0 : Math.max(0, Math.min(count, data.remaining() / size));
                    int bytes = (int) (items * size);
                    if (bytes > 0) {
                        MemoryUtil.memByteBuffer(target, bytes).put(data.slice(data.position(), bytes));
                        data.position(data.position() + bytes);
                    }
                    return items;
                })
                .SeekProc((file, offset, origin) -> {
                    long place = offset
                            + (origin == Assimp.aiOrigin_SET
                                    ? 0
                                    : origin == Assimp.aiOrigin_CUR ? data.position() : data.limit());
                    if (place < 0 || place > data.limit()) {
                        return Assimp.aiReturn_FAILURE;
                    }
                    data.position((int) place);
                    return Assimp.aiReturn_SUCCESS;
                })
                .TellProc(file -> data.position())
                .FileSizeProc(file -> data.limit());
    }
}
