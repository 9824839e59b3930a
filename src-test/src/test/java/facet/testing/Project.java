package facet.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the project's files are, and the real files beside it. */
public final class Project {
    public static final Path ROOT =
            Path.of(System.getProperty("facet.root", ".")).toAbsolutePath().normalize();

    /** With {@code -Dfacet.accept=true}, tests rewrite reference images and generated files instead of comparing. */
    public static final boolean ACCEPTING = Boolean.getBoolean("facet.accept");

    private Project() {}

    /** A file or folder of the corpus. The calling test is skipped if the corpus is absent. */
    public static Path corpus(String path) {
        Path file = ROOT.resolveSibling("shared/corpus").resolve(path);
        assumeTrue(Files.exists(file), "the corpus is absent");
        return file;
    }

    public static Path resource(String path) {
        return ROOT.resolve("src-test/src/test/resources").resolve(path);
    }
}
