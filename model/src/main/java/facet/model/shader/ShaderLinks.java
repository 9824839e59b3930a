package facet.model.shader;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Projects;
import facet.model.base.Settings;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What becomes of shaders' links when their document is saved and opened. */
public final class ShaderLinks {
    /** The part of the settings that lists, for each document, the files outside its project that it may read. */
    public static final String CONSENTS = "consents";

    private ShaderLinks() {}

    /** With the link that a file holds: a relative path within the project, or else a key that names no folder. */
    public static Shader stored(Shader shader, Path document, Monitor monitor) {
        Path folder = UserFiles.folderOf(document);
        return shader.withLink(shader.link().flatMap(link -> {
            if (link.folder().startsWith(Projects.rootOf(folder))) {
                return Optional.of(ShaderLink.unplaced(Path.of(".").resolve(folder.relativize(link.folder()))));
            }
            try {
                return Optional.of(
                        ShaderLink.unplaced(Path.of(privateLinks().keep(link, link.filesOf(shader.code())))));
            } catch (FacetException e) {
                monitor.warn("'" + shader.name() + "' was saved without its link: " + e.getMessage());
                return Optional.empty();
            }
        }));
    }

    /** The reverse of {@link #stored}. */
    public static Shader placed(Shader shader, Path document, Monitor monitor) {
        Path folder = UserFiles.folderOf(document);
        return shader.withLink(shader.link().flatMap(link -> {
            if (link.key().isEmpty()) {
                return Optional.of(link.from(folder));
            }
            String reason = "your settings do not say where its file is";
            try {
                Optional<ShaderLink> found = privateLinks().find(link.key().get(), shader.code(), folder);
                if (found.isPresent()) {
                    return found;
                }
            } catch (FacetException e) {
                reason = e.getMessage();
            }
            monitor.warn("'" + shader.name() + "' was linked to a file outside the document's project, and " + reason
                    + "; the document's copy is used");
            return Optional.empty();
        }));
    }

    /** With what its files hold now, as far as the editor would read them. Where one is gone, the copy stays. */
    public static Shader followed(Shader shader, Path document, Monitor monitor) {
        return shader.link()
                .map(link -> link.permitsAll(shader.code())
                        ? link
                        : link.consentedIfAmong(consentedFor(document), shader.code()))
                .map(link -> shader.withEdited(ShaderReader.refresh(shader.code(), link, name -> true, monitor)))
                .orElse(shader);
    }

    /** @param consents that part of the settings */
    public static List<Path> consentedFor(Path document, JsonObject consents) {
        return Json.items(consents, keyOf(document)).stream()
                .map(file -> new FileType().parse(Json.text(file, CONSENTS)))
                .toList();
    }

    /** A document's field among the consents. */
    public static String keyOf(Path document) {
        return document.toAbsolutePath().normalize().toString();
    }

    private static List<Path> consentedFor(Path document) {
        Path settings = Settings.folder().resolve(Settings.FILE);
        if (!Files.exists(settings)) {
            return List.of();
        }
        try {
            return consentedFor(document, Json.child(Json.parse(UserFiles.readText(settings)), CONSENTS));
        } catch (FacetException damaged) {
            // They consent to nothing, as in the editor, and the file that is passed over gets its own warning.
            return List.of();
        }
    }

    private static PrivateLinks privateLinks() {
        return new PrivateLinks(Settings.folder().resolve("links"));
    }
}
