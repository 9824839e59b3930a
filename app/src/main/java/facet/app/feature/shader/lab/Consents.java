package facet.app.feature.shader.lab;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.app.session.Preferences;
import facet.model.base.Json;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLink;
import facet.model.shader.ShaderLinks;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The files outside a document's project that the user has let it read. They are remembered for that document's path. */
final class Consents {
    private static final String PART = ShaderLinks.CONSENTS;
    private static final int DOCUMENTS_KEPT = 200;

    private final Preferences preferences;
    private final Set<Path> files = new HashSet<>();

    Consents(Preferences preferences) {
        this.preferences = preferences;
    }

    /** Another document is open. */
    void recall(Optional<Path> document) {
        files.clear();
        document.flatMap(path -> preferences.get(PART, json -> ShaderLinks.consentedFor(path, json)))
                .ifPresent(files::addAll);
    }

    /** For every file that the shader names now. One that it names later needs consent of its own. */
    void give(Shader shader) {
        shader.link().ifPresent(link -> files.addAll(link.filesOf(shader.code())));
    }

    /** The shader's link, unconfined if the user has consented to all that it names. */
    Optional<ShaderLink> linkOf(Shader shader) {
        return shader.link().map(link -> link.consentedIfAmong(files, shader.code()));
    }

    void remember(Path document) {
        if (!files.isEmpty()) {
            JsonObject all = preferences.get(PART, JsonObject::deepCopy).orElseGet(JsonObject::new);
            all.remove(ShaderLinks.keyOf(document));
            all.add(
                    ShaderLinks.keyOf(document),
                    Json.array(new TreeSet<>(files), file -> new JsonPrimitive(file.toString())));
            List.copyOf(all.keySet())
                    .subList(0, Math.max(0, all.size() - DOCUMENTS_KEPT))
                    .forEach(all::remove);
            preferences.put(PART, all);
        }
    }
}
