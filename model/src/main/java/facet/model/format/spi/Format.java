package facet.model.format.spi;

import facet.model.plugin.Extension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of file, whatever it holds. Its errors and warnings need not name the file: its caller does. */
public interface Format extends Extension {
    @Override
    default String id() {
        return extension();
    }

    /** In lower case, without the dot. */
    String extension();

    /** Its own extension first. */
    default List<String> extensions() {
        return extension().equals("json") ? List.of("json", JsonGzip.EXTENSION) : List.of(extension());
    }

    /** What file dialogs call it. */
    String description();

    /** Whether the content plainly belongs to this format. */
    boolean recognizes(byte[] data);

    /** A format whose own extension it is comes before one that only accepts it. */
    static <F extends Format> Optional<F> byExtension(List<F> formats, String extension) {
        return formats.stream()
                .filter(format -> format.extensions().contains(extension))
                .min(Comparator.comparing(format -> !format.extension().equals(extension)));
    }

    /** Several formats are JSON, so those that the file's extension names are asked first. */
    static <F extends Format> Optional<F> byContent(List<F> formats, byte[] data, String extension) {
        return formats.stream()
                .sorted(Comparator.comparing(format -> !format.extensions().contains(extension)))
                .filter(format -> format.recognizes(data))
                .findFirst();
    }

    /** For messages, such as ".glb, .gltf". */
    static String listed(Stream<? extends Format> formats) {
        return formats.flatMap(format -> format.extensions().stream())
                .distinct()
                .collect(Collectors.joining(", .", ".", ""));
    }
}
