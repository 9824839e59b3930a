package facet.model.command.catalogue;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.command.look.LookCommands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.CopyCommands;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.PlaceCommand;
import facet.model.command.scene.Placing;
import facet.model.document.Document;
import facet.model.document.Looks;
import facet.model.document.arrange.Excerpt;
import facet.model.document.arrange.TransformTargets;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.look.SavedLook;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model, a material shader or a look on disk.
 *
 * @param stamp its time and size, so that a changed file is another item
 */
public record FileItem(Category shelf, Path file, String stamp) implements CatalogueItem {
    /** How many levels of folders are looked into. */
    private static final int DEPTH = 3;

    private static final int MOST = 5000;
    private static final Pattern LOOK_FIELD = Pattern.compile("\"look\"\\s*:\\s*\\{");

    /**
     * The items of a folder and of those within it, by name. Pictures come last, since most are textures.
     *
     * @param modelExtensions in lower case, without dots
     * @throws FacetException if the folder cannot be read
     */
    public static List<CatalogueItem> allIn(Path folder, Set<String> modelExtensions, Monitor monitor) {
        if (!Files.isDirectory(folder)) {
            throw new FacetException(folder + ": there is no such folder");
        }
        List<FileItem> found = new ArrayList<>();
        collect(folder, DEPTH, modelExtensions, found, monitor);
        if (found.size() >= MOST) {
            monitor.warn(folder + ": only the first 5,000 files are listed");
        }
        found.sort(Comparator.comparing(
                        (FileItem item) -> UserFiles.extension(item.file).equals("png"))
                .thenComparing(FileItem::title, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(FileItem::file));
        return List.copyOf(found);
    }

    /** Writes objects to a new file of a folder, which is named for them, and returns that. */
    public static Path write(TransformTargets objects, Path folder, Monitor monitor) {
        String wanted =
                objects.lead().name().replaceAll("[^\\p{L}\\p{N} _-]", "_").strip();
        Function<String, Path> fileOf = stem -> folder.resolve(stem + ".facet");
        Path file = fileOf.apply(Labels.unused(wanted, stem -> Files.exists(fileOf.apply(stem))));
        Formats.write(Excerpt.of(objects, monitor), file, monitor);
        return file;
    }

    @Override
    public String title() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String name() {
        return UserFiles.stem(file);
    }

    @Override
    public String about() {
        return file.toString();
    }

    @Override
    public Document preview(Monitor monitor) {
        if (shelf == Category.LOOKS) {
            return Looks.apply(PreviewScenes.YARD, SavedLook.read(file, monitor));
        }
        if (shelf == Category.MATERIALS) {
            ShaderRole role =
                    Shader.ofFile(title(), file, Optional.empty(), monitor).role();
            if (role != ShaderRole.MATERIAL) {
                throw new FacetException(file + ": not a material; add this "
                        + role.name().toLowerCase(Locale.ROOT) + " from the Shaders menu");
            }
            return PreviewScenes.showing(this, PreviewScenes.STEPS, monitor).withTime(1.3);
        }
        // As it will be once placed: without the file's own look, shaders and view.
        return PreviewScenes.showing(this, Document.EMPTY, monitor);
    }

    @Override
    public List<Invocation> lines(Document document, Spot spot) {
        return switch (shelf) {
            case MODELS, SCENE ->
                List.of(Placing.addTo(
                        PlaceCommand.PLACE
                                .line()
                                .with(ImportCommands.FILE, file)
                                .with(PlaceCommand.MESH_SCALE, spot.meshScale()),
                        spot.placing()));
            case LOOKS -> List.of(LookCommands.LOAD.line().with(LookCommands.FILE, file));
            case MATERIALS -> shaderLines(document, spot);
        };
    }

    @Override
    public Invocation replacing(double meshScale) {
        return CopyCommands.REPLACE.line().with(CopyCommands.FILE, file).with(PlaceCommand.MESH_SCALE, meshScale);
    }

    /** A shader that is linked to the file already is used again. */
    private List<Invocation> shaderLines(Document document, Spot spot) {
        Predicate<Shader> linkedHere = shader ->
                shader.link().map(link -> link.pathOf(shader.code().main())).equals(Optional.of(file));
        Invocation add = ShaderCommands.ADD.line().with(ShaderCommands.FILE, file);
        return PreviewScenes.wearing(document, spot, linkedHere, add, UserFiles.stem(file));
    }

    private static void collect(
            Path folder, int depth, Set<String> modelExtensions, List<FileItem> found, Monitor monitor) {
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.filter(
                            each -> !String.valueOf(each.getFileName()).startsWith("."))
                    .sorted()
                    .toList()) {
                if (found.size() >= MOST) {
                    return;
                }
                if (depth > 1 && Files.isDirectory(file)) {
                    collect(file, depth - 1, modelExtensions, found, monitor);
                } else if (Files.isRegularFile(file)) {
                    Optional<Category> shelf = shelfOf(file, modelExtensions);
                    if (shelf.isPresent()) {
                        found.add(new FileItem(
                                shelf.get(),
                                file.toAbsolutePath().normalize(),
                                Files.getLastModifiedTime(file) + " " + Files.size(file)));
                    }
                }
            }
        } catch (IOException e) {
            monitor.warn(FacetException.describe(FacetException.about(folder, e)));
        }
    }

    private static Optional<Category> shelfOf(Path file, Set<String> modelExtensions) {
        String extension = UserFiles.extension(file);
        if (extension.equals("frag")) {
            return Optional.of(Category.MATERIALS);
        }
        if (extension.equals("json") && startsAsLook(file)) {
            return Optional.of(Category.LOOKS);
        }
        return Optional.of(Category.MODELS)
                .filter(any -> modelExtensions.stream()
                        .anyMatch(known -> String.valueOf(file.getFileName())
                                .toLowerCase(Locale.ROOT)
                                .endsWith("." + known)));
    }

    /** A file that cannot be read counts as a model, whose tile then says what is wrong. */
    private static boolean startsAsLook(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return LOOK_FIELD.matcher(Texts.decode(in.readNBytes(4096))).find();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
