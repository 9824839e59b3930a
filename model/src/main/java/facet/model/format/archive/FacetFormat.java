package facet.model.format.archive;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.shader.ShaderLinks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The {@code .facet} file: a ZIP of {@code scene.json}, voxels and shaders. One document always gives the same bytes. */
public final class FacetFormat extends NamedFormat implements FileFormat {
    public FacetFormat() {
        super("facet", "Facet document");
    }

    @Override
    public boolean holdsMeshes() {
        return true;
    }

    @Override
    public boolean recognizes(byte[] data) {
        return new String(data, 0, Math.min(data.length, 30 + Archive.SCENE.length()), StandardCharsets.ISO_8859_1)
                .matches("(?s)PK\3\4.{26}scene\\.json");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        Archive archive = Archive.unpack(data, monitor);
        Document document = SceneJson.read(archive, monitor);
        archive.unusedFiles().stream()
                .limit(1)
                .forEach(path -> monitor.warn("the document makes no use of the archive's " + path
                        + ", and saving leaves out all such entries"));
        return document;
    }

    @Override
    public Document prepared(Document document, Path file, Monitor monitor) {
        return document.withShaders(document.shaders().map(shader -> ShaderLinks.stored(shader, file, monitor)));
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        Archive archive = SceneJson.write(document);
        // The reader is the one judge of what opens. A file that it refused would have replaced one that opened.
        FacetException.reading("not saved, since it would not open again", () -> SceneJson.read(archive, Monitor.NONE));
        archive.pack(out, monitor);
    }
}
