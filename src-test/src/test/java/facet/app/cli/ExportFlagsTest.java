package facet.app.cli;

import static facet.testing.Cli.facet;
import static facet.testing.Cli.succeeding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.testing.Cli;
import facet.testing.Heroes;
import facet.testing.MeshFiles;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportFlagsTest {
    @TempDir
    Path folder;

    private Path hero;

    @BeforeEach
    void saveHero() {
        hero = folder.resolve("hero.facet");
        Formats.write(
                Scripts.on(Heroes.walking(), "set export.preset=godot export.metres=0.5 export.withView=true"),
                hero,
                Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.glb | --origin base                      | 8   | Idle-loop Walk-loop",
                "a.glb | --preset threejs                   | 1.6 | Idle Walk",
                "a.glb | --height 1.8                       | 1.8 | Idle-loop Walk-loop",
                "a.gltf | --parts skinned                   | 16  | Idle Walk",
                "a.obj | --voxel-size 0.25 --only Head      | 0.75 | ''",
                "a.stl | --preset print --bake-scale 2 --only Head | 12  | ''"
            })
    void flagsTakeThePlaceOfWhatTheDocumentRemembersForThatFormat(
            String name, String flags, double height, String clips) {
        succeeding(convert(name, flags));
        Document written = Formats.read(folder.resolve(name), Monitor.NONE);
        assertThat(PosedScene.of(written).stage().size().y()).isCloseTo(height, within(1e-4));
        assertThat(String.join(" ", Summary.clipsOf(written))).isEqualTo(clips);
    }

    @Test
    void aRememberedSwitchCanBeTurnedOff() {
        succeeding(convert("with.glb", "--origin base"));
        succeeding(convert("without.glb", "--no-with-view"));
        assertThat(new MeshFiles.Gltf(folder.resolve("with.glb")).all("cameras"))
                .hasSize(1);
        assertThat(new MeshFiles.Gltf(folder.resolve("without.glb")).json.has("cameras"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.glb | --height 2 --voxel-size 1    | not both",
                "a.glb | --height 0                   | outside the range",
                "a.glb | --preset quake               | is not one of",
                "a.glb | --bake light --colors vertex | needs an atlas",
                "a.stl | --collision                  | is only for .glb, .gltf",
                "a.glb | --only Tail                  | Tail"
            })
    void aFlagThatCannotHoldIsNamedAndNothingIsWritten(String name, String flags, String cause) {
        Cli.Result result = facet(convert(name, flags));
        assertThat(result.status()).isPositive();
        assertThat(result.err()).contains(cause);
        assertThat(folder.toFile().list()).containsExactly("hero.facet");
    }

    @Test
    void aPointCloudTakesTheResolution() throws IOException {
        Path scan = Files.writeString(folder.resolve("scan.xyz"), "0 0 0\n0.3 0.1 0\n1.5 0.2 0.1\n");
        succeeding("convert", scan, folder.resolve("scan.vox"), "--resolution", 30);
        assertThat(PosedScene.of(Formats.read(folder.resolve("scan.vox"), Monitor.NONE))
                        .stage()
                        .size()
                        .x())
                .isEqualTo(30);
    }

    private Object[] convert(String name, String flags) {
        return Stream.concat(Stream.of("convert", hero, folder.resolve(name)), Stream.of(flags.split(" ")))
                .toArray();
    }
}
