package facet.model.shader;

import facet.model.base.AssetFolders;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a shader's files are on disk.
 *
 * @param folder that of the main file
 * @param confinedTo the folder of the document that the link came from. A document may be someone else's, so nothing
 *     outside its project is read without the user's consent. Empty if the user chose the file
 */
public record ShaderLink(Path folder, Optional<Path> confinedTo) {
    /** For a file that the user chose. */
    public static ShaderLink beside(Path file) {
        return new ShaderLink(UserFiles.folderOf(file), Optional.empty());
    }

    /** As a document stores it. It permits nothing until it has been given {@link #from} a place. */
    public static ShaderLink unplaced(Path stored) {
        return new ShaderLink(stored, Optional.of(Path.of("")));
    }

    /** The stored link of a document that lies in this folder. */
    public ShaderLink from(Path documentFolder) {
        return new ShaderLink(documentFolder.resolve(folder).normalize(), Optional.of(documentFolder));
    }

    /** What a stored link holds in place of a folder outside the project. See {@link PrivateLinks}. */
    public Optional<String> key() {
        return Optional.of(folder.toString()).filter(PrivateLinks::isKey);
    }

    /** Where all the files that a shader names are meant to be. */
    public List<Path> filesOf(ShaderCode code) {
        return code.reflection().files().stream().map(this::pathOf).toList();
    }

    boolean permitsAll(ShaderCode code) {
        return code.reflection().files().stream().allMatch(this::permits);
    }

    public ShaderLink consented() {
        return new ShaderLink(folder, Optional.empty());
    }

    /** Unconfined if these files, which the user has let it read, are all that the shader names. */
    public ShaderLink consentedIfAmong(Collection<Path> files, ShaderCode code) {
        return files.containsAll(filesOf(code)) ? consented() : this;
    }

    /** Where one of the shader's files is meant to be. The disk is not looked at. */
    public Path pathOf(String name) {
        return folder.resolve(new FileType().parse(name)).normalize();
    }

    /** What a message calls a file: its path from the working directory if it lies below that. */
    public String shown(String name) {
        Path here = Path.of("").toAbsolutePath();
        Path file = pathOf(name);
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    /** Whether a file may be read or written. A symbolic link, to it or to a folder above it, counts as what it leads to. */
    public boolean permits(String name) {
        return confinedTo
                .map(root -> root.isAbsolute() && isReachedFrom(root, name))
                .orElse(true);
    }

    private boolean isReachedFrom(Path root, String name) {
        if (!Files.exists(root)) {
            return pathOf(name).startsWith(root);
        }
        Path there = find(name, pathOf(name)).orElseGet(() -> nearestThere(pathOf(name)));
        return UserFiles.holds(root, there) || AssetFolders.isInProjectOrAllowed(root, there);
    }

    /** The file, in any letter case, if it is there, may be read, and is a plain file rather than a pipe or a device. */
    public Optional<Path> find(String name) {
        return permits(name) ? find(name, pathOf(name)) : Optional.empty();
    }

    private static Optional<Path> find(String name, Path path) {
        if (Files.exists(path)) {
            return Optional.of(path).filter(Files::isRegularFile);
        }
        String wanted = name.substring(name.lastIndexOf('/') + 1);
        try (Stream<Path> others = Files.list(UserFiles.folderOf(path))) {
            return others.filter(other ->
                            wanted.equalsIgnoreCase(String.valueOf(other.getFileName())) && Files.isRegularFile(other))
                    .findFirst();
        } catch (IOException | UncheckedIOException noSuchFolder) {
            return Optional.empty();
        }
    }

    /** The path itself, or else the folder in which writing it would first make something. */
    private static Path nearestThere(Path path) {
        Path parent = path.getParent();
        while (parent != null && !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            path = parent;
            parent = path.getParent();
        }
        return path;
    }
}
