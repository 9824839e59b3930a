package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.SceneNode;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkSavedTest extends RendererTestBase {
    private static RenderRequest request(Document document, String... lines) {
        return RenderRequest.of(Scripts.on(document, lines), SIZE, ViewMode.FINAL);
    }

    @Test
    void anUnchangedShotRunsNothing() {
        assertThat(work(request(CORNER)).passes().keySet())
                .containsExactly("shadow", "gbuffer", "ssao", "ssao blur", "lighting", "bloom", "tonemap", "fxaa");
        assertThat(work(request(CORNER)).passes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "post.bloom.strength=2 | bloom, tonemap, fxaa",
                "post.tonemap.exposure=2 | tonemap, fxaa",
                "post.bloom.enabled=false | tonemap, fxaa",
                "post.vignette.enabled=true | vignette, fxaa",
                "post.grade.enabled=true | tonemap, fxaa",
                "post.edge.enabled=true | edge shapes, edge find, edges, fxaa",
                "post.antialias.mode=smaa | smaa edges, smaa weights, smaa",
                "post.dof.enabled=true | small blur, medium blur, large blur, dof, bloom, tonemap, fxaa",
                "post.toon.enabled=true | toon, bloom, tonemap, fxaa",
                "post.dof.blurSize=2 post.shafts.steps=9 fog.density=2 post.motionBlur.enabled=true | ''",
                "sun.color=#ff0000 | lighting, bloom, tonemap, fxaa",
                "view.yaw=10 | gbuffer, ssao, ssao blur, lighting, bloom, tonemap, fxaa"
            })
    void aChangeRerunsOnlyWhatDependsOnIt(String setting, String passes) {
        work(request(CORNER));
        assertThat(String.join(
                        ", ", work(request(CORNER, "set " + setting)).passes().keySet()))
                .isEqualTo(passes);
    }

    @Test
    void aDebugViewRunsNoLighting() {
        assertThat(work(RenderRequest.of(CORNER, SIZE, ViewMode.ALBEDO))
                        .passes()
                        .keySet())
                .containsExactly("gbuffer", "albedo view");
    }

    @Test
    void aHoverRedrawsOnlyTheOverlay() {
        RenderRequest plain = RenderRequest.withOverlays(CORNER, SIZE, ViewMode.FINAL);
        work(plain);
        EditorOverlays hover =
                new EditorOverlays(Mask.of(List.of(new Cell(3, 0, 3))), new Matrix4d(), Optional.empty(), false);
        assertThat(work(RenderRequest.of(plain.scene(), plain.camera(), SIZE, ViewMode.FINAL)
                                .with(hover))
                        .passes()
                        .keySet())
                .containsExactly("hover");
    }

    @Test
    void changingAPaletteEntryChangesThePictureWithoutMeshing() {
        Picture before = picture(CORNER);
        renderer.takeStats();
        assertThat(Pictures.changed(before, picture(CORNER, "set palette.81.color=#2040ff palette.81.metallic=1"), 20))
                .isGreaterThan(0.1);
        assertThat(renderer.takeStats().chunksMeshed()).isZero();
    }

    @Test
    void linkedInstancesAreMeshedOnceAndThoseOutOfViewAreNotDrawn() {
        Document two =
                Scripts.on(CORNER, "node.duplicate linked=true", "node.move by=30,0,0", "set ground.enabled=false");
        assertThat(work(RenderRequest.of(two, SIZE, ViewMode.ALBEDO)).chunksMeshed())
                .isEqualTo(1);
        assertThat(work(RenderRequest.of(
                                Scripts.on(two, "set view.fit=false view.target=500,0,0 view.distance=20"),
                                SIZE,
                                ViewMode.ALBEDO))
                        .drawCalls())
                .isEqualTo(1);
    }

    @Test
    void aThousandCopiesAreOneDrawCallAndLookAsTheyWouldOneByOne() {
        Document one =
                Scripts.document("voxel.box from=0,0,0 to=1,2,0", "voxel.brush at=0,0,1", "set ground.enabled=false");
        SceneNode first = one.nodes().get(0);
        IntFunction<Document> copies = count -> one.withNodes(IntStream.range(0, count)
                .mapToObj(i -> SceneNode.named(
                                first.id() + i, "Copy " + i, first.voxels().orElseThrow())
                        .with(SceneNode.POSITION, new Vec3(i % 32 * 4, 0, i / 32 * 4))
                        .with(SceneNode.ROTATION, new Vec3(10 * i, 0, 0))
                        .with(SceneNode.SCALE, new Vec3(1, 1 + i % 3, 1)))
                .toList());
        // The other call is the view's own.
        assertThat(work(RenderRequest.of(copies.apply(1000), SIZE, ViewMode.NORMAL))
                        .drawCalls())
                .isEqualTo(2);
        assertThat(work(RenderRequest.of(
                                Scripts.on(
                                        copies.apply(1000), "set view.fit=false view.target=900,0,0 view.distance=9"),
                                SIZE,
                                ViewMode.NORMAL))
                        .drawCalls())
                .isEqualTo(1);
        String onFirst = "set view.fit=false view.target=4,2,0 view.distance=20 view.yaw=0";
        assertThat(Pictures.changed(
                        picture(Scripts.on(copies.apply(20), onFirst), ViewMode.NORMAL),
                        picture(Scripts.on(copies.apply(7), onFirst), ViewMode.NORMAL),
                        2))
                .isLessThan(0.001);
    }

    @Test
    void aViewportDrawsFarChunksCoarserAndAnExportDoesNot() {
        RenderRequest far = RenderRequest.of(
                Scripts.document("voxel.sphere from=0,0,0 to=99,99,99", "set sun.shadows=false"),
                new Size(64, 48),
                ViewMode.FINAL);
        RenderRequest live = far.at(new FrameTime(0, true));
        assertThat(work(live).triangles()).isLessThan(work(far).triangles() / 2);
        assertThat(Pictures.changed(picture(live), picture(far), 70)).isLessThan(0.03);
    }

    @Test
    void onceWarmNoFrameAllocatesOnTheGpuAndTimingChangesNoPixel() {
        Document all = Scripts.on(
                Scripts.example("showcase"),
                "set post.dof.enabled=true post.edge.enabled=true post.toon.enabled=true post.vignette.enabled=true");
        Picture untimed = renderer.picture(request(all), 2, Monitor.NONE);
        work(request(all, "set view.yaw=40"));
        long allocations = renderer.gpu().memory().allocations();
        int programs = renderer.gpu().programCount();
        renderer.setTiming(true);
        FrameStats stats = work(request(all, "set view.yaw=50 post.toon.enabled=false"));
        assertThat(stats.gpuTimes().orElseThrow())
                .extracting(PassTime::pass)
                .contains("gbuffer", "dof")
                .doesNotContain("toon");
        assertThat(stats.gpuBytes()).isGreaterThan(2 * 2048 * 2048);
        assertThat(Pictures.changed(untimed, renderer.picture(request(all), 2, Monitor.NONE), 0))
                .isZero();
        assertThat(renderer.gpu().memory().allocations()).isEqualTo(allocations);
        assertThat(renderer.gpu().programCount()).isEqualTo(programs);
    }

    @Test
    void tuningThePostChainKeepsTheRefinedPictureAndAnEditDoesNot() {
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        IntStream.range(0, 5).forEach(i -> renderer.refine(request(CORNER)));
        assertThat(renderer.draw(request(CORNER, "set post.bloom.strength=2"), pixels))
                .isEqualTo(5);
        assertThat(renderer.draw(request(CORNER, "voxel.brush at=3,1,3"), pixels))
                .isZero();
    }

    /** A pass that looked at something that it does not declare would leave a stale picture here. */
    @Test
    void aPictureDependsOnNothingThatWasDrawnBefore() throws Exception {
        Document scene = Scripts.on(
                CORNER,
                "voxel.box from=14,1,12 to=17,5,13 color=#80d0ff",
                "voxel.box from=0,0,0 to=3,0,3 mode=select",
                "add.light kind=spot position=16,12,20 target=10,1,8",
                "node.activate node=Model",
                "set palette.81.roughness=0.3 palette.82.emission=1 shadows.mapSize=512 fog.enabled=true post.shafts.enabled=true",
                "set post.dof.enabled=true post.edge.enabled=true post.grade.enabled=true post.vignette.enabled=true",
                OtherValue.WITH_MATERIAL,
                "set palette.82.transparency=0.6 overlay.grid.enabled=true overlay.boundary.enabled=true overlay.markers.enabled=true");
        Size small = new Size(96, 72);
        List<RenderRequest> requests = new ArrayList<>();
        Random random = new Random(1);
        for (ParamScope scope : ParamPaths.scopes(scene)
                .filter(each ->
                        !each.path().startsWith("palette.") || each.path().equals("palette.82"))
                .toList()) {
            for (Param<?> param : scope.values().schema().params()) {
                ViewMode view = random.nextInt(4) == 0
                        ? ViewMode.values()[random.nextInt(ViewMode.values().length)]
                        : ViewMode.FINAL;
                requests.add(RenderRequest.withOverlays(
                        ParamPaths.set(scene, scope.pathOf(param), OtherValue.of(scope.values(), param)), small, view));
            }
        }
        for (RenderRequest request : requests) {
            picture(RenderRequest.withOverlays(scene, small, request.view()));
            Picture incremental = picture(request);
            picture(RenderRequest.withOverlays(Scripts.document(Scripts.BLOCK), new Size(33, 21), request.view()));
            assertThat(Pictures.changed(incremental, picture(request), 0)).isZero();
        }
    }

    @Test
    void theSameCallGivesTheSamePicture() {
        Picture first = renderer.picture(request(CORNER), 6, Monitor.NONE);
        assertThat(Pictures.changed(first, renderer.picture(request(CORNER), 6, Monitor.NONE), 0))
                .isZero();
    }
}
