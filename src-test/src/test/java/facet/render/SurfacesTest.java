package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.animation.scene.RenderScene;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.PictureDifference;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.format.Formats;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import facet.testing.SeenColors;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Smooth voxels in pictures, and baked light. */
class SurfacesTest extends RendererTestBase {
    private static final Document BALL = Scripts.document(
            "voxel.sphere from=0,0,0 to=11,11,11 color=#d04030",
            "voxel.box from=0,5,0 to=11,6,11 color=#3040d0 mode=paint");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"raster", "traced"})
    void smoothVoxelsLookAsTheirExportDoes(String engine) {
        Document smooth = Scripts.on(BALL, "set voxels.smooth=true ground.enabled=false render.engine=" + engine);
        Formats.write(smooth, folder.resolve("a.glb"), Monitor.NONE);
        Document mesh = Formats.read(folder.resolve("a.glb"), Monitor.NONE).withLook(smooth.look());
        RenderRequest request = RenderRequest.of(smooth, new Size(96, 72), ViewMode.FINAL);
        Function<Document, Picture> seen = document -> picture(RenderRequest.of(
                new SceneEvaluator().forExport(document), request.camera(), request.size(), ViewMode.FINAL));
        Picture exported = seen.apply(mesh);

        assertThat(PictureDifference.of(picture(request), exported, 12).share()).isLessThan(0.02);
        assertThat(PictureDifference.of(seen.apply(Scripts.on(smooth, "set voxels.smooth=false")), exported, 12)
                        .share())
                .isGreaterThan(0.08);
    }

    @Test
    void toolsStillSeeCellsAndOnlyAnEditedModelIsSmoothedAgain() {
        SceneEvaluator evaluator = new SceneEvaluator();
        Document two =
                Scripts.on(BALL, "add.model name=Post", "voxel.box from=20,0,0 to=21,8,1", "set voxels.smooth=true");
        RenderScene before = evaluator.forEditing(two);
        RenderScene after = evaluator.forEditing(Scripts.on(two, "voxel.brush at=20,9,0"));

        assertThat(after.objects().placements()).hasSize(2);
        assertThat(before.drawn().meshes().get(0).geometry())
                .isSameAs(after.drawn().meshes().get(0).geometry());
        assertThat(after.drawn().meshes().get(1).geometry().bounds().max().y()).isGreaterThan(9.5);
    }

    @Test
    void bakedLightHoldsShadowsGlowAndEachCopysOwnLight() {
        Document scene = Scripts.document(
                "add.model name=Floor",
                "voxel.box from=0,0,0 to=5,0,5 color=#c0c0c0",
                "node.duplicate linked=true",
                "node.rename name=Copy",
                "set nodes.Floor.position=0,0,0 nodes.Copy.position=40,0,0",
                "add.model name=Roof",
                "voxel.box from=1,3,1 to=4,3,4 color=#c0c0c0",
                "voxel.brush at=2,4,2 entry=9",
                "set palette.9.color=#00ff00 palette.9.emission=4 sun.elevation=90 nodes.Roof.position=0,0,0");
        Path file = folder.resolve("a.glb");
        SurfaceOptions baked =
                new SurfaceOptions(SurfaceOptions.Colors.ATLAS, SurfaceOptions.Shape.CUBES, SurfaceOptions.Bake.LIGHT);
        // The baker opens a context, which would take this thread from the class's renderer.
        CompletableFuture.runAsync(() -> Formats.write(
                        scene, file, new MeshOptions(baked, MeshOptions.Glass.BLEND, false), Monitor.NONE))
                .join();
        Document read = Formats.read(file, Monitor.NONE);

        double open = SeenColors.at(read, new Vec3(43.1, 1, 3.2), Side.POS_Y).luminance();
        assertThat(open).isGreaterThan(0.3);
        assertThat(SeenColors.at(read, new Vec3(3.1, 1, 3.2), Side.POS_Y).luminance())
                .isBetween(0.02 * open, 0.4 * open);
        assertThat(SeenColors.at(read, new Vec3(2.5, 4.6, 3), Side.POS_Z)).isEqualTo(new Rgb(0x00ff00));
        assertThat(PosedScene.of(read).meshes())
                .hasSize(3)
                .allMatch(mesh -> mesh.surface().get(Material.UNLIT) == 1);
    }
}
