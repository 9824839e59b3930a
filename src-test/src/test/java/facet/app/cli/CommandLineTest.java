package facet.app.cli;

import static facet.testing.Cli.facet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.look.SavedLook;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.math.Side;
import facet.model.param.Rgb;
import facet.testing.Cli;
import facet.testing.Cli.Result;
import facet.testing.LookFiles;
import facet.testing.MeshFiles;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path block;

    @BeforeEach
    void makeFile() {
        block = Cli.blockIn(folder);
    }

    @Test
    void infoPrintsOneObjectALineAndGoesOnPastABadFile() {
        Result result = facet("info", folder.resolve("gone.vox"), block, "--json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines())
                .singleElement()
                .asString()
                .contains("\"voxels\":24,\"size\":[4,2,3],\"colors\":1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.vox | '' | the file is empty",
                "a.vox | VOX 1234MAIN | the file is cut off",
                "a.vox | <html> | not a MagicaVoxel file",
                "a.facet | <html> | not a Facet document",
                "a.docx | words | not a kind of file that Facet opens (.facet, .vox, .qb, .qbt, .qef, .qbcl, .vxm, .gox, .binvox, .schem, .litematic, .nbt, .schematic, .glw, .pts, .xyz, .png, .glb, .gltf, .fbx, .dae, .bbmodel, .obj, .ply, .stl, .3mf, .json, .json.gz)"
            })
    void aBadFileGivesOneLineWithItsNameAndTheCause(String name, String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        assertThat(facet("convert", file, folder.resolve("out.facet")))
                .isEqualTo(new Result(1, "", "facet: " + file + ": " + cause + "\n"));
        assertThat(folder.resolve("out.facet")).doesNotExist();
    }

    @Test
    void theContentWinsOverTheExtension() throws IOException {
        assertThat(facet("info", Files.copy(block, folder.resolve("really-vox.facet")))
                        .out())
                .contains("24 voxels");
    }

    @Test
    void aStackTraceComesOnlyWhenAskedFor() {
        assertThat(facet("info", "--verbose", folder.resolve("gone.vox")).err()).contains("\tat ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render",
                "render a.vox -o a.png --size big",
                "render a.vox -o a.png --view xray",
                "render a.vox -o a.png --samples 0",
                "convert a.vox",
                "convert a.vox b.schem --as flat",
                "--frobnicate",
                "rendr"
            })
    void wrongUsageExitsWithTwo(String call) {
        Result result = facet((Object[]) call.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).hasSize(1);
    }

    @Test
    void renderTakesItsOptions() {
        Path png = folder.resolve("out.png");
        assertThat(facet(
                                "render",
                                block,
                                "-o",
                                png,
                                "--size",
                                "33x21",
                                "--view",
                                "albedo",
                                "--camera",
                                "top",
                                "--transparent",
                                "--set",
                                "palette.81.color=#0000ff")
                        .status())
                .isZero();
        Picture picture = Picture.decode(UserFiles.read(png));
        assertThat(List.of(picture.width(), picture.height(), picture.argb(0, 0), picture.argb(16, 10)))
                .containsExactly(33, 21, 0, 0xff0000ff);
    }

    @Test
    void aLookIsSavedAndAppliedBeforeTheSettings() {
        Path look = folder.resolve("mine.json");
        assertThat(facet(
                        "look",
                        "--look",
                        "Night",
                        "--set",
                        "sun.azimuth=77",
                        "--set",
                        "sky.file=" + LookFiles.sample("hdr"),
                        "-o",
                        look))
                .isEqualTo(new Result(0, "", ""));
        SavedLook saved = SavedLook.read(look, Monitor.NONE);
        assertThat(saved.values())
                .isEqualTo(SavedLook.stock("night")
                        .values()
                        .with(Sun.AZIMUTH, 77.0)
                        .with(Sky.FILE, "green.hdr"));
        assertThat(facet("params", block, "--set", "sun.elevation=33", "--look", look)
                        .out())
                .containsPattern("sun.azimuth\\D+77")
                .containsPattern("sun.elevation\\D+33");
        assertThat(facet("params", "--look", "nite"))
                .isEqualTo(new Result(1, "", "facet: unknown look 'nite'; did you mean 'night'?\n"));
    }

    @Test
    void aBatchGoesOnPastBadFilesAndNamesEach() throws IOException {
        Path qubicle = Files.writeString(folder.resolve("mój blok 騎士.qb"), "<html>, not a model");
        Path goxel = Files.writeString(folder.resolve("two.gox"), "GOX ");
        Result result =
                facet("convert", qubicle, block, goxel, "--to", "PNG", "--as", "flat", "-d", folder.resolve("out"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(qubicle + ": not a Qubicle file", goxel + ": the file is cut off");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("mój blok 騎士.PNG");
        assertThat(facet("info", folder.resolve("out/mój blok 騎士.PNG")).out()).contains("8 voxels, 4 × 2 × 1");
    }

    @Test
    void aBatchReportsInTheOrderOfItsFiles() throws IOException {
        List<Object> call = new ArrayList<>(List.of("convert", "--to", "ply", "-d", folder.resolve("out")));
        StringBuilder errors = new StringBuilder();
        for (int number = 0; number < 12; number++) {
            Path file = folder.resolve(number + ".vox");
            call.add(number % 3 == 0 ? Files.copy(block, file) : Files.writeString(file, ""));
            errors.append(number % 3 == 0 ? "" : "facet: " + file + ": the file is empty\n");
        }
        assertThat(facet(call.toArray())).isEqualTo(new Result(1, "", errors.toString()));
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("0.ply", "3.ply", "6.ply", "9.ply");
    }

    @Test
    void helpListsEveryCommandAndEachAnswersByItsName() {
        List<String> names = Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(facet("--help").out())
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(names)
                .contains("info", "doctor")
                .allSatisfy(name -> assertThat(facet(name, "--help").out()).contains("facet " + name));
    }

    @Test
    void benchTimesLoadingMeshingAndEachPass() {
        JsonObject row = JsonParser.parseString(
                        facet("bench", block, "--engine", "raster", "--json", "--size", "64x48", "--frames", "2")
                                .out())
                .getAsJsonObject();
        assertThat(List.of("load_ms", "mesh_ms", "frame_ms"))
                .allMatch(key -> row.get(key).getAsDouble() > 0);
        // The block lies around its model's origin, so eight chunks have three faces each.
        assertThat(row.get("triangles").getAsInt()).isEqualTo(48);
        assertThat(row.getAsJsonObject("pass_ms").keySet()).contains("gbuffer", "lighting");
    }

    @Test
    void aBatchNeverOverwritesItsOwnFiles() throws IOException {
        Path twin =
                Files.copy(block, Files.createDirectory(folder.resolve("other")).resolve(block.getFileName()));
        Result result = facet("convert", block, twin, "--to", "facet", "-d", folder.resolve("out"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(twin + ": would overwrite");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("mój blok 騎士.facet");
    }

    @Test
    void paramsListsPathsWithRangesAndOptions() {
        Map<String, String> rows = JsonParser.parseString(
                        facet("params", block, "--json", "--set", "post.bloom.strength=2")
                                .out())
                .getAsJsonArray()
                .asList()
                .stream()
                .collect(Collectors.toMap(
                        row -> row.getAsJsonObject().get("path").getAsString(), JsonElement::toString));
        assertThat(rows.get("post.bloom.strength"))
                .contains("\"type\":\"float\",\"default\":0.35,\"value\":2,\"min\":0,\"max\":4");
        assertThat(rows.get("post.tonemap.mode")).contains("\"options\":[\"neutral\"");
        assertThat(rows)
                .containsKeys(
                        "post.ssao.enabled", "post.antialias.enabled", "post.tonemap.exposure", "nodes.Model.position");
    }

    @Test
    void runFindsFilesBesideTheScriptAndWritesNothingIfALineFails() throws IOException {
        Files.writeString(folder.resolve("one.hex"), "123456");
        Path script = Files.writeString(
                folder.resolve("steps.txt"), "palette.load file=one.hex\r\n\tvoxel.brush at=9,9,9  # a note\r\n");
        assertThat(facet("run", script, block, "-o", folder.resolve("out.facet"))
                        .status())
                .isZero();
        assertThat(Scripts.faceColor(Formats.read(folder.resolve("out.facet"), Monitor.NONE), 9, 9, 9, Side.POS_X))
                .isEqualTo("#123456");
        Files.writeString(script, "voxel.hollow\nvoxel.box from=nowhere\n");
        assertThat(facet("run", script, block, "-o", folder.resolve("never.facet"))
                        .err())
                .startsWith("facet: " + script + ", line 2: voxel.box: from:");
        assertThat(folder.resolve("never.facet")).doesNotExist();
    }

    @Test
    void paletteSavesAModelsColours() {
        facet("palette", block, folder.resolve("out.gpl"));
        assertThat(PaletteFormats.read(folder.resolve("out.gpl")).colors().get(80))
                .hasToString("#ff0000");
    }

    @Test
    void commandsListsEveryCommandWithItsParameters() {
        assertThat(facet("commands").out())
                .contains(Commands.all().stream().map(Command::id).toList())
                .contains("from (required)", "mode=add");
    }

    @Test
    void checkNamesEachBadShadersOwnLineAndGoesOn(@TempDir Path shaders) {
        UserFiles.writeText(shaders.resolve("lib.glsl"), "\n\n\n\n\n\nfloat f() { return missing; }\n");
        UserFiles.writeText(shaders.resolve("bad.frag"), Scripts.material("#include \"lib.glsl\"", ""));
        UserFiles.writeText(
                shaders.resolve("good.frag"),
                "\uFEFF// größe 騎士\r\n"
                        + Scripts.material("uniform float a;", "").replace("\n", "\r\n"));
        UserFiles.writeText(shaders.resolve("notes.frag"), "hello");
        Result result = facet(
                "check",
                shaders.resolve("bad.frag"),
                shaders.resolve("notes.frag"),
                shaders.resolve("gone.frag"),
                shaders.resolve("good.frag"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .startsWith(shaders.resolve("lib.glsl") + ":7: error: ")
                .contains("notes.frag:1: error: cannot tell what kind of shader this is", "gone.frag: no such file");
        assertThat(result.out().strip()).endsWith("good.frag: a material with 1 parameter");
    }

    @Test
    void shaderOptionsGiveParametersAndABrokenShaderWritesNoPicture(@TempDir Path shaders) {
        Path effect = shaders.resolve("e.frag");
        Path picture = shaders.resolve("out.png");
        Path house = shaders.resolve("house.facet");
        Formats.write(Scripts.example("house"), house, Monitor.NONE);
        UserFiles.writeText(
                effect,
                "#include <post_h>\n#include <uni_time>\nuniform float red = 0.2; // @range(0, 1) Redness\nvoid main() { outColor = vec4(red, uTime, texture(uScene, vUv).r, 1.0); }");
        assertThat(facet("params", "--effect", effect, "--json").out())
                .contains(
                        "{\"path\":\"effect.red\",\"type\":\"float\",\"default\":0.2,\"value\":0.2,\"min\":0,\"max\":1,\"help\":\"Redness\"}");
        facet(
                "render",
                house,
                "-o",
                picture,
                "--size",
                "8x8",
                "--samples",
                1,
                "--effect",
                effect,
                "--effect",
                effect,
                "--set",
                "effect2.red=1",
                "--time",
                0.4);
        assertThat(Pictures.middle(Picture.decode(UserFiles.read(picture)))).isEqualTo(Rgb.of(255, 102, 51));

        assertThat(facet("render", house, "-o", picture, "--material", effect).err())
                .contains("e.frag:1: error: this is an effect, not a material");
        UserFiles.writeText(effect, "#include <post_h>\nvoid main() { outColor = missing; }");
        Result broken = facet("render", house, "-o", shaders.resolve("none.png"), "--effect", effect);
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.err()).contains("e.frag:2: error: ");
        assertThat(shaders.resolve("none.png")).doesNotExist();
    }

    @Test
    void convertWritesMeshesAsItsOptionsSay() {
        assertThat(facet("convert", block, "--to", "ply", "-d", folder, "--text", "--colors", "texture"))
                .isEqualTo(new Result(0, "", ""));
        Path mesh = folder.resolve("mój blok 騎士.ply");
        assertThat(UserFiles.readText(mesh)).contains("format ascii", "TextureFile");
        assertThat(MeshFiles.volume(MeshFiles.read(mesh))).isCloseTo(24, within(1e-6));
        Result refused = facet("convert", block, folder.resolve("a.obj"), "--glass", "blend");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--glass is only for .glb, .gltf");
    }

    @Test
    void aMeshIsVoxelisedAtTheChosenResolution() {
        Path mesh = folder.resolve("a.glb");
        Formats.write(Scripts.document(Scripts.BLOCK), mesh, Monitor.NONE);
        facet("convert", mesh, folder.resolve("a.vox"), "--resolution", "4");
        assertThat(Summary.of(Formats.read(folder.resolve("a.vox"), Monitor.NONE))
                        .voxels())
                .isEqualTo(64);
        assertThat(facet("convert", mesh, folder.resolve("a.vox"), "--resolution", "0")
                        .err())
                .contains("from 1 to");
    }
}
