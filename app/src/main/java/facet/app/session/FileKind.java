package facet.app.session;

import facet.model.base.Picture;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.format.spi.Format;
import java.util.List;

/**
 * A line of a file dialog's filter.
 *
 * @param extensions in lower case, without dots
 */
public record FileKind(String description, List<String> extensions) {
    /** All that can be opened, with Facet's own first. */
    public static final List<FileKind> DOCUMENTS =
            Formats.all().stream().map(FileKind::of).toList();

    /** What Export writes. */
    static final List<FileKind> MODELS =
            ExportForm.formats().stream().map(FileKind::of).toList();

    public static final List<FileKind> PALETTES =
            PaletteFormats.all().stream().map(FileKind::of).toList();
    public static final List<FileKind> PICTURES = List.of(of("PNG picture", "png"));
    public static final List<FileKind> LOOKS = List.of(of("Facet look", "json"));
    public static final List<FileKind> SCRIPTS = List.of(of("Facet script", "txt"));

    public static final List<FileKind> SHADERS =
            List.of(new FileKind("GLSL or Shadertoy shader", List.of("frag", "glsl")), of("ISF shader", "fs"));
    public static final List<FileKind> TEXTURES = List.of(new FileKind("Picture", Picture.EXTENSIONS));

    public static FileKind of(String description, String extension) {
        return new FileKind(description + " (." + extension + ")", List.of(extension));
    }

    static FileKind of(Format format) {
        return new FileKind(format.description() + " (." + format.extension() + ")", format.extensions());
    }
}
