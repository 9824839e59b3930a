package facet.render.export;

import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a film is written as. */
public enum FilmKind {
    PNG("PNG sequence"),
    EXR("OpenEXR sequence"),
    GIF("Animated GIF"),
    MP4("MP4 video");

    private final String title;

    FilmKind(String title) {
        this.title = title;
    }

    /** By the extension. */
    public static Optional<FilmKind> of(Path file) {
        return Arrays.stream(values())
                .filter(kind -> kind.extension().equals(UserFiles.extension(file)))
                .findFirst();
    }

    /** Whether each frame is a file. */
    public boolean isSequence() {
        return this == PNG || this == EXR;
    }

    public String title() {
        return title;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
