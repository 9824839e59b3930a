package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.testing.Cli;
import facet.testing.Scripts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these lines, @ stands for the test's folder. */
class ProtectedFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        UserFiles.writeText(folder.resolve("chair.mtl"), "newmtl m\nmap_Kd chair.png\n");
        UserFiles.writeText(
                folder.resolve("chair.obj"),
                "mtllib chair.mtl\nv 0 0 0\nv 4 0 0\nv 0 4 0\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl m\nf 1/1 2/2 3/3\n");
        UserFiles.write(folder.resolve("chair.png"), new Picture(1, 2, new int[] {0xffc81e1e, -1})::writePng);
        Files.createSymbolicLink(folder.resolve("alias.png"), folder.resolve("chair.png"));
        for (String name : "a.facet b.facet a.vox h.json k.png e.obj".split(" ")) {
            Formats.write(
                    Scripts.document("voxel.box from=0,0,0 to=1,1," + name.charAt(0) % 4 + " color=#ff0000"),
                    folder.resolve(name),
                    Monitor.NONE);
        }
        UserFiles.writeText(folder.resolve("a.hex"), "ff0000\n");
        UserFiles.writeText(folder.resolve("b.hex"), "00ff00\n");
        UserFiles.writeText(folder.resolve("add.txt"), "voxel.brush at=3,0,0 color=#00ff00\n");
        UserFiles.writeText(folder.resolve("import.txt"), "import.picture file=chair.png\n");
    }

    @ParameterizedTest
    @CsvSource({
        "render @chair.obj --size 8x8 --samples 1 -o @chair.png, chair.png",
        "render @chair.obj --size 8x8 --samples 1 -o @alias.png, alias.png",
        "render @k.png --size 8x8 --samples 1 -o @k.png, k.png",
        "render @h.json --sprites 1 --size 8x8 --samples 1 -o @h.png, h.json",
        "convert @chair.obj --to png -d @, chair.png",
        "convert @a.facet @b.facet, b.facet",
        "palette @k.png @k.png, k.png",
        "palette @a.hex @b.hex, b.hex",
        "look @h.json -o @h.json, h.json",
        "run @import.txt -o @chair.png, chair.png",
        "diff @k.png @k.png -o @k.png, k.png"
    })
    void anInputIsReplacedOnlyByForce(String line, String victim) throws IOException {
        Map<String, String> before = contents();
        Cli.Result refused = facet(line);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains(victim + ": is ", "--force");
        assertThat(contents()).isEqualTo(before);

        assertThat(facet(line + " --force").status()).isZero();
        assertThat(contents().get(victim)).isNotEqualTo(before.get(victim));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.facet", "a.vox", "h.json", "k.png", "chair.png", "e.obj", "chair.obj"})
    void aModelIsEditedInPlaceAgainAndAgain(String name) {
        Summary before = Summary.of(Formats.read(folder.resolve(name), Monitor.NONE));
        succeedTwice("run @add.txt @" + name + " -o @" + name);
        assertThat(Summary.of(Formats.read(folder.resolve(name), Monitor.NONE))).isNotEqualTo(before);
        assertThat(folder.toFile().list()).noneMatch(file -> file.contains("_."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render @a.vox --sprites 1 --size 8x8 --samples 1 -o @sheet.png",
                "run @add.txt @a.facet -o @b.facet",
                "convert @a.vox @a.obj",
                "convert @a.facet @a.facet"
            })
    void aJobRunsAgainOverItsLastOutput(String line) {
        succeedTwice(line);
    }

    @Test
    void aLookIsEditedInPlace() {
        assertThat(facet("look -o @look.json").status()).isZero();
        succeedTwice("look --look @look.json --set post.bloom.strength=1.25 -o @look.json");
        assertThat(folder.resolve("look.json")).content().contains("1.25");
    }

    @Test
    void whatGoesBesideAMeshTakesAnotherNameThanTheInputsOwn() throws IOException {
        Files.move(folder.resolve("chair.obj"), folder.resolve("scan.obj"));
        Map<String, String> before = contents();
        succeedTwice("convert @scan.obj @chair.obj --force");
        assertThat(contents()).containsAllEntriesOf(before);
        assertThat(folder.resolve("chair.obj")).content().contains("mtllib chair_.mtl");
    }

    @Test
    void aResultThatCannotBePrintedIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        StringWriter err = new StringWriter();
        String[] args = {"info", folder.resolve("a.vox").toString()};
        assertThat(FacetCli.run(
                        args, InputStream.nullInputStream(), new PrintWriter(closed), new PrintWriter(err), file -> {}))
                .isEqualTo(1);
        assertThat(err.toString()).contains("standard output could not be written");
    }

    private void succeedTwice(String line) {
        for (int run = 0; run < 2; run++) {
            Cli.Result result = facet(line);
            assertThat(result.status()).as(result.err()).isZero();
        }
    }

    private Cli.Result facet(String line) {
        return Cli.facet(Arrays.stream(
                        line.replaceFirst("^render ", "render --engine raster ").split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new HashMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Arrays.toString(Files.readAllBytes(folder.resolve(name))));
        }
        return contents;
    }
}
