package facet.app.cli;

import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.Looks;
import facet.model.document.ParamPaths;
import facet.model.look.Engine;
import facet.model.look.SavedLook;
import facet.model.param.FileType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a document's look and then any parameter. */
final class LookOptions {
    @Option(
            names = "--look",
            paramLabel = "FILE.json",
            description = "A saved look, or studio, soft, daylight, sunset, night, toon or neon.")
    private @Nullable String look;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "traced or raster; short for --set render.engine=ENGINE.")
    private Engine.@Nullable Kind engine;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Any parameter, in place of its keys; repeatable. 'facet params' lists them.")
    private List<String> settings = new ArrayList<>();

    Document applyTo(Document document, Subcommand command) {
        List<String> chosen = engine == null
                ? List.of()
                : List.of("render.engine=" + Engine.KIND.type().format(engine));
        return set(
                look == null ? document : withLook(document, look, command), Lists.concat(chosen, settings), command);
    }

    /** @param settings the values of {@code --set} */
    static Document set(Document document, List<String> settings, Subcommand command) {
        Document result = document;
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw command.wrongUsage("--set takes PATH=VALUE, not '" + setting + "'");
            }
            String path = setting.substring(0, equals);
            result = ParamPaths.set(withoutKeys(result, path), path, setting.substring(equals + 1));
        }
        return result;
    }

    /** Sets the view's parameters again, after {@link #applyTo} has checked them. */
    Document applyViewTo(Document document) {
        Document result = document;
        for (String setting : settings) {
            if (setting.startsWith(Viewpoint.SCHEMA.id() + ".")) {
                String[] parts = setting.split("=", 2);
                result = ParamPaths.set(result, parts[0], parts[1]);
            }
        }
        return result;
    }

    /** A value that is set holds for the whole render. */
    private static Document withoutKeys(Document document, String path) {
        Document result = document.withTimeline(
                document.timeline().withKeys(document.timeline().keys().without(path)));
        return result.changingNodes(Keyframes.movingNodes(result), node -> {
            String start = ParamPaths.node(document, node).path() + ".";
            return path.startsWith(start)
                    ? Keys.of(node).without(path.substring(start.length())).on(node)
                    : node;
        });
    }

    private static Document withLook(Document document, String name, Subcommand command) {
        Path file = new FileType().parse(name);
        if (!name.matches("\\p{Alpha}+") || Files.isRegularFile(file)) {
            return Looks.apply(document, SavedLook.read(file, command.cli().monitor()));
        }
        String stock = name.toLowerCase(Locale.ROOT);
        if (!SavedLook.STOCK.contains(stock)) {
            throw Suggestions.unknown("look", name, SavedLook.STOCK);
        }
        return Looks.applyStock(document, stock);
    }
}
