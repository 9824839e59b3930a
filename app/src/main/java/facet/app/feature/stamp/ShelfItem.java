package facet.app.feature.stamp;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.stamp.StampSources;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.stamp.Stamp;
import facet.model.history.History;
import facet.model.param.NamesType;
import facet.model.param.Param;
import facet.model.shader.Gallery;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that can be stamped or scattered.
 *
 * @param name that of the object or the generator, or the file's path
 */
record ShelfItem(Kind kind, String name) {
    static final ShelfItem COPY = new ShelfItem(Kind.COPY, "");

    private static final NamesType NAMES = new NamesType();

    /** Where an item comes from. */
    enum Kind {
        COPY,
        OBJECT,
        GENERATOR,
        FILE
    }

    /** The option in which a tool keeps what is chosen on the shelf. */
    static Param<List<String>> option(ShelfItem... chosen) {
        return Param.of(
                "items", NAMES, Arrays.stream(chosen).map(ShelfItem::text).toList());
    }

    static ShelfItem parse(String text) {
        String[] parts = text.split(":", 2);
        return new ShelfItem(Kind.valueOf(parts[0]), parts[1]);
    }

    static ShelfItem generator(String name) {
        return new ShelfItem(Kind.GENERATOR, name);
    }

    String text() {
        return kind + ":" + name;
    }

    String title() {
        return switch (kind) {
            case COPY -> "Copied";
            case FILE -> UserFiles.stem(Path.of(name));
            case OBJECT, GENERATOR -> name;
        };
    }

    String about() {
        return switch (kind) {
            case COPY -> "The voxels that were last copied";
            case OBJECT -> name + ", an object of the scene";
            case GENERATOR -> name + ", a generator";
            case FILE -> name;
        };
    }

    /** Whether it is still there. A file is not looked for, since that waits for the disk. */
    boolean isIn(History history) {
        Document document = history.document();
        return switch (kind) {
            case COPY -> history.clipboard().startsWith(ClipboardCommands.MARK);
            case OBJECT -> NodeNames.of(document).containsKey(name);
            case GENERATOR -> generatorsOf(document).contains(this);
            case FILE -> true;
        };
    }

    /** The document's own, then those of the gallery that they do not replace. */
    static List<ShelfItem> generatorsOf(Document document) {
        return Stream.concat(
                        document.shaders().of(ShaderRole.GENERATOR).stream().map(Shader::name),
                        Gallery.ALL.stream()
                                .filter(item -> item.role() == ShaderRole.GENERATOR && !item.isTemplate())
                                .map(Gallery.Item::title)
                                .filter(title -> document.shaders().find(title).isEmpty()))
                .map(ShelfItem::generator)
                .toList();
    }

    /** For a worker.
     *
     * @param size the longest side of a generator or of a file of meshes, in cells
     */
    Stamp stamp(History history, int size, Monitor monitor) {
        Document document = history.document();
        return switch (kind) {
            case COPY -> StampSources.ofClip(document, history.clipboard(), monitor);
            case OBJECT -> StampSources.ofObject(document, name, monitor);
            case FILE -> StampSources.ofFile(document, Path.of(name), size, monitor);
            case GENERATOR ->
                StampSources.ofGenerator(
                        document,
                        StampSources.resized(StampSources.asPiece(StampSources.generator(document, name)), size),
                        monitor);
        };
    }
}
