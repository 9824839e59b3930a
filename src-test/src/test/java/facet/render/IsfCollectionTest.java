package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tries a folder of other people's ISF files, such as Vidvox's collection: {@code ./test -Dtest=IsfCollectionTest -Dfacet.isf=FOLDER}. */
class IsfCollectionTest extends RendererTestBase {
    @Test
    void nineInTenDraw() throws IOException {
        Path folder = System.getProperty("facet.isf") == null
                ? Project.corpus("isf")
                : Path.of(System.getProperty("facet.isf"));
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> UserFiles.extension(file).equals("fs"))
                    .sorted()
                    .toList();
        }
        Document scene = Scripts.example("showcase").withTime(0.5);
        List<String> failures = new ArrayList<>();
        for (Path file : files) {
            try {
                Shader effect = Shader.ofFile("effect", file, Optional.of(ShaderRole.EFFECT), WARNINGS);
                Pictures.save(
                        picture(scene.withShaders(Shaders.NONE.plus(effect)), ViewMode.FINAL),
                        Project.ROOT.resolve("src-test/target/images/isf/" + UserFiles.stem(file) + ".png"));
            } catch (FacetException e) {
                failures.add(e.getMessage());
            }
        }
        failures.forEach(System.out::println);
        System.out.println(
                (files.size() - failures.size()) + " of " + files.size() + " draw; see src-test/target/images/isf");
        assertThat(files).isNotEmpty();
        assertThat(failures).hasSizeLessThanOrEqualTo(files.size() / 10);
    }
}
