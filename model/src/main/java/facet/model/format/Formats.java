package facet.model.format;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.archive.FacetFormat;
import facet.model.format.binvox.BinvoxFormat;
import facet.model.format.boxel.BoxelFormat;
import facet.model.format.goxel.GoxelFormat;
import facet.model.format.mesh.MeshExport;
import facet.model.format.mesh.MeshFormat;
import facet.model.format.picture.PngFormat;
import facet.model.format.qubicle.QubicleFormat;
import facet.model.format.spi.FileFormat;
import facet.model.format.sponge.SpongeFormat;
import facet.model.format.vox.VoxFormat;
import facet.model.format.webg.WebgFormats;
import facet.model.lab.Link;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The list of file formats. Dialogs, drag and drop and the command line read it. */
public final class Formats {
    /** The format that holds everything. */
    public static final FileFormat NATIVE = new FacetFormat();

    public static final List<FileFormat> ALL = Lists.concat(
            List.of(
                    NATIVE,
                    new VoxFormat(),
                    new QubicleFormat(),
                    new GoxelFormat(),
                    new BinvoxFormat(),
                    new SpongeFormat(2),
                    new BoxelFormat(),
                    new PngFormat(Optional.empty())),
            WebgFormats.ALL);

    private Formats() {}

    /** Reads a file by its content where that is plain, and else by its extension. */
    public static Document read(Path file, Monitor monitor) {
        return read(file, "", monitor);
    }

    /** @param variant one of the format's {@link FileFormat#variants}; any other name is passed over */
    public static Document read(Path file, String variant, Monitor monitor) {
        byte[] data = UserFiles.read(file);
        try {
            if (data.length == 0) {
                throw new FacetException("the file is empty");
            }
            if (ALL.stream().noneMatch(each -> each.recognizes(data))) {
                MeshFormat.refuseToOpen(data, file);
            }
            FileFormat format = ALL.stream()
                    .filter(each -> each.recognizes(data))
                    .findFirst()
                    .or(() -> byExtension(UserFiles.extension(file)))
                    .orElseThrow(
                            () -> new FacetException("not a kind of file that Facet opens (" + extensions() + ")"));
            return withLinks(
                    format.variants().getOrDefault(variant, format).read(data, file, monitor.about(file)),
                    link -> link.from(UserFiles.folderOf(file)));
        } catch (FacetException e) {
            throw e.at(file);
        }
    }

    /** Writes a file in the format of its extension. On any failure the file stays as it was. */
    public static void write(Document document, Path file, Monitor monitor) {
        Optional<MeshFormat> mesh = MeshFormat.of(file);
        if (mesh.isPresent()) {
            MeshExport.write(document, file, mesh.get().defaults(), monitor);
            return;
        }
        write(document, file, forWriting(file), monitor);
    }

    /** The same in a given format, such as one of the {@link FileFormat#variants} of the extension's. */
    public static void write(Document document, Path file, FileFormat format, Monitor monitor) {
        UserFiles.write(file, out -> {
            try {
                format.write(
                        withLinks(document, link -> link.storedIn(UserFiles.folderOf(file))), out, monitor.about(file));
            } catch (FacetException e) {
                throw e.at(file);
            }
        });
    }

    /** Throws unless {@link #write} knows the file's extension. */
    public static void checkWritable(Path file) {
        if (MeshFormat.of(file).isEmpty()) {
            forWriting(file);
        }
    }

    public static FileFormat forWriting(Path file) {
        return byExtension(UserFiles.extension(file))
                .orElseThrow(() -> new FacetException(file + ": not a kind of file that Facet writes (" + extensions()
                        + ", " + MeshFormat.extensions(any -> true) + ")"));
    }

    public static Optional<FileFormat> byExtension(String extension) {
        return ALL.stream()
                .filter(format -> format.extension().equals(extension))
                .findFirst();
    }

    private static Document withLinks(Document document, UnaryOperator<Link> change) {
        return document.withShaders(
                document.shaders().map(shader -> shader.withLink(shader.link().map(change))));
    }

    private static String extensions() {
        return ALL.stream().map(format -> "." + format.extension()).collect(Collectors.joining(", "));
    }
}
