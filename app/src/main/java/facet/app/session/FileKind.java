package facet.app.session;

import facet.model.format.Formats;
import facet.model.format.swatch.PaletteFormats;
import java.util.List;

/**
 * A line of a file dialog's filter.
 *
 * @param extensions in lower case, without dots
 */
public record FileKind(String description, List<String> extensions) {
    public static final List<FileKind> DOCUMENTS = Formats.ALL.stream()
            .map(format -> of(format.description(), format.extension()))
            .toList();
    public static final List<FileKind> PALETTES = PaletteFormats.ALL.stream()
            .map(format -> of(format.description(), format.extension()))
            .toList();
    public static final List<FileKind> PICTURES = List.of(of("PNG picture", "png"));
    public static final List<FileKind> LOOKS = List.of(of("Facet look", "json"));
    public static final List<FileKind> SCRIPTS = List.of(of("Facet script", "txt"));

    public static final List<FileKind> SHADERS =
            List.of(new FileKind("GLSL or Shadertoy shader", List.of("frag", "glsl")), of("ISF shader", "fs"));
    public static final List<FileKind> TEXTURES =
            List.of(new FileKind("Picture", List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff")));

    static FileKind of(String description, String extension) {
        return new FileKind(description + " (." + extension + ")", List.of(extension));
    }
}
