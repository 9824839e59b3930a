package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the packages, and uses the portable one from a folder with spaces, with no Java on the path. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class PackageTest {
    @TempDir
    Path folder;

    @Test
    void itRunsOnItsOwnRuntimeAndJoinsTheDesktop() throws Exception {
        Formats.write(Scripts.document(Scripts.BLOCK), folder.resolve("騎士 1.vox"), Monitor.NONE);
        Files.writeString(folder.resolve("roof.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        shell("\"$ROOT/scripts/package.sh\" made && mkdir 'my apps' && tar -C 'my apps' -xf made/*.tar.gz");

        // Without a cache that can be written, it makes no class-data archive.
        String facet = "JAVA_HOME=/none XDG_CACHE_HOME=/dev/null LC_ALL=C 'my apps/facet/bin/facet' ";
        assertThat(shell(facet + "info *.vox roof.obj --json")).contains("\"voxels\":1000", "\"triangles\":1,");
        shell(facet + "render *.vox -o block.png --size 32x32 --samples 1 --view albedo");
        assertThat(Pictures.middle(Picture.decode(UserFiles.read(folder.resolve("block.png"))))
                        .encoded()
                        .x())
                .isGreaterThan(0.4);
        assertThat(shell(facet + "simulate \"$ROOT/examples/garden.facet\" --seconds 0.1 --json"))
                .startsWith("{");
        assertThat(shell("'my apps/facet/lib/runtime/bin/java' --list-modules"))
                .contains("javafx.controls", "javafx.fxml");
        assertThat(
                        shell(
                                "source 'my apps/facet/share/bash-completion/completions/facet'; "
                                        + "COMP_WORDS=(facet render --tr); COMP_CWORD=2; COMP_LINE='facet render --tr'; _complete_facet; echo ${COMPREPLY[*]}"))
                .isEqualTo("--transparent\n");

        shell("XDG_DATA_HOME=$PWD/data 'my apps/facet/bin/add-to-desktop'");
        assertThat(folder.resolve("data/applications/facet.desktop"))
                .content()
                .contains("Exec=\"" + folder.toRealPath().resolve("my apps/facet/bin/facet") + "\" %f");
        assertThat(folder.resolve("data/icons/hicolor/128x128/apps/facet.png")).isNotEmptyFile();
        if (Files.exists(Path.of("/usr/bin/dpkg-deb"))) {
            assertThat(shell("dpkg-deb --contents made/*.deb"))
                    .contains(
                            "./usr/bin/facet -> /opt/facet/bin/facet",
                            "./opt/facet/bin/facet",
                            "./usr/share/applications/facet.desktop",
                            "./usr/share/mime/packages/facet.xml");
        }
    }

    private String shell(String script) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("ROOT", Project.ROOT.toString());
        Process shell = builder.start();
        String out = Texts.decode(shell.getInputStream().readAllBytes());
        assertThat(shell.waitFor())
                .as("%s%n%s", script, UserFiles.readText(errors))
                .isZero();
        return out;
    }
}
