package facet.model.format;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.voxelize.Voxelizer;
import facet.model.format.archive.FacetFormat;
import facet.model.format.mesh.MeshExport;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.ExportLosses;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.JsonGzip;
import facet.model.plugin.Plugins;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLinks;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The list of file formats. Dialogs, drag and drop and the command line read it. */
public final class Formats {
    /** The format that holds everything. */
    public static final FileFormat NATIVE = new FacetFormat();

    /** Reads the data in the format that was found for it. */
    private interface Reading {
        Document read(FileFormat format, byte[] data, Monitor monitor);
    }

    private Formats() {}

    /** All that can be read. Meshes are written as a {@link MeshFormat}, and the rest by those that {@link FileFormat#writes}. */
    public static List<FileFormat> all() {
        return Plugins.registry().all(FileFormat.class);
    }

    /** Reads a file by its content where that is plain, and else by its extension. Linked shaders are read afresh. */
    public static Document read(Path file, Monitor monitor) {
        return read(file, "", monitor);
    }

    /** @param variant one of the format's {@link FileFormat#variants}; any other name is passed over */
    public static Document read(Path file, String variant, Monitor monitor) {
        return withShaders(
                readAsSaved(file, variant, monitor), shader -> ShaderLinks.followed(shader, file, monitor.about(file)));
    }

    /** With the document's own copies of linked shaders. The editor reloads them as steps that can be undone. */
    public static Document readAsSaved(Path file, String variant, Monitor monitor) {
        return load(
                file,
                monitor,
                (format, data, named) ->
                        format.variants().getOrDefault(variant, format).read(data, file, named));
    }

    /** @param uvSet the texture coordinates to take, counted from 0, in a format that can have several */
    public static Document readWithUvSet(Path file, int uvSet, Monitor monitor) {
        return load(
                file,
                monitor,
                (format, data, named) -> format instanceof SourceFormat meshes
                        ? meshes.read(data, file, uvSet, named)
                        : format.read(data, file, named));
    }

    /** Writes a file in the format of its extension. On any failure the file stays as it was. */
    public static void write(Document document, Path file, Monitor monitor) {
        Optional<MeshFormat> mesh = MeshFormat.of(file);
        if (mesh.isPresent()) {
            MeshExport.write(document, file, mesh.get().defaultsFor(document), monitor);
            return;
        }
        write(document, file, forWriting(file), monitor);
    }

    /** The same in a given format, such as one of the {@link FileFormat#variants} of the extension's. */
    public static void write(Document document, Path file, FileFormat format, Monitor monitor) {
        Monitor named = monitor.about(file);
        ProtectedFiles.editInPlace(file, format.extension());
        UserFiles.write(
                file,
                JsonGzip.packed(
                        out -> {
                            try {
                                if (!(format instanceof FacetFormat)) {
                                    Set<String> kept = format.holds(document);
                                    ExportLosses.warn(document, kept, named);
                                    if (!kept.contains(Keys.FIELD)) {
                                        ExportLosses.warnOfKeys(document, named);
                                    }
                                }
                                Document held = format.holdsMeshes() ? document : forVoxelFormat(document, named);
                                format.write(
                                        format instanceof FacetFormat
                                                ? withShaders(held, shader -> ShaderLinks.stored(shader, file, named))
                                                : held,
                                        out,
                                        file,
                                        named);
                            } catch (FacetException e) {
                                throw e.at(file);
                            }
                        },
                        file));
    }

    /** Throws unless {@link #write} knows the file's extension. */
    public static void checkWritable(Path file) {
        if (MeshFormat.of(file).isEmpty()) {
            forWriting(file);
        }
    }

    public static FileFormat forWriting(Path file) {
        return byName(file)
                .filter(FileFormat::writes)
                .orElseThrow(() -> new FacetException(file + ": not a kind of file that Facet writes ("
                        + extensions(FileFormat::writes) + ", " + MeshFormat.extensions(any -> true) + ")"));
    }

    public static Optional<FileFormat> byExtension(String extension) {
        return all().stream()
                .filter(format -> extensionsOf(format).contains(extension))
                .findFirst();
    }

    /** By the file's extension, which may have two parts. */
    public static Optional<FileFormat> byName(Path file) {
        return byExtension(extensionOf(file));
    }

    /** Whether its name is that of glTF, Collada, OBJ, PLY or STL. */
    public static boolean isMeshFile(Path file) {
        return byName(file).filter(SourceFormat.class::isInstance).isPresent();
    }

    /** Its own extension first. */
    public static List<String> extensionsOf(FileFormat format) {
        return format.extension().equals("json") ? List.of("json", JsonGzip.EXTENSION) : List.of(format.extension());
    }

    /** As {@link UserFiles#extension}, but {@code .json.gz} is one extension. */
    public static String extensionOf(Path file) {
        return JsonGzip.names(file) ? JsonGzip.EXTENSION : UserFiles.extension(file);
    }

    /** The file's name without its {@link #extensionOf extension}. */
    public static String stemOf(Path file) {
        return JsonGzip.names(file) ? UserFiles.stem(Path.of(UserFiles.stem(file))) : UserFiles.stem(file);
    }

    /** Whether some format knows a file by its content. It reads the whole file. */
    public static boolean recognizes(Path file) {
        return UserFiles.parse(
                file, data -> byContent(JsonGzip.unpacked(data, file), file).isPresent());
    }

    private static Document load(Path file, Monitor monitor, Reading reading) {
        return UserFiles.parse(file, stored -> {
            byte[] data = JsonGzip.unpacked(stored, file);
            if (data.length == 0) {
                throw new FacetException("the file is empty");
            }
            FileFormat format = byContent(data, file)
                    .or(() -> byName(file))
                    .orElseThrow(() -> new FacetException(
                            "not a kind of file that Facet opens (" + extensions(any -> true) + ")"));
            ProtectedFiles.identify(file, format.extension());
            Monitor named = monitor.about(file);
            return withShaders(reading.read(format, data, named), shader -> ShaderLinks.placed(shader, file, named));
        });
    }

    /** Several formats are JSON, so those that the extension names are asked first. */
    private static Optional<FileFormat> byContent(byte[] data, Path file) {
        return all().stream()
                .sorted(Comparator.comparing(format -> !extensionsOf(format).contains(extensionOf(file))))
                .filter(format -> format.recognizes(data))
                .findFirst();
    }

    private static Document forVoxelFormat(Document document, Monitor monitor) {

        if (document.allNodes().anyMatch(node -> node.camera().isPresent())) {
            monitor.warn("the camera objects were left out; a .facet file keeps them");
        }
        return Voxelizer.forVoxelFormat(document, OptionalInt.empty(), monitor);
    }

    private static Document withShaders(Document document, UnaryOperator<Shader> change) {
        return document.withShaders(document.shaders().map(change));
    }

    private static String extensions(Predicate<FileFormat> wanted) {
        return all().stream()
                .filter(wanted)
                .flatMap(format -> extensionsOf(format).stream())
                .distinct()
                .map(extension -> "." + extension)
                .collect(Collectors.joining(", "));
    }
}
