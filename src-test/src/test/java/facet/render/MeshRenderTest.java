package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.document.Selection;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MeshRenderTest extends RendererTestBase {
    private static final Material WHITE = Material.DEFAULT.with(Material.COLOR, new Rgb(0xffffff));

    /** Red and green over blue and nothing. */
    private static final Material TEXTURED = WHITE.with(Material.SMOOTH, false)
            .withPicture(Material.TEXTURE, "four.png", TestMeshes.png(2, 0xffff0000, 0xff00ff00, 0xff0000ff, 0));

    private static Document facing(Material material) {
        return from(
                StandardView.FRONT,
                Scripts.on(TestMeshes.showing(TestMeshes.QUAD, material), "set ground.enabled=false"));
    }

    private String albedo(Material material, double x, double y) {
        return colorAt(facing(material), ViewMode.ALBEDO, x, y, 0).toString();
    }

    @Test
    void aTextureStandsUprightUnlessItIsFlippedOrTiled() {
        assertThat(List.of(albedo(TEXTURED, -0.5, 0.5), albedo(TEXTURED, 0.5, 0.5), albedo(TEXTURED, -0.5, -0.5)))
                .containsExactly("#ff0000", "#00ff00", "#0000ff");
        assertThat(albedo(TEXTURED.with(Material.FLIP_V, true), -0.5, 0.5)).isEqualTo("#0000ff");
        Material twice = TEXTURED.with(Material.TILING, List.of(2.0, 1.0));
        assertThat(Stream.of(Material.Wrap.values())
                        .map(wrap -> albedo(twice.with(Material.WRAP_U, wrap), 0.25, 0.5)
                                + albedo(twice.with(Material.WRAP_U, wrap), 0.75, 0.5)))
                .containsExactly("#00ff00#00ff00", "#ff0000#00ff00", "#00ff00#ff0000");
    }

    @Test
    void tintAndHighlightFollowTheTextureAndNothingLeaksToTheNextMesh() {
        assertThat(albedo(
                        TEXTURED.with(Material.TINT, new Rgb(0x808080)).with(Material.HIGHLIGHT, new Rgb(0x0000ff)),
                        -0.5,
                        0.5))
                .isEqualTo("#8000ff");
        assertThat(albedo(TEXTURED.with(Material.TEXTURE_WEIGHT, 0.0), -0.5, 0.5))
                .isEqualTo("#ffffff");
        Geometry painted = TestMeshes.QUAD
                .toParts()
                .colors(new int[] {0xff3366cc, 0xff3366cc, 0xff3366cc, 0xff3366cc})
                .build();
        assertThat(colorAt(from(StandardView.FRONT, TestMeshes.showing(painted, WHITE)), ViewMode.ALBEDO, 0, 0, 0))
                .hasToString("#3366cc");
        assertThat(albedo(Material.DEFAULT, 0, 0)).isEqualTo("#ccccff");
    }

    @Test
    void backFacesShowOnlyIfAskedForAlsoInAMirror() {
        Function<Material, Long> fromBehind = material -> Pictures.count(
                picture(from(StandardView.BACK, facing(material)), ViewMode.ALBEDO),
                material.get(Material.SHOW_BACKS) ? 0xff00ff : 0xccccff);
        assertThat(fromBehind.apply(Material.DEFAULT)).isZero();
        assertThat(fromBehind.apply(Material.DEFAULT.with(Material.TWO_SIDED, true)))
                .isGreaterThan(10_000);
        assertThat(fromBehind.apply(Material.DEFAULT.with(Material.SHOW_BACKS, true)))
                .isGreaterThan(10_000);
        assertThat(colorAt(Scripts.on(facing(TEXTURED), "set nodes.Mesh.scale=-1,1,1"), ViewMode.ALBEDO, 0.5, 0.5, 0))
                .hasToString("#ff0000");
    }

    @Test
    void aNormalMapTiltsAlongTheTextureAndAtStrengthZeroChangesNothing() {
        Material right = WHITE.withPicture(Material.NORMAL_MAP, "n.png", TestMeshes.png(1, 0xffda80da));
        Material up = WHITE.withPicture(Material.NORMAL_MAP, "n.png", TestMeshes.png(1, 0xff80dada));
        Function<Material, Rgb> normal = material -> colorAt(facing(material), ViewMode.NORMAL, 0, 0, 0);
        assertThat(normal.apply(right).channel(0)).isCloseTo(218, within(2));
        assertThat(normal.apply(right.with(Material.TILING, List.of(-1.0, 1.0))).channel(0))
                .isCloseTo(37, within(2));
        assertThat(normal.apply(up).channel(1)).isCloseTo(218, within(2));
        assertThat(normal.apply(up.with(Material.INVERT_Y, true)).channel(1)).isCloseTo(37, within(2));
        assertThat(Pictures.changed(
                        picture(facing(right.with(Material.NORMAL_STRENGTH, 0.0))), picture(facing(WHITE)), 0))
                .isZero();
    }

    @Test
    void aMapOnTheSecondUvSetLiesThereAndElseOnTheFirst() {
        Material bumpy = WHITE.with(Material.SMOOTH, false)
                .withPicture(Material.NORMAL_MAP, "n.png", TestMeshes.png(2, 0xff80dada, 0xff8080ff))
                .with(Material.SECOND_UVS.get(Material.NORMAL_MAP), true);
        float[] mirrored = new float[8];
        IntStream.range(0, 8)
                .forEach(at -> mirrored[at] = at % 2 == 0
                        ? 1 - TestMeshes.QUAD.uvs().get(at)
                        : TestMeshes.QUAD.uvs().get(at));
        Function<Geometry, Integer> tilt =
                quad -> colorAt(from(StandardView.FRONT, TestMeshes.showing(quad, bumpy)), ViewMode.NORMAL, 0.5, 0, 0)
                        .channel(1);
        assertThat(tilt.apply(TestMeshes.QUAD)).isCloseTo(128, within(2));
        assertThat(tilt.apply(TestMeshes.QUAD
                        .toParts()
                        .attribute(Geometry.SECOND_UVS, mirrored)
                        .build()))
                .isCloseTo(218, within(2));
    }

    @Test
    void anUnlitSurfaceShowsItsColourUnderAnyLightAndMayBeSparedTheFog() {
        Document plain = Scripts.on(
                facing(WHITE.with(Material.COLOR, new Rgb(0xff804d)).with(Material.UNLIT, 1.0)),
                "set post.tonemap.enabled=false post.bloom.enabled=false post.vignette.enabled=false post.grade.enabled=false");
        Function<String, Integer> away = line ->
                Pictures.distance(Pictures.middle(picture(plain, "set " + line)).packed(), 0xff804d);
        assertThat(away.apply("sun.intensity=8")).isLessThanOrEqualTo(2);
        assertThat(away.apply("sun.enabled=false")).isLessThanOrEqualTo(2);
        assertThat(away.apply("fog.enabled=true fog.density=2")).isGreaterThan(20);
        assertThat(away.apply("fog.enabled=true fog.density=2 nodes.Mesh.material.fog=false"))
                .isLessThanOrEqualTo(2);
    }

    @Test
    void aWireframeHasDiagonalsOnlyWhereThereAreNoPolygons() {
        Geometry cube = Scripts.document("add.primitive shape=cube")
                .nodes()
                .get(0)
                .mesh()
                .orElseThrow()
                .geometry();
        ToLongFunction<Geometry> lines = geometry -> IntStream.range(0, geometry.edges().length / 2)
                .mapToObj(edge -> Set.of(
                        geometry.position(geometry.edges()[2 * edge]),
                        geometry.position(geometry.edges()[2 * edge + 1])))
                .distinct()
                .count();
        assertThat(lines.applyAsLong(cube)).isEqualTo(12);
        assertThat(lines.applyAsLong(cube.toParts().loops(new int[0]).build())).isEqualTo(18);
        assertThat(TestMeshes.QUAD.edges()).hasSize(10);
        assertThat(Pictures.count(picture(facing(WHITE.with(Material.WIREFRAME, true)), ViewMode.ALBEDO), 0xffffff))
                .isBetween(700L, 850L);
    }

    @Test
    void aThousandCopiesAreOneCallAndNoneWhenTheyAreOutOfSight() {
        Document copies = Scripts.on(
                TestMeshes.copies(Scripts.document("add.primitive shape=cube"), 1000, 3), "set ground.enabled=false");
        FrameStats seen = work(RenderRequest.of(copies, SIZE, ViewMode.ALBEDO));
        FrameStats away = work(RenderRequest.of(
                Scripts.on(copies, "set view.fit=false view.target=0,900,0 view.pitch=40"), SIZE, ViewMode.ALBEDO));
        assertThat(List.of(seen.drawCalls() - away.drawCalls(), seen.triangles() - away.triangles()))
                .containsExactly(1L, 12_000L);
    }

    @Test
    void aDistantMeshIsCoarseInTheViewportsFirstFrameOnly() {
        RenderRequest far = RenderRequest.of(
                Scripts.document(
                        "add.primitive shape=icosphere radius=1 subdivisions=6",
                        "set sun.shadows=false view.fit=false view.distance=14"),
                SIZE,
                ViewMode.FINAL);
        RenderRequest live = far.at(new FrameTime(0, true));
        assertThat(work(far).triangles()).isGreaterThan(81_920);
        assertThat(work(live).triangles()).isBetween(500L, 10_000L);
        assertThat(Pictures.changed(picture(far), picture(live), 24)).isLessThan(0.003);
    }

    @Test
    void geometryStaysOnTheGpuUntilItsLastUserIsDeleted() {
        Document two = Scripts.document(
                "add.primitive shape=icosphere subdivisions=4 name=A",
                "add.primitive shape=icosphere subdivisions=4 name=B position=3,0,0");
        ToLongFunction<String> held =
                lines -> work(RenderRequest.of(Scripts.on(two, lines.split(";")), SIZE, ViewMode.ALBEDO))
                        .gpuBytes();
        long both = held.applyAsLong("");
        assertThat(held.applyAsLong("node.delete node=A")).isEqualTo(both);
        assertThat(held.applyAsLong("set nodes.A.visible=false nodes.B.visible=false"))
                .isEqualTo(both);
        assertThat(both - held.applyAsLong("node.delete node=A;node.delete node=B"))
                .isBetween(120_000L, 200_000L);
    }

    @Test
    void theSelectedObjectIsOutlinedInTheViewportWithoutDrawingTheSceneAgain() {
        Document none = facing(WHITE);
        Document selected = none.withSelection(Selection.on(1).withObjects(Set.of(1)));
        assertThat(Pictures.count(picture(RenderRequest.withOverlays(none, SIZE, ViewMode.FINAL)), 0xff9e29))
                .isZero();
        assertThat(work(RenderRequest.withOverlays(selected, SIZE, ViewMode.FINAL))
                        .passes())
                .containsKey("outline")
                .doesNotContainKey("gbuffer");
        assertThat(Pictures.count(picture(RenderRequest.withOverlays(selected, SIZE, ViewMode.FINAL)), 0xff9e29))
                .isGreaterThan(600);
        assertThat(Pictures.count(picture(selected), 0xff9e29)).isZero();
    }

    @Test
    void aUsersShaderStartsFromTheStandardMaterial() {
        Document swapped = Scripts.withShader(
                facing(TEXTURED), ShaderRole.MATERIAL, "swap", Scripts.material("", "outColor.rgb = outColor.gbr;"));
        assertThat(colorAt(swapped, ViewMode.ALBEDO, -0.5, 0.5, 0)).hasToString("#0000ff");
    }

    @Test
    void everyKindOfSurfaceLooksAsItShould() {
        List<String> lines = new ArrayList<>(List.of("set view.yaw=15 view.pitch=-35"));
        String[] kinds = {
            "material.metallic=1 material.roughness=0.2",
            "material.transparency=0.9 material.roughness=0.05",
            "pattern.kind=dots pattern.use=bumps",
            "material.alpha=blend material.opacity=0.5",
            "material.flatShading=true material.glow=#601000",
            "pattern.kind=debris material.alpha=cutout material.twoSided=true"
        };
        for (int at = 0; at < kinds.length; at++) {
            lines.add("add.primitive size=4 color=#ffd080 name=A" + at + " shape="
                    + (at % 3 == 2 ? "cube" : "icosphere") + " position=" + at % 3 * 6 + ",2," + at / 3 * 7);
            lines.add("set" + (" " + kinds[at]).replace(" ", " nodes.A" + at + "."));
        }
        Pictures.assertMatchesReference(
                "mesh-materials",
                picture(RenderRequest.of(
                        Scripts.document(lines.toArray(String[]::new)), new Size(360, 240), ViewMode.FINAL)));
    }
}
