package facet.app.session;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * One editor's folder under {@code recovery} in the settings. It says which file that editor has open, and holds a copy of
 * its unsaved work. The editor keeps a lock in it, which the system drops however the process ends. For workers.
 */
record RecoveryFolder(Path path) {
    private static final int VERSION = 1;

    /** This process's own. On some systems, closing any channel to a file drops all the process's locks on it. */
    private static final Map<Path, FileChannel> CLAIMED = new ConcurrentHashMap<>();

    /** Those that editors have finished setting up. */
    static List<RecoveryFolder> allIn(Path parent) {
        try (Stream<Path> all = Files.list(parent)) {
            return all.map(RecoveryFolder::new)
                    .filter(folder -> Files.exists(folder.noteFile()))
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw FacetException.about(parent, e);
        }
    }

    Path work() {
        return path.resolve("work.facet");
    }

    /** Where {@link #work} could not be replaced, a later copy lies beside it. */
    Path newestWork() {
        return allWork()
                .max(Comparator.comparing(File::lastModified))
                .map(File::toPath)
                .orElseGet(this::work);
    }

    /** Makes the folder if it is not there, and marks it as in use. */
    void claim() {
        if (CLAIMED.containsKey(path) && Files.exists(lockFile())) {
            return;
        }
        release();
        try {
            Files.createDirectories(path);
            FileChannel channel = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            CLAIMED.put(path, channel);
            channel.lock();
        } catch (IOException e) {
            throw FacetException.about(path, e);
        }
    }

    /** Leaves what it holds for the next editor to find. */
    void release() {
        FileChannel channel = CLAIMED.remove(path);
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw FacetException.about(path, e);
        }
    }

    /** Whether its editor is still running. */
    boolean isInUse() {
        synchronized (CLAIMED) {
            if (CLAIMED.containsKey(path)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(lockFile(), StandardOpenOption.WRITE)) {
                return channel.tryLock() == null;
            } catch (IOException e) {
                return false;
            }
        }
    }

    void describe(DocumentOrigin source) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("name", source.name());
        source.file()
                .ifPresent(
                        file -> json.addProperty("file", file.toAbsolutePath().toString()));
        json.addProperty("stamp", source.stamp().value());
        UserFiles.writeText(noteFile(), Json.print(json));
    }

    /** A note that cannot be read must not keep the work from being recovered, so it stands for a nameless document. */
    DocumentOrigin source() {
        try {
            JsonObject json = Json.parse(UserFiles.readText(noteFile()));
            Json.version(json, VERSION);
            return new DocumentOrigin(
                    Json.text(json.get("name"), "name"),
                    Optional.ofNullable(json.get("file")).map(file -> new FileType().parse(Json.text(file, "file"))),
                    new FileStamp(Json.text(json.get("stamp"), "stamp")));
        } catch (FacetException e) {
            return DocumentOrigin.nowhere("Untitled");
        }
    }

    /** When the copy was made; empty if there is none. */
    Optional<Instant> workTime() {
        try {
            return Optional.of(Files.getLastModifiedTime(newestWork()).toInstant());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void dropWork() {
        allWork().map(File::toPath).forEach(UserFiles::delete);
    }

    void delete() {
        dropWork();
        release();
        for (File left : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
            left.delete();
        }
        path.toFile().delete();
    }

    private Stream<File> allWork() {
        return Stream.ofNullable(path.toFile().listFiles((folder, name) -> name.endsWith(".facet")))
                .flatMap(Stream::of);
    }

    private Path noteFile() {
        return path.resolve("about.json");
    }

    private Path lockFile() {
        return path.resolve("lock");
    }
}
