package facet.model.format.mesh.assimp;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.format.mesh.child.NativeJob;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** @param files all that Assimp may open, by name; the first is the model */
record AssimpJob(Map<String, byte[]> files) implements NativeJob<AssimpData> {
    @Override
    public String library() {
        return "Assimp";
    }

    @Override
    public long bytes() {
        return files.values().stream().mapToLong(data -> data.length).sum();
    }

    @Override
    public AssimpData run() {
        AIPropertyStore settings = requireNonNull(Assimp.aiCreatePropertyStore());
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, 0);
        // Otherwise a clip that only holds a pose is dropped.
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_OPTIMIZE_EMPTY_ANIMATION_CURVES, 0);
        AIScene scene = Assimp.aiImportFileExWithProperties(
                files.keySet().iterator().next(),
                Assimp.aiProcess_JoinIdenticalVertices,
                AssimpFiles.system(files),
                settings);
        if (scene == null) {
            throw new FacetException("the file is damaged: " + lastError());
        }
        AssimpData copied = new AssimpData();
        new AssimpCopier(scene, copied).copy();
        return copied;
    }

    /** It may quote any bytes of the file. */
    private static String lastError() {
        ByteBuffer message = MemoryUtil.memByteBufferNT1(Assimp.naiGetErrorString());
        return StandardCharsets.UTF_8
                .decode(message.limit(Math.min(message.limit(), 200)))
                .toString()
                .replaceAll("\\p{Cntrl}+", " ")
                .strip();
    }
}
