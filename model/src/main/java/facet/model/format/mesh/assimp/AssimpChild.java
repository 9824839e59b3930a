package facet.model.format.mesh.assimp;

import static java.util.Objects.requireNonNull;

import com.sun.management.OperatingSystemMXBean;
import facet.model.base.FacetException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** The process that calls Assimp. Its argument is a file that holds the model's files, and then gets the {@link AssimpData}. */
final class AssimpChild {
    private static final long LEAST_MEMORY = 1L << 30;
    private static final long MEMORY_PER_BYTE = 100;
    private static final long WATCH_NANOS = 20_000_000;

    private AssimpChild() {}

    @SuppressWarnings("unchecked") // AssimpProcess wrote it.
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path exchange = Path.of(arguments[0]);
        Map<String, byte[]> files;
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(exchange)))) {
            files = (Map<String, byte[]>) in.readObject();
        }
        AssimpData copied = new AssimpData();
        try {
            read(files, copied);
        } catch (LinkageError e) {
            copied.failure = "the library that reads it, Assimp, does not load on this system: " + e;
        } catch (OutOfMemoryError e) {
            copied = new AssimpData();
            copied.failure = FacetException.describe(e);
        }
        try (ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(exchange)))) {
            out.writeObject(copied);
        }
        Runtime.getRuntime().halt(0);
    }

    /** Nothing is freed, as the process ends afterwards. */
    private static void read(Map<String, byte[]> files, AssimpData into) {
        AIPropertyStore settings = requireNonNull(Assimp.aiCreatePropertyStore());
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1);
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, 0);
        // Otherwise a clip that only holds a pose is dropped.
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_OPTIMIZE_EMPTY_ANIMATION_CURVES, 0);
        watch(LEAST_MEMORY
                + MEMORY_PER_BYTE
                        * files.values().stream().mapToLong(data -> data.length).sum());
        AIScene scene = Assimp.aiImportFileExWithProperties(
                files.keySet().iterator().next(),
                Assimp.aiProcess_JoinIdenticalVertices,
                AssimpFiles.system(files),
                settings);
        if (scene == null) {
            into.failure = "the file is damaged: " + lastError();
        } else {
            new AssimpCopier(scene, into).copy();
        }
    }

    /** It may quote any bytes of the file. */
    private static String lastError() {
        ByteBuffer message = org.lwjgl.system.MemoryUtil.memByteBufferNT1(Assimp.naiGetErrorString());
        return StandardCharsets.UTF_8
                .decode(message.limit(Math.min(message.limit(), 200)))
                .toString()
                .replaceAll("\\p{Cntrl}+", " ")
                .strip();
    }

    /** Ends the process if it grows by more than so many bytes, or if its parent ends. */
    private static void watch(long allowed) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long limit = system.getCommittedVirtualMemorySize() + allowed;
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watcher = new Thread(() -> {
            while (system.getCommittedVirtualMemorySize() <= limit
                    && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(WATCH_NANOS);
            }
            Runtime.getRuntime().halt(AssimpProcess.GREEDY);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
