package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files that a model names, such as its buffers and textures. A model may be someone else's, so it reaches only
 * plain files in its own folder or below it.
 */
public final class Sidecars {
    /** A scheme of two letters or more, as one letter is a drive; or a network share. */
    private static final Pattern REMOTE = Pattern.compile("^(\\p{Alpha}[\\p{Alnum}+.-]+:|//)");

    private static final Pattern LOCAL_URL = Pattern.compile("(?i)^file:(//(localhost)?(?=/|\\p{Alpha}:))?");
    private static final int SHOWN_LENGTH = 120;

    /** The system property that names a further folder which models may reach. */
    private static final String ASSETS = "facet.assets";

    private Sidecars() {}

    /**
     * Looks where the reference points, and then for its name beside the model and in a textures folder, since many
     * files hold paths from their makers' computers. Letter case, backslashes and percent escapes do not matter.
     *
     * @param reference a path or a data URI
     * @throws FacetException naming the reference
     */
    public static byte[] read(Path model, String reference) {
        if (isEmbedded(reference)) {
            try {
                return Base64.getMimeDecoder().decode(unescaped(reference.substring(reference.indexOf(',') + 1)));
            } catch (IllegalArgumentException e) {
                throw new FacetException("data within the file is damaged", e);
            }
        }
        return UserFiles.read(find(model, reference, UserFiles.folderOf(model)));
    }

    /**
     * The file that {@link #read} would open.
     *
     * @param within the folder that it must lie in
     */
    public static Path find(Path model, String reference, Path within) {
        String path = LOCAL_URL.matcher(reference.strip().replace('\\', '/')).replaceFirst("");
        List<String> spellings = List.of(unescaped(path).replace('\\', '/'), path);
        if (spellings.stream().anyMatch(each -> REMOTE.matcher(each).find())) {
            throw new FacetException(shown(reference) + " is an address, and Facet fetches nothing");
        }
        List<Path> found = spellings.stream()
                .flatMap(each -> Stream.of(each, lastPart(each), "textures/" + lastPart(each)))
                .distinct()
                .flatMap(each -> existing(UserFiles.folderOf(model), each).stream())
                .toList();
        Path file = found.stream()
                .filter(each -> UserFiles.holds(within, each) || isAsset(each))
                .findFirst()
                .orElseThrow(() -> new FacetException(shown(reference)
                        + (found.isEmpty()
                                ? " is missing"
                                : " lies outside " + within + "; copy it there, or allow its folder with"
                                        + " FACET_JAVA_OPTS=-D" + ASSETS + "=FOLDER")));
        // The kernel's endless files pass for plain ones, but have no length.
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            throw new FacetException(shown(reference) + " is empty or not a plain file");
        }
        return file;
    }

    /** The file's own name, without its folders; empty for a data URI. */
    public static String nameOf(String reference) {
        return isEmbedded(reference) ? "" : lastPart(unescaped(reference).replace('\\', '/'));
    }

    private static boolean isEmbedded(String reference) {
        return reference.regionMatches(true, 0, "data:", 0, 5);
    }

    private static boolean isAsset(Path file) {
        String folder = System.getProperty(ASSETS, "");
        return !folder.isEmpty() && UserFiles.holds(Path.of(folder), file);
    }

    private static Optional<Path> existing(Path folder, String path) {
        try {
            Path exact = folder.resolve(path);
            if (path.isEmpty() || Files.exists(exact)) {
                return Optional.of(exact);
            }
            Optional<Path> found = Optional.of(folder);
            for (String part : path.split("/", -1)) {
                found = found.flatMap(parent -> inAnyCase(parent, part));
            }
            return found;
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> inAnyCase(Path folder, String name) {
        if (name.equals(".") || name.equals("..")) {
            return Optional.of(folder.resolve(name));
        }
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .filter(name::equalsIgnoreCase)
                .sorted()
                .findFirst()
                .map(folder::resolve);
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String unescaped(String text) {
        try {
            return text.indexOf('%') < 0
                    ? text
                    : java.net.URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return text;
        }
    }

    private static String shown(String reference) {
        return "'"
                + (reference.length() > SHOWN_LENGTH ? reference.substring(0, SHOWN_LENGTH) + "…" : reference)
                        .replaceAll("\\p{Cntrl}", " ")
                + "'";
    }
}
