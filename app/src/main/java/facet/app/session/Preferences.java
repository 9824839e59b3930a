package facet.app.session;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Settings;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** What the editor remembers between runs, in {@code settings.json}. For the UI thread; writing is done by a worker. */
public final class Preferences {
    private static final int VERSION = 1;
    private static final int MAX_RECENT = 10;

    private final Path file;
    private final Executor workers;
    private final Log log;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final AtomicReference<@Nullable String> unwritten = new AtomicReference<>();
    private JsonObject json = new JsonObject();
    private boolean writable = true;

    /** Reads the file, so call it before the window opens. */
    public Preferences(Path folder, Executor workers, Log log) {
        this.file = folder.resolve(Settings.FILE);
        this.workers = workers;
        this.log = log;
        if (Files.exists(file)) {
            read();
        }
    }

    /** Where the settings lie, and all else that is kept for the user. */
    public Path folder() {
        return UserFiles.folderOf(file);
    }

    /** Newest first. */
    public ObservableList<Path> recentFiles() {
        return recent;
    }

    public void addRecent(Path opened) {
        recent.setAll(Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
        put("recent", Json.array(recent, path -> new JsonPrimitive(path.toString())));
    }

    /** Reads one part. If it is absent or unusable the result is empty, and the second case is logged. */
    public <T> Optional<T> get(String part, Function<JsonObject, T> parse) {
        try {
            return json.has(part) ? Optional.of(parse.apply(Json.child(json, part))) : Optional.empty();
        } catch (FacetException e) {
            log.warn(file + ": ignored '" + part + "': " + e.getMessage());
            return Optional.empty();
        }
    }

    public void put(String part, JsonElement value) {
        if (writable && !value.equals(json.get(part))) {
            json.addProperty("version", VERSION);
            json.add(part, value);
            unwritten.set(Json.print(json));
            workers.execute(this::flush);
        }
    }

    /** Writes what is not yet written, on the calling thread. */
    public synchronized void flush() {
        String text = unwritten.getAndSet(null);
        if (text == null) {
            return;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            UserFiles.writeText(file, text);
        } catch (IOException e) {
            log.warn("Settings are not being kept: "
                    + FacetException.about(file, e).getMessage());
        } catch (FacetException e) {
            log.warn("Settings are not being kept: " + e.getMessage());
        }
    }

    private void read() {
        try {
            JsonObject saved = Json.parse(UserFiles.readText(file));
            Json.version(saved, VERSION);
            recent.setAll(Json.items(saved, "recent").stream()
                    .map(item -> new FileType().parse(Json.text(item, "recent")))
                    .toList());
            json = saved;
        } catch (FacetException e) {
            writable = false;
            log.warn(file + ": " + e.getMessage()
                    + ". It is left as it is, and no settings are kept until it is mended or removed");
        }
    }
}
