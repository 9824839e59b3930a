package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.testing.GltfText;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadMeshFilesTest {
    private static final String TWO_MESHES =
            "nodes:[{mesh:0},{mesh:1}],meshes:[{primitives:[{attributes:{POSITION:0},material:0}]},{primitives:[{attributes:{POSITION:1}}]}],"
                    + "materials:[{pbrMetallicRoughness:{baseColorTexture:{index:0}}}],textures:[{source:0}],images:[{uri:'%s'}]";

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void whatIsMissingIsNamedAndTheRestLoads() {
        Path file = naming("gone%20too.bin", "gone.png");
        assertThat(Summary.of(Formats.read(file, warnings)).triangles()).isEqualTo(1);
        assertThat(warnings.all)
                .containsExactly(
                        file + ": a texture was left out: 'gone.png' is missing",
                        file + ": meshes were left out: the buffer 'gone%20too.bin' is missing");
        new GltfText().buffer(0, "gone.bin").write(file, GltfText.TRIANGLE);
        assertThatThrownBy(() -> Formats.read(file, warnings))
                .hasMessageContainingAll("no triangles", "'gone.bin' is missing");
    }

    @Test
    void aValueOutOfRangeIsPassedOver() {
        Path file = new GltfText()
                .write(
                        folder.resolve("a.gltf"),
                        "materials:[{pbrMetallicRoughness:{roughnessFactor:1.01}}],"
                                + GltfText.TRIANGLE.replace("attributes", "material:0,attributes"));
        assertThat(Summary.of(Formats.read(file, warnings)).triangles()).isEqualTo(1);
        assertThat(warnings.all)
                .containsExactly(
                        file + ": passed over materials.pbrMetallicRoughness.roughnessFactor, which is not valid glTF");
    }

    @Test
    void noAddressIsFetched() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String address = "http://127.0.0.1:" + server.socket().getLocalPort() + "/a";
            Formats.read(naming(address, address), warnings);
            assertThat(warnings.all)
                    .hasSize(2)
                    .allMatch(each -> each.endsWith("is an address, and Facet fetches nothing"));
            Path collada = folder.resolve("a.dae");
            UserFiles.writeText(
                    collada,
                    "<!DOCTYPE COLLADA SYSTEM '" + address + "' [<!ENTITY a SYSTEM '" + address
                            + "'>]><COLLADA version='1.4.1'>&a;</COLLADA>");
            assertThatThrownBy(() -> Formats.read(collada, warnings)).isInstanceOf(FacetException.class);
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void noPipeIsOpened() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", folder.resolve("a.mtl").toString())
                        .start()
                        .waitFor())
                .isZero();
        Formats.read(naming("a.mtl", "a.mtl"), warnings);
        UserFiles.writeText(folder.resolve("a.obj"), "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Formats.read(folder.resolve("a.obj"), warnings);
        assertThat(warnings.all).hasSize(3).allMatch(each -> each.endsWith("'a.mtl' is empty or not a plain file"));
    }

    @ParameterizedTest
    @CsvSource({"a.glb,false", "a.ply,false", "a.ply,true", "a.stl,false", "a.stl,true"})
    void aFileThatIsCutOffIsRefused(String name, boolean text) throws IOException {
        Path file = folder.resolve(name);
        Formats.write(
                Scripts.document(Scripts.BLOCK),
                file,
                new MeshOptions(SurfaceOptions.of(SurfaceOptions.Colors.VERTEX), MeshOptions.Glass.BLEND, text),
                Monitor.NONE);
        byte[] data = UserFiles.read(file);
        Files.write(file, Arrays.copyOf(data, data.length - 30));
        assertThatThrownBy(() -> Formats.read(file, warnings))
                .hasMessageStartingWith(file + ": ")
                .hasMessageEndingWith("cut off");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "nodes:[{children:[0]}],scenes:[{nodes:[0]}] | lies within itself",
                "nodes:[{scale:[1,big,1]},{}] | column 49",
                "nodes:[{mesh:3}] | mesh 3, which it does not hold"
            })
    void aFaultIsNamed(String fields, String cause) {
        Path file = new GltfText().write(folder.resolve("a.gltf"), fields);
        assertThatThrownBy(() -> Formats.read(file, warnings))
                .hasMessageStartingWith(file + ": ")
                .hasMessageEndingWith(cause);
    }

    @Test
    void aChangedDigitGivesAnErrorOrAFileThatSaves() throws IOException {
        byte[] sound = UserFiles.read(Project.corpus("mesh/RiggedSimple.glb"));
        int[] digits = IntStream.range(0, 3000)
                .filter(at -> Character.isDigit(sound[at]))
                .toArray();
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 40; round++) {
            byte[] data = sound.clone();
            data[digits[random.nextInt(digits.length)]] = (byte) "0123456789-e".charAt(random.nextInt(12));
            Document read;
            try {
                read = Formats.read(Files.write(folder.resolve("a.glb"), data), Monitor.NONE);
            } catch (FacetException e) {
                refused++;
                continue;
            }
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            Formats.NATIVE.write(read, saved, Monitor.NONE);
            assertThat(Formats.NATIVE
                            .read(saved.toByteArray(), "a", Monitor.NONE)
                            .nodes())
                    .isEqualTo(read.nodes());
        }
        assertThat(refused).isBetween(1, 39);
    }

    @Test
    void aCountThatWouldFillTheMemoryEndsOnlyTheReader() {
        Path file = folder.resolve("a.dae");
        UserFiles.writeText(
                file,
                "<COLLADA version='1.4.1'><library_geometries><geometry id='g'><mesh><source id='s'><float_array id='f' count='2000000000'>1 2 3</float_array></source></mesh></geometry></library_geometries></COLLADA>");
        assertThatThrownBy(() -> Formats.read(file, warnings)).hasMessageStartingWith(file + ": the file is damaged");
    }

    @Test
    void cancellingEndsTheReadersProcess() {
        UserFiles.writeText(folder.resolve("a.dae"), "<COLLADA version='1.4.1'/>");
        List<ProcessHandle> children = new ArrayList<>();
        Monitor cancelling = Monitor.NONE.within(share -> {
            ProcessHandle.current()
                    .children()
                    .filter(child -> child.info().command().orElse("").contains("java"))
                    .forEach(children::add);
            throw new CancellationException();
        });
        assertThatThrownBy(() -> Formats.read(folder.resolve("a.dae"), cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    }

    private Path naming(String buffer, String image) {
        return new GltfText()
                .floats("VEC3", new double[9])
                .buffer(1, buffer)
                .write(folder.resolve("a.gltf"), String.format(Locale.ROOT, TWO_MESHES, image));
    }
}
