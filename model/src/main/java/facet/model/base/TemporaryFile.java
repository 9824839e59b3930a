package facet.model.base;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that is being written beside the one that it will replace. It is locked meanwhile, and the system drops the lock
 * however the writer ends. That tells a killed writer's file from that of a live one in another container or computer.
 */
public final class TemporaryFile implements Closeable {
    private static final Pattern NAME = Pattern.compile("\\.facet-(\\d{1,18})-\\p{XDigit}+\\.tmp");

    /** Past any content, since Windows keeps other programs, such as an encoder, out of what is locked. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    /** The time, in 2000, that marks a finished file which could not be renamed. No clean-up removes such a file. */
    private static final long KEPT_MARK_MILLIS = 946_684_800_000L;

    /** The names of this process's own. Its lock guards {@link #abandoned} too. */
    private static final Set<Path> UNFINISHED = new HashSet<>();

    private static final Set<Path> CLEARED_FOLDERS = ConcurrentHashMap.newKeySet();
    private static boolean abandoned;

    /** The copies that this process has kept, and their times. It replaces one only while that is as it was left. */
    private static final Map<Path, FileTime> KEPT = new ConcurrentHashMap<>();

    final Path path;
    final FileChannel channel;

    /** Whether the finished content could be given no other name. */
    private boolean onlyCopy;

    /** The first one in a folder also clears away what killed writers left there. */
    TemporaryFile(Path folder) throws IOException {
        if (CLEARED_FOLDERS.add(folder)) {
            removeLeftovers(folder);
        }
        path = folder.resolve(".facet-" + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        synchronized (UNFINISHED) {
            if (abandoned) {
                throw new IOException("interrupted");
            }
            channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            UNFINISHED.add(path);
        }
        lock(channel);
    }

    /** Removes what is half written, and refuses any further write. For a program that is being ended. */
    public static void abandonAll() {
        synchronized (UNFINISHED) {
            abandoned = true;
            UNFINISHED.forEach(temporary -> temporary.toFile().delete());
        }
    }

    /** Removes from a folder what killed writers had half written there. What cannot be removed stays. */
    public static void removeLeftovers(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, TemporaryFile::mayBeLeftover)) {
            files.forEach(TemporaryFile::removeUnlessLocked);
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder may be writable and yet not readable.
        }
    }

    /**
     * Takes the target's place. If the system goes on refusing that, the failure says where the content is kept.
     *
     * @param name the target as the user called it
     */
    void replace(Path target, Path name) throws IOException {
        try {
            Retry.whileRefused(() -> Files.move(path, target, StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException refused) {
            if (!Files.exists(path)) {
                throw refused;
            }
            throw new FacetException(
                    name + ": could not be replaced (" + FacetException.reason(refused)
                            + "), perhaps because another program has it open. The new version is kept as "
                            + keepBeside(target),
                    refused);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (!onlyCopy) {
                Retry.whileRefused(() -> Files.deleteIfExists(path));
            }
        } finally {
            if (onlyCopy) {
                path.toFile().setLastModified(KEPT_MARK_MILLIS);
            }
            synchronized (UNFINISHED) {
                UNFINISHED.remove(path);
            }
        }
    }

    private Path keepBeside(Path target) {
        try {
            Path copy = nameOfCopy(target);
            try {
                Files.move(path, copy, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException held) {
                // A scanner that holds this very file still lets it be read.
                try (InputStream in = Files.newInputStream(path)) {
                    Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
                } catch (IOException cutShort) {
                    Files.deleteIfExists(copy);
                    throw cutShort;
                }
            }
            KEPT.put(copy, Files.getLastModifiedTime(copy));
            return copy;
        } catch (IOException e) {
            onlyCopy = true;
            return path;
        }
    }

    /** Such as "house (new 2).json.gz": the whole ending stays, so that the copy opens. */
    private static Path nameOfCopy(Path target) throws IOException {
        for (int number = 1; ; number++) {
            Path copy = target.resolveSibling(String.valueOf(target.getFileName())
                    .replaceFirst(".[^.]*", number == 1 ? "$0 (new)" : "$0 (new " + number + ")"));
            if (!Files.exists(copy) || Files.getLastModifiedTime(copy).equals(KEPT.get(copy))) {
                return copy;
            }
        }
    }

    /** A live process may be about to take its lock. Our own id may have been a killed writer's, as in containers. */
    private static boolean mayBeLeftover(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        synchronized (UNFINISHED) {
            return name.matches()
                    && UNFINISHED.stream().noneMatch(own -> own.endsWith(name.group()))
                    && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && file.toFile().lastModified() != KEPT_MARK_MILLIS
                    && ProcessHandle.of(Long.parseLong(name.group(1)))
                            .filter(writer -> !writer.equals(ProcessHandle.current()))
                            .isEmpty();
        }
    }

    private static void removeUnlessLocked(Path file) {
        try (FileChannel left = FileChannel.open(file, StandardOpenOption.WRITE)) {
            if (lock(left)) {
                Files.delete(file);
            }
        } catch (IOException notOurs) {
            // It is another user's, or has just been renamed into place.
        }
    }

    /** False also on a file system without locks, where writing works all the same. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (IOException | OverlappingFileLockException refused) {
            return false;
        }
    }
}
