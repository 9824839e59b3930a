package facet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.look.SavedLook;
import facet.model.shader.ShaderReader;
import facet.model.shader.ShaderReflection;
import facet.testing.Cli;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text files as people really save them give what the clean ones give, in any locale. */
class FileSpellingsTest {
    private static final String MARK = "\ufeff";

    @TempDir
    Path folder;

    private final Locale usual = Locale.getDefault();

    /** @param reading gives what a file holds, as a value that can be compared */
    record Kind(String extension, String text, Function<Path, Object> reading) {
        @Override
        public String toString() {
            return extension + " " + text.strip().lines().findFirst().orElseThrow();
        }
    }

    static Stream<Kind> kinds(@TempDir Path scratch) {
        Function<Path, Object> opening = file -> Formats.read(file, Monitor.NONE);
        Function<Path, Object> shader = file -> {
            ShaderReflection reflection =
                    ShaderReader.read(file, Optional.empty(), Monitor.NONE).reflection();
            reflection.check();
            return reflection.schema().defaults().toJson().toString();
        };
        Formats.write(SeedFiles.voxels(), scratch.resolve("a.glw"), Monitor.NONE);
        Formats.write(SeedFiles.voxels(), scratch.resolve("a.json"), Monitor.NONE);
        return Stream.of(
                new Kind("txt", SeedFiles.SCRIPT, file -> Scripts.document(UserFiles.readText(file))),
                new Kind(
                        "gpl",
                        "GIMP Palette\nName: Île\n#\n255 136 0 Fire\n1 2 255 Ice\n",
                        file -> PaletteFormats.read(file).colors()),
                new Kind(
                        "hex",
                        "ff8800\n0102ff\n",
                        file -> PaletteFormats.read(file).colors()),
                new Kind(
                        "pal",
                        "JASC-PAL\n0100\n2\n255 136 0\n1 2 255\n",
                        file -> PaletteFormats.read(file).colors()),
                new Kind(
                        "json",
                        "{\"version\": 1,\n\"look\": {\"post.bloom\": {\"strength\": 0.8}}}\n",
                        file -> SavedLook.read(file, Monitor.NONE)),
                new Kind("fs", SeedFiles.ISF, shader),
                new Kind("frag", SeedFiles.SHADERTOY, shader),
                new Kind("obj", SeedFiles.OBJ, opening),
                new Kind("gltf", Texts.decode(SeedFiles.gltf(scratch)), opening),
                new Kind("json", SeedFiles.SCENE, opening),
                new Kind("json", UserFiles.readText(scratch.resolve("a.json")), opening),
                new Kind("glw", UserFiles.readText(scratch.resolve("a.glw")), opening));
    }

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(usual);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everySpellingReadsAsTheCleanFile(Kind kind) throws IOException {
        String name = "item." + kind.extension();
        Object clean = read(kind, "clean", name, SeedFiles.bytes(kind.text()));
        String untidy = "\n" + kind.text().replace("\n", " \t\n\n").replaceAll("(?<=\\d) (?=\\d)", "\t");

        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        assertThat(read(
                        kind,
                        "Мои файлы 模型",
                        "item." + kind.extension().toUpperCase(Locale.ROOT),
                        SeedFiles.bytes(MARK + untidy.replace("\n", "\r\n"))))
                .isEqualTo(clean);
        Locale.setDefault(Locale.GERMANY);
        assertThat(read(kind, "little", name, (MARK + kind.text()).getBytes(StandardCharsets.UTF_16LE)))
                .isEqualTo(clean);
        assertThat(read(kind, "big", name, kind.text().replace('\n', '\r').getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE"})
    void whatIsWrittenDoesNotDependOnTheLocale(String tag) throws IOException {
        List<String> plain = written("plain");
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(written(tag)).isEqualTo(plain);
    }

    private List<String> written(String within) throws IOException {
        Path place = Files.createDirectory(folder.resolve(within));
        List<String> results =
                new ArrayList<>(List.of(Cli.succeeding("info", Project.resource("samples/version-4.facet"))));
        for (String extension : List.of("facet", "vox", "binvox", "glw", "gltf", "obj", "ply", "json")) {
            Path file = place.resolve("item." + extension);
            Formats.write(SeedFiles.voxels(), file, Monitor.NONE);
            results.add(Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return results;
    }

    private Object read(Kind kind, String within, String name, byte[] data) throws IOException {
        Path place = Files.createDirectory(folder.resolve(within));
        Files.writeString(place.resolve("roof.mtl"), SeedFiles.MTL);
        return kind.reading().apply(Files.write(place.resolve(name), data));
    }
}
