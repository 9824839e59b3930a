package facet.model.format;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.archive.FacetFormat;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.Format;
import facet.model.format.spi.JsonGzip;
import facet.model.plugin.Plugins;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLinks;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The list of file formats. Dialogs, drag and drop and the command line read it. */
public final class Formats {
    /** The format that holds everything. */
    public static final FileFormat NATIVE = new FacetFormat();

    /** Reads the data in the format that was found for it. */
    private interface Reading {
        Document read(FileFormat format, byte[] data, Monitor monitor);
    }

    private Formats() {}

    /** All can be read, and those that say so can be {@linkplain FileFormat#writes written}. */
    public static List<FileFormat> all() {
        return Plugins.registry().all(FileFormat.class);
    }

    /** Those that write triangles. */
    public static List<MeshFormat> meshes() {
        return all().stream()
                .filter(MeshFormat.class::isInstance)
                .map(MeshFormat.class::cast)
                .toList();
    }

    /** Reads a file by its content where that is plain, and else by its extension. Linked shaders are read afresh. */
    public static Document read(Path file, Monitor monitor) {
        return read(file, "", monitor);
    }

    /** @param variant one of the format's {@link FileFormat#variants}; any other name is passed over */
    public static Document read(Path file, String variant, Monitor monitor) {
        return read(file, variant, OptionalInt.empty(), monitor);
    }

    /** @param resolution how many cells the longest side has, if the file is a point cloud */
    public static Document read(Path file, String variant, OptionalInt resolution, Monitor monitor) {
        return withShaders(
                readAsSaved(file, variant, resolution, monitor),
                shader -> ShaderLinks.followed(shader, file, monitor.about(file)));
    }

    /** With the document's own copies of linked shaders. The editor reloads them as steps that can be undone. */
    public static Document readAsSaved(Path file, String variant, Monitor monitor) {
        return readAsSaved(file, variant, OptionalInt.empty(), monitor);
    }

    private static Document readAsSaved(Path file, String variant, OptionalInt resolution, Monitor monitor) {
        return load(
                file,
                monitor,
                (format, data, named) ->
                        format.variants().getOrDefault(variant, format).readPoints(data, file, resolution, named));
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

    /** Writes a file in the format of its extension, by the document's export settings if they are for that format. On any failure the file stays as it was. */
    public static void write(Document document, Path file, Monitor monitor) {
        if (forWriting(file).equals(NATIVE)) {
            NATIVE.save(document, file, monitor);
        } else {
            new ModelExport(document, ExportSettings.forFile(document, file)).write(file, monitor);
        }
    }

    /** The same in a given format, such as one of the {@link FileFormat#variants} of the extension's. */
    public static void write(Document document, Path file, FileFormat format, Monitor monitor) {
        format.save(document, file, monitor);
    }

    /** The same for a mesh file, with choices in place of its format's defaults. */
    public static void write(Document document, Path file, MeshOptions options, Monitor monitor) {
        meshByName(file)
                .orElseThrow(() -> new FacetException(
                        file + ": not a kind of mesh that Facet writes (" + Format.listed(meshes().stream()) + ")"))
                .save(document, file, options, monitor);
    }

    /** Throws unless {@link #write} knows the file's extension. */
    public static void checkWritable(Path file) {
        forWriting(file);
    }

    public static FileFormat forWriting(Path file) {
        Stream<FileFormat> meshesLast =
                all().stream().filter(FileFormat::writes).sorted(Comparator.comparing(MeshFormat.class::isInstance));
        return byName(file)
                .filter(FileFormat::writes)
                .orElseThrow(() -> new FacetException(
                        file + ": not a kind of file that Facet writes (" + Format.listed(meshesLast) + ")"));
    }

    public static Optional<FileFormat> byExtension(String extension) {
        return Format.byExtension(all(), extension);
    }

    /** By the file's extension, which may have two parts. */
    public static Optional<FileFormat> byName(Path file) {
        return byExtension(extensionOf(file));
    }

    public static Optional<MeshFormat> meshByName(Path file) {
        return Format.byExtension(meshes(), extensionOf(file));
    }

    /** Whether its name is that of a mesh format, such as glTF or OBJ. */
    public static boolean isMeshFile(Path file) {
        return byName(file).filter(SourceFormat.class::isInstance).isPresent();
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
                            "not a kind of file that Facet opens (" + Format.listed(all().stream()) + ")"));
            ProtectedFiles.identify(file, format.extension());
            Monitor named = monitor.about(file);
            return withShaders(reading.read(format, data, named), shader -> ShaderLinks.placed(shader, file, named));
        });
    }

    private static Optional<FileFormat> byContent(byte[] data, Path file) {
        return Format.byContent(all(), data, extensionOf(file));
    }

    private static Document withShaders(Document document, UnaryOperator<Shader> change) {
        return document.withShaders(document.shaders().map(change));
    }
}
