package facet.app;

import static java.util.Objects.requireNonNull;

import facet.app.cli.FacetCli;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Does what users do first, unseen and on files of its own. The launcher has the JVM archive the classes that this loads,
 * and later runs start from that archive.
 */
public final class ClassArchiveWarmup {
    private ClassArchiveWarmup() {}

    /** Takes {@code window} or {@code command}, and an empty folder to work in. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Path.of(args[1]);
        String scene = folder.resolve("scene.facet").toString();
        String model = folder.resolve("model.vox").toString();
        try (InputStream in = requireNonNull(Main.class.getResourceAsStream("/facet/examples/showcase.facet"))) {
            Files.copy(in, Path.of(scene));
        }
        run("convert", scene, model);
        run("info", model, scene);
        if (args[0].equals("window")) {
            run();
            EditorApplication.warmUp(folder);
        } else {
            run("info", model, "--json");
            for (String extension : List.of("ply", "glb", "obj", "stl", "facet")) {
                run(
                        "convert",
                        model,
                        scene,
                        "--to",
                        extension,
                        "-d",
                        folder.resolve("out").toString());
            }
            run("render", model, "-o", folder.resolve("picture.png").toString(), "--size", "16x16", "--samples", "1");
        }
        System.exit(0);
    }

    private static void run(String... args) {
        PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
        FacetCli.run(args, InputStream.nullInputStream(), nowhere, nowhere, file -> {});
    }
}
