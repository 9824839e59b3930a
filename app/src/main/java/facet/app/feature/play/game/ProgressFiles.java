package facet.app.feature.play.game;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.UserFiles;
import facet.model.play.rule.engine.SavedProgress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the progress of played scenes in the user's settings folder, a file for each document. For any thread. */
public final class ProgressFiles {
    private static final int VERSION = 1;
    private static final String VALUES = "values";

    private final Path folder;
    private final Executor workers;
    private final Consumer<String> warn;
    private final AtomicBoolean guarded = new AtomicBoolean();
    private final Map<Path, Kept> known = new ConcurrentHashMap<>();

    /** @param configFolder as {@link facet.model.base.Settings#folder} gives it */
    public ProgressFiles(Path configFolder, Executor workers, Consumer<String> warn) {
        this.folder = configFolder.resolve("progress");
        this.workers = workers;
        this.warn = warn;
    }

    /** That of the document in a file. Nothing is read until it is loaded. */
    public SavedProgress of(Path document) {
        return known.computeIfAbsent(document.toAbsolutePath().normalize(), Kept::new);
    }

    /** Writes what is not yet written, on the calling thread. */
    public void flush() {
        known.values().forEach(Kept::flush);
    }

    private final class Kept implements SavedProgress {
        private final Path document;
        private final Path file;
        private final AtomicReference<@Nullable Map<String, String>> unwritten = new AtomicReference<>();

        Kept(Path document) {
            this.document = document;
            this.file = folder.resolve(
                    UUID.nameUUIDFromBytes(document.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
        }

        @Override
        public synchronized Map<String, String> load() {
            Map<String, String> newer = unwritten.get();
            if (newer != null || !Files.exists(file)) {
                return newer == null ? Map.of() : newer;
            }
            try {
                JsonObject json = Json.parse(UserFiles.readText(file));
                Json.version(json, VERSION);
                Map<String, String> values = new TreeMap<>();
                Json.child(json, VALUES).asMap().forEach((name, value) -> values.put(name, Json.text(value, name)));
                return values;
            } catch (FacetException e) {
                warn.accept("The saved progress in " + file + " cannot be read, so Play starts without it: "
                        + e.getMessage());
                return Map.of();
            }
        }

        /** Of saves that come faster than the disk takes them, only the last is written. */
        @Override
        public void save(Map<String, String> values) {
            // Workers end with the program, and a game often saves just before it is closed.
            if (!guarded.getAndSet(true)) {
                Runtime.getRuntime().addShutdownHook(new Thread(ProgressFiles.this::flush, "facet-progress"));
            }
            if (unwritten.getAndSet(new TreeMap<>(values)) == null) {
                workers.execute(this::flush);
            }
        }

        synchronized void flush() {
            Map<String, String> values = unwritten.getAndSet(null);
            try {
                if (values != null && values.isEmpty()) {
                    UserFiles.delete(file);
                } else if (values != null) {
                    Files.createDirectories(folder);
                    UserFiles.writeText(file, textOf(values));
                }
            } catch (IOException e) {
                warn.accept("Progress is not being kept: "
                        + FacetException.about(file, e).getMessage());
            } catch (FacetException e) {
                warn.accept("Progress is not being kept: " + e.getMessage());
            }
        }

        private String textOf(Map<String, String> values) {
            JsonObject fields = new JsonObject();
            values.forEach(fields::addProperty);
            JsonObject json = new JsonObject();
            json.addProperty("version", VERSION);
            json.addProperty("document", document.toString());
            json.add(VALUES, fields);
            return Json.print(json);
        }
    }
}
