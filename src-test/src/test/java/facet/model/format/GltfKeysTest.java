package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.format.mesh.gltf.GltfFormat;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.testing.MeshFiles;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A GLB file plays a document's keyed transforms. */
class GltfKeysTest {
    private static final Document KEYED = Scripts.document(
            Scripts.BLOCK,
            "node.rename name=A",
            "key.transform ease=ease",
            "key.set path=nodes.A.position time=1 value=0,10,0 ease=step",
            "key.set path=nodes.A.position time=1.5 value=4,0,0",
            "key.repeat path=nodes.A.position",
            "key.set path=nodes.A.rotation time=3 value=720,60,-30",
            "key.set path=nodes.A.scale time=0 ease=in",
            "key.set path=nodes.A.scale time=8 value=3,3,3",
            "key.set path=sun.intensity",
            "set timeline.length=4");

    @TempDir
    Path folder;

    @Test
    void easedStepAndRepeatedKeysAndWholeTurnsPlayAsInFacet() throws IOException, InterruptedException {
        Path file = folder.resolve("a.glb");
        Warnings warnings = new Warnings();
        Formats.write(KEYED, file, GltfFormat.BINARY.defaultsFor(Document.EMPTY), warnings);
        Clip clip = Formats.read(file, Monitor.NONE)
                .allNodes()
                .flatMap(node -> node.rig().stream())
                .findFirst()
                .orElseThrow()
                .clips()
                .get(0);

        assertThat(clip.seconds()).isEqualTo(4);
        assertThat(clip.channels()).hasSize(3);
        for (double time : IntStream.rangeClosed(0, 100)
                .mapToDouble(step -> step * 0.03997)
                .toArray()) {
            Transform wanted = Keyframes.at(KEYED, time).nodes().get(0).transform();
            for (Channel channel : clip.channels()) {
                double[] got = channel.at(time);
                double error = switch (channel.part()) {
                    case ROTATION ->
                        Math.acos(Math.min(
                                1,
                                Math.abs(wanted.quaternion()
                                        .dot(new Quaterniond(got[0], got[1], got[2], got[3]).normalize()))));
                    case SCALE ->
                        wanted.scale().minus(new Vec3(got[0], got[1], got[2])).length();
                    default ->
                        wanted.position()
                                .minus(new Vec3(got[0], got[1], got[2]))
                                .length();
                };
                assertThat(error).as("%s at %s s", channel.part(), time).isLessThan(0.01);
            }
        }
        assertThat(warnings.all).anyMatch(text -> text.contains("those of sun.intensity were left out"));
        MeshFiles.assertValidGltf(List.of(file));
    }
}
