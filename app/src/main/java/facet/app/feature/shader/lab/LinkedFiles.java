package facet.app.feature.shader.lab;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.model.base.Lists;
import facet.model.command.look.ShaderCommands;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLink;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Keeps linked shaders and their files alike: it reloads what another program saves, and writes what was typed here. For the UI thread. */
public final class LinkedFiles {
    private final Session session;
    private final Editor editor;
    private final Consents consents;
    private final FileStamps stamps = new FileStamps();
    private final ReadOnlyObjectWrapper<Set<Path>> unwritten = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<Map<String, Path>> blocked = new ReadOnlyObjectWrapper<>(Map.of());
    private Set<FileStamps.Watched> checkedForConsent = Set.of();
    private boolean polling;

    /** Set when another document is opened, whose files must all be compared afresh. */
    private boolean forgetting;

    LinkedFiles(Session session) {
        this.session = session;
        this.editor = session.editor();
        this.consents = new Consents(session.preferences());
        editor.onOpen(() -> {
            consents.recall(session.files().file());
            unwritten.set(Set.of());
            blocked.set(Map.of());
            checkedForConsent = Set.of();
            forgetting = true;
        });
        session.files().onSave(document -> {
            editor.document().shaders().all().stream()
                    .filter(shader -> shader.link()
                            .filter(link -> link.confinedTo().isEmpty())
                            .isPresent())
                    .forEach(consents::give);
            consents.remember(document);
            writeTyped();
        });
    }

    /** The files whose copies were typed in, and have not been written since. */
    public ReadOnlyObjectProperty<Set<Path>> unwrittenProperty() {
        return unwritten.getReadOnlyProperty();
    }

    /** For each shader that waits for consent, by name, one of the files that it may not read. */
    public ReadOnlyObjectProperty<Map<String, Path>> blockedProperty() {
        return blocked.getReadOnlyProperty();
    }

    /** Looks at the files on a worker. The window calls it many times a second while a shader is linked. */
    public void poll() {
        if (polling) {
            return;
        }
        polling = true;
        List<Shader> shaders = editor.document().shaders().all();
        Map<String, List<FileStamps.Watched>> byShader =
                shaders.stream().collect(Collectors.toMap(Shader::name, this::filesOf));
        Set<FileStamps.Watched> all =
                byShader.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        boolean afresh = forgetting;
        boolean sameFiles = all.equals(checkedForConsent)
                && byShader.keySet().containsAll(blocked.get().keySet());
        forgetting = false;
        checkedForConsent = all;
        session.threads().workers().execute(() -> {
            if (afresh) {
                stamps.forget();
            }
            List<FileStamps.Watched> changed = stamps.changed(all);
            Map<String, Path> refused = sameFiles ? Map.of() : refusedOf(byShader);
            session.threads().ui().execute(() -> {
                polling = false;
                if (!sameFiles && !forgetting) {
                    announce(refused);
                }
                // Asking for a turn hands in what is being typed, which should wait for a pause.
                if (!changed.isEmpty()) {
                    editor.afterEdits(() -> changed.forEach(this::reload));
                }
            });
        });
    }

    public void allow(Shader shader) {
        consents.give(shader);
        session.files().file().ifPresent(consents::remember);
        poll();
    }

    /** The line that reads all of a shader's files again. */
    public Invocation reloadLine(Shader shader) {
        Invocation line = ShaderCommands.RELOAD.line().with(ShaderCommands.SHADER, shader.name());
        return consents.linkOf(shader).equals(shader.link()) ? line : line.with(ShaderCommands.OUTSIDE, true);
    }

    /**
     * Only files that were typed in are ever written. A copy may also differ from its file because a reload was
     * undone, and that must not cost what the other program saved.
     */
    public void noteTyped(Shader shader, String file) {
        shader.link()
                .ifPresent(link ->
                        unwritten.set(Set.copyOf(Lists.append(List.copyOf(unwritten.get()), link.pathOf(file)))));
    }

    /** The other shaders that are linked to one of this one's files, each with its own name for that file. */
    Map<String, String> othersHolding(Shader shader, String file) {
        Map<String, String> others = new LinkedHashMap<>();
        allowedLinkOf(shader).map(link -> link.pathOf(file)).ifPresent(path -> {
            for (Shader other : editor.document().shaders().all()) {
                allowedLinkOf(other)
                        .flatMap(link -> other.code().texts().keySet().stream()
                                .filter(name -> link.pathOf(name).equals(path))
                                .findFirst())
                        .ifPresent(name -> others.put(other.name(), name));
            }
        });
        others.remove(shader.name());
        return others;
    }

    private Optional<ShaderLink> allowedLinkOf(Shader shader) {
        return shader.link().filter(link -> !blocked.get().containsKey(shader.name()));
    }

    public void writeTyped() {
        editor.afterEdits(() -> {
            for (Shader shader : editor.document().shaders().all()) {
                filesOf(shader).stream()
                        .filter(file -> unwritten.get().contains(file.link().pathOf(file.name())))
                        .forEach(file -> shader.code().file(file.name()).ifPresent(copy -> write(file, copy.text())));
            }
        });
    }

    private void write(FileStamps.Watched file, String text) {
        Path path = file.link().pathOf(file.name());
        settle(path);
        session.jobs()
                .start(
                        "Writing " + path.getFileName(),
                        monitor -> {
                            stamps.write(file, text);
                            return path;
                        },
                        written -> written.ifPresentOrElse(
                                done -> session.log().info("Saved " + done),
                                () -> unwritten.set(Set.copyOf(Lists.append(List.copyOf(unwritten.get()), path)))));
    }

    private void settle(Path path) {
        unwritten.set(
                unwritten.get().stream().filter(other -> !other.equals(path)).collect(Collectors.toUnmodifiableSet()));
    }

    private void reload(FileStamps.Watched file) {
        Path path = file.link().pathOf(file.name());
        for (Shader shader : editor.document().shaders().all()) {
            if (filesOf(shader).contains(file)) {
                editor.run(reloadLine(shader).with(ShaderCommands.PART, file.name()));
                editor.afterEdits(() -> {
                    boolean replaced = editor.document()
                            .shaders()
                            .find(shader.name())
                            .filter(now -> !now.code().equals(shader.code()))
                            .isPresent();
                    if (replaced && unwritten.get().contains(path)) {
                        session.log()
                                .warn(
                                        path.getFileName()
                                                + " changed on disk and replaced what was typed here; Edit › Undo brings that back");
                    } else if (replaced) {
                        session.log().info("Reloaded " + path.getFileName());
                    }
                    settle(path);
                });
            }
        }
    }

    private void announce(Map<String, Path> refused) {
        refused.forEach((shader, file) -> {
            if (!blocked.get().containsKey(shader)) {
                session.log()
                        .warn(
                                "'" + shader + "' links to " + file
                                        + ", outside the document's project. Its copy is used until you allow that in the Shaders panel");
            }
        });
        blocked.set(refused);
    }

    private static Map<String, Path> refusedOf(Map<String, List<FileStamps.Watched>> byShader) {
        Map<String, Path> refused = new HashMap<>();
        byShader.forEach((shader, files) -> files.stream()
                .filter(file -> !file.link().permits(file.name()))
                .findFirst()
                .ifPresent(file -> refused.put(shader, file.link().pathOf(file.name()))));
        return refused;
    }

    private List<FileStamps.Watched> filesOf(Shader shader) {
        return consents.linkOf(shader).stream()
                .flatMap(link -> shader.reflection().files().stream()
                        .map(name -> new FileStamps.Watched(link, shader.code().main(), name)))
                .toList();
    }
}
