package facet.model.format.spi;

import facet.model.base.AssetFolders;
import facet.model.base.FacetException;
import facet.model.base.Projects;
import facet.model.base.UserFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and reads the files that a model names, such as its buffers and textures, where {@link AssetFolders} lets it. */
public final class Sidecars {
    /** A scheme of two letters or more, as one letter is a drive; or a network share. */
    private static final Pattern REMOTE = Pattern.compile("^(\\p{Alpha}[\\p{Alnum}+.-]+:|//)");

    private static final Pattern LOCAL_URL = Pattern.compile("(?i)^file:(//(localhost)?(?=/|\\p{Alpha}:))?");
    private static final int SHOWN_LENGTH = 120;

    /** How many of a path's last names are tried below other folders. */
    private static final int LONGEST_TAIL = 8;

    private Sidecars() {}

    /**
     * Looks where the reference points. Many files hold paths from their makers' computers, so it then looks for ever
     * shorter tails of the path in the usual places. Letter case, quotes, backslashes and percent escapes do not matter.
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
     * @param within a folder that it may lie in, besides those that any model reaches
     */
    public static Path find(Path model, String reference, Path within) {
        String path = LOCAL_URL.matcher(unquoted(reference).replace('\\', '/')).replaceFirst("");
        List<String> spellings =
                Stream.of(unescaped(path).replace('\\', '/'), path).distinct().toList();
        boolean remote =
                spellings.stream().anyMatch(each -> REMOTE.matcher(each).find());
        Path folder = UserFiles.folderOf(model);
        Predicate<Path> allowed = each -> UserFiles.holds(within, each) || AssetFolders.reaches(folder, each);
        List<Path> named = spellings.stream()
                .filter(any -> !remote)
                .flatMap(each -> existing(folder, each).stream())
                .toList();
        Path file = named.stream()
                .filter(allowed)
                .findFirst()
                .or(() -> byTail(
                                folder,
                                spellings.stream()
                                        .filter(each -> !remote || each.startsWith("//"))
                                        .toList())
                        .filter(allowed)
                        .findFirst())
                .orElseThrow(() -> {
                    named.stream().findFirst().ifPresent(AssetFolders::noteRefusal);
                    return new FacetException(shown(reference)
                            + (remote
                                    ? " is an address, and Facet fetches nothing"
                                    : named.isEmpty()
                                            ? " is missing"
                                            : " lies outside " + within
                                                    + "; allow its folder when the window asks, or with --assets"));
                });
        // The kernel's endless files pass for plain ones, but have no length.
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            throw new FacetException(shown(reference) + " is empty or not a plain file");
        }
        return file;
    }

    /**
     * What the model would call a file that another of its files names.
     *
     * @param folder that of the other file, as the model spells it: empty, or with a slash at its end
     */
    public static String from(String folder, String reference) {
        return folder.isEmpty() || unquoted(reference).matches("([/\\\\]|\\p{Alpha}+:).*")
                ? reference
                : folder + unquoted(reference);
    }

    /** The file's own name, without its folders; empty for a data URI. */
    public static String nameOf(String reference) {
        return isEmbedded(reference)
                ? ""
                : lastPart(unescaped(unquoted(reference)).replace('\\', '/'));
    }

    private static boolean isEmbedded(String reference) {
        return reference.regionMatches(true, 0, "data:", 0, 5);
    }

    private static Stream<Path> byTail(Path folder, List<String> spellings) {
        List<Path> places = Stream.of(
                        Stream.of(folder),
                        Stream.of(folder, UserFiles.folderOf(folder))
                                .flatMap(parent -> AssetFolders.TEXTURES.stream()
                                        .flatMap(name -> existing(parent, name).stream())),
                        Stream.of(Projects.rootOf(folder)),
                        AssetFolders.allowed().filter(Files::isDirectory))
                .flatMap(each -> each)
                .distinct()
                .toList();
        return spellings.stream()
                .flatMap(Sidecars::tailsOf)
                .flatMap(tail -> places.stream().flatMap(place -> existing(place, tail).stream()))
                .filter(Files::isRegularFile);
    }

    /** The longest first. None of them leads upwards or to another computer. */
    private static Stream<String> tailsOf(String path) {
        List<String> names = Stream.of(path.split("/", -1))
                .filter(name -> !name.matches("\\.{0,2}"))
                .toList();
        return IntStream.range(Math.max(0, names.size() - LONGEST_TAIL), names.size())
                .mapToObj(first -> String.join("/", names.subList(first, names.size())));
    }

    private static String unquoted(String reference) {
        return reference.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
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
