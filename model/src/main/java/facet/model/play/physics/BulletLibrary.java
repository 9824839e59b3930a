package facet.model.play.physics;

import com.jme3.bullet.util.NativeLibrary;
import facet.model.base.FacetException;
import facet.model.base.OperatingSystem;
import facet.model.base.UserFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Loads Bullet's native library, and sees that its memory is given back. For any thread. */
final class BulletLibrary {
    /** It logs every body that is made. Held here, since a logger that nothing holds forgets its level. */
    private static final Logger LOG = Logger.getLogger("com.jme3");

    /** About 20 MB of native memory. */
    private static final int MOST_DISCARDED = 20_000;

    private static boolean loaded;
    private static int discarded;

    private BulletLibrary() {}

    /** @throws FacetException if there is no library for this computer, or it cannot be loaded */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        LOG.setLevel(Level.OFF);
        // Its assertions hold a world to the thread that made it. Ours are handed over, which the native code allows.
        BulletLibrary.class.getClassLoader().setPackageAssertionStatus("com.jme3", false);
        byte[] library = libraryFor(System.getProperty("os.name"), System.getProperty("os.arch"));
        try {
            // Windows cannot delete a library that is in use, and a temporary folder may forbid running code.
            if (OperatingSystem.current() == OperatingSystem.WINDOWS || !loadedFromTemporaryFile(library)) {
                loadFromCache(library);
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new FacetException("the physics engine cannot be loaded: " + e.getMessage(), e);
        }
        NativeLibrary.setStartupMessageEnabled(false);
        loaded = true;
    }

    /** Native objects are freed when their small Java twins are collected, which by itself may never happen. */
    static synchronized void discard(int objects) {
        discarded += objects;
        if (discarded > MOST_DISCARDED) {
            discarded = 0;
            System.gc();
        }
    }

    static byte[] libraryFor(String system, String processor) {
        String chip = switch (processor) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm64";
            default -> processor;
        };
        String resource = switch (OperatingSystem.named(system)) {
            case WINDOWS -> "windows/" + chip + "/bulletjme.dll";
            case MACOS -> "osx/" + chip + "/libbulletjme.dylib";
            case LINUX -> system.toLowerCase(Locale.ROOT) + "/" + chip + "/libbulletjme.so";
        };
        try (InputStream in = BulletLibrary.class.getResourceAsStream("/native/" + resource)) {
            if (in == null) {
                throw new FacetException("bodies and walking need the physics engine, and this build has none for "
                        + system + " on " + processor);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new FacetException("the physics engine cannot be read: " + e.getMessage(), e);
        }
    }

    /** The file has a name that cannot be guessed, and only its owner can write it. */
    private static boolean loadedFromTemporaryFile(byte[] library) {
        try {
            Path file = Files.createTempFile("facet-", System.mapLibraryName("bulletjme"));
            try {
                System.load(Files.write(file, library).toAbsolutePath().toString());
                return true;
            } finally {
                Files.delete(file);
            }
        } catch (IOException | UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static void loadFromCache(byte[] library) throws IOException {
        Path file = Files.createDirectories(Path.of(System.getProperty("user.home"), ".cache", "facet"))
                .resolve(System.mapLibraryName("bulletjme-" + NativeLibrary.expectedVersion));
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), library)) {
            UserFiles.write(file, out -> out.write(library));
        }
        System.load(file.toAbsolutePath().toString());
    }
}
