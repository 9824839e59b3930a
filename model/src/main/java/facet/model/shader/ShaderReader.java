package facet.model.shader;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.glsl.ShaderFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a shader and what it names from disk. */
public final class ShaderReader {
    private static final int MAX_FILES = 200;
    private static final int MAX_TEXT_MEGABYTES = 4;
    private static final int MAX_IMAGE_SIDE = 8192;
    private static final Pattern INCLUDE = Pattern.compile("\\s*+#\\s*+include\\s*+\"([^\"]++)\"");

    private ShaderReader() {}

    /**
     * Reads a file that the user chose. Mistakes in the source are left for its {@link ShaderReflection} to tell.
     *
     * @param role empty to go by the content
     */
    public static ShaderCode read(Path file, Optional<ShaderRole> role, Monitor monitor) {
        ShaderCode alone =
                ShaderCode.of(role.orElse(ShaderRole.EFFECT), String.valueOf(file.getFileName()), text(file));
        ShaderLink link = ShaderLink.beside(file);
        ShaderCode code = refresh(alone, link, name -> false, monitor);
        ShaderLink confined = link.from(link.folder());
        Stream.concat(code.texts().keySet().stream(), code.images().keySet().stream())
                .filter(name -> !name.equals(code.main()) && !confined.permits(name))
                .sorted()
                .forEach(name -> monitor.warn(
                        file + ": takes a copy of " + link.pathOf(name) + ", which is outside its folder"));
        if (role.isPresent()) {
            return code;
        }
        return code.withRole(code.reflection().dialect().map(Dialect::role).orElseThrow(() -> unrecognised(code)));
    }

    /**
     * Reads the files that the code lacks, and those that are {@code stale}. Where a file is gone or may not be read,
     * the copy stays.
     */
    public static ShaderCode refresh(ShaderCode start, ShaderLink link, Predicate<String> stale, Monitor monitor) {
        ShaderCode code = start;
        Set<String> seen = new HashSet<>();
        Deque<String> included = new ArrayDeque<>();
        while (true) {
            // A reflection expands everything and stops at the first include that it lacks, so it is asked last.
            included.removeIf(seen::contains);
            boolean known = !included.isEmpty();
            Optional<String> next = known
                    ? Optional.of(included.pop())
                    : code.reflection().files().stream()
                            .filter(name -> !seen.contains(name))
                            .findFirst();
            if (next.isEmpty()) {
                return code;
            }
            String name = next.get();
            seen.add(name);
            if (seen.size() > MAX_FILES) {
                throw new FacetException(
                        link.pathOf(code.main()) + ": names more files than the limit of " + MAX_FILES);
            }
            boolean held = code.texts().containsKey(name) || code.images().containsKey(name);
            if (!held || stale.test(name)) {
                code = take(code, link, name, !known && isPicture(code, name), monitor);
            }
            code.file(name).ifPresent(file -> included.addAll(includesOf(file)));
        }
    }

    /** @throws FacetException unless it is a picture that shaders can read */
    public static Blob image(Path file) {
        return UserFiles.parse(file, bytes -> {
            Picture.decodeAny(bytes, MAX_IMAGE_SIDE);
            return new Blob(bytes);
        });
    }

    public static Picture decode(Blob image) {
        return Picture.decodeAny(image.toArray(), MAX_IMAGE_SIDE);
    }

    private static List<String> includesOf(ShaderFile file) {
        return file.lines().stream()
                .map(line -> INCLUDE.matcher(line.text()))
                .filter(Matcher::lookingAt)
                .map(include -> file.sibling(include.group(1)))
                .distinct()
                .limit(MAX_FILES + 1)
                .toList();
    }

    private static boolean isPicture(ShaderCode code, String name) {
        return code.reflection()
                .isf()
                .filter(header -> header.imports().containsValue(name))
                .isPresent();
    }

    private static ShaderCode take(ShaderCode code, ShaderLink link, String name, boolean picture, Monitor monitor) {
        if (!link.permits(name) && !code.isAbsentVertexShader(name)) {
            monitor.warn(link.pathOf(name) + " is outside the document's project, so it was not read");
        }
        return link.find(name)
                .map(file -> picture ? code.withImage(name, image(file)) : code.withText(name, text(file)))
                .orElse(code);
    }

    private static String text(Path file) {
        String text = UserFiles.parse(file, MAX_TEXT_MEGABYTES, Texts::decode);
        if (text.indexOf(0) >= 0) {
            throw new FacetException(file + ": is not a text file");
        }
        return text;
    }

    private static ShaderFailure unrecognised(ShaderCode code) {
        List<Diagnostic> found = code.reflection().diagnostics();
        if (found.stream().anyMatch(each -> each.error() && !each.text().startsWith(ShaderReflector.UNRECOGNISED))) {
            return new ShaderFailure(found);
        }
        return ShaderFailure.at(
                code.main(),
                1,
                Arrays.stream(ShaderRole.values())
                        .map(ShaderRole::rule)
                        .collect(Collectors.joining("; ", "cannot tell what kind of shader this is: ", "")));
    }
}
