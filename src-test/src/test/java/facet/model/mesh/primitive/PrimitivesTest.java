package facet.model.mesh.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.MeshBuilder;
import facet.model.mesh.UvMapping;
import facet.model.mesh.material.Noise;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.Skinning;
import facet.model.param.VectorType;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrimitivesTest {
    static Stream<String> names() {
        return Primitives.ALL.stream().map(Primitive::name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      cube size=2,4,6                                          | 24   | 12   | -1,-2,-3       | 1,2,3
      mapCuboid size=2,4,6                                     | 24   | 12   | -1,-2,-3       | 1,2,3
      sphere radius=2.4 latitude=16 longitude=16               | 289  | 512  | -2.4,-2.4,-2.4 | 2.4,2.4,2.4
      donut radius=2 radiusTube=0.5 latitude=8 longitude=12    | 117  | 192  | -2.5,-0.5,-2.5 | 2.5,0.5,2.5
      cone height=2 radius=1 segments=8 smoothAngle=180        | 27   | 32   | -1,0,-1        | 1,2,1
      prism height=2 radius=1 segments=6 smoothAngle=180       | 28   | 36   | -1,-2,-0.866   | 1,2,0.866
      arrow length=4 head=1 width=0.1 segments=8 smoothAngle=180 | 45 | 64   | -0.3,0,-0.3    | 0.3,4,0.3
      double_cone height=2 radius=1 segments=4 smoothAngle=180 | 15   | 16   | -1,-2,-1       | 1,2,1
      truncated_cone height=1 radiusTop=0 radiusBottom=3 segments=4 smoothAngle=180 | 20 | 24 | -3,-1,-3 | 3,1,3
      debugBone unit=1                                         | 16   | 8    | -1,0,-1        | 3,10,1
      icosphere                                                | 162  | 320  | -1,-1,-1       | 1,1,1
      sierpinski                                               | 768  | 256  | -1.27,-1.27,-1.27 | 1.27,1.27,1.27
      """)
    void shapesHaveTheirCountsAndBounds(String shape, int vertices, int triangles, String min, String max) {
        Geometry geometry = shape(shape);
        assertThat(List.of(geometry.vertexCount(), geometry.triangleCount())).containsExactly(vertices, triangles);
        assertNear(geometry.bounds().min(), VectorType.POSITION.parse(min));
        assertNear(geometry.bounds().max(), VectorType.POSITION.parse(max));
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyShapeFacesOutwardsFillsItsSizeAndReopens(String name, @TempDir Path folder) {
        Geometry geometry = shape(name);
        double volume = 0;
        for (int at = 0; at < geometry.triangleCount(); at++) {
            Vec3 first = geometry.position(geometry.vertex(at, 0));
            Vec3 face = geometry.position(geometry.vertex(at, 1))
                    .minus(first)
                    .cross(geometry.position(geometry.vertex(at, 2)).minus(first));
            assertThat(face.dot(geometry.normal(geometry.vertex(at, 0)))).isGreaterThan(-1e-9);
            volume += first.plus(new Vec3(0, 9, 0)).dot(face) / 6;
        }
        if (!Set.of("mobius", "debugBone").contains(name)) {
            assertThat(volume).isPositive();
        }
        Document document = Scripts.document("add.primitive size=6,4,8 shape=" + name);
        assertNear(
                Summary.of(document).size(),
                new Vec3(6, geometry.bounds().size().y() == 0 ? 0 : 4, 8));
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
        assertThat(Formats.read(folder.resolve("a.facet"), Monitor.NONE).nodes())
                .isEqualTo(document.nodes());
    }

    @Test
    void theBuilderFansPolygonsAndCountsPastSixteenBits() {
        MeshBuilder builder = new MeshBuilder(Monitor.NONE);
        Geometry quad = builder.polygon(IntStream.range(0, 4)
                        .map(at -> builder.vertex(TestMeshes.QUAD.position(at)))
                        .toArray())
                .build();
        assertThat(quad.indices()).isEqualTo(IntBuffer.wrap(new int[] {0, 1, 2, 0, 2, 3}));
        assertThat(IntStream.range(0, 4).mapToObj(quad::normal)).containsOnly(new Vec3(0, 0, 1));
        assertThat(quad.edges()).hasSize(2 * 4);
        assertThat(TestMeshes.QUAD.edges()).as("two triangles have five edges").hasSize(2 * 5);
        Geometry large = shape("plane cells=256");
        assertThat(IntStream.range(0, 3)
                        .map(corner -> large.vertex(large.triangleCount() - 1, corner))
                        .max())
                .hasValue(257 * 257 - 1);
    }

    @Test
    void aCubesOutlineHasNoDiagonals() {
        Geometry cube = shape("cube");
        assertThat(lines(cube)).isEqualTo(12);
        assertThat(lines(cube.toParts().loops(new int[0]).build())).isEqualTo(18);
    }

    @Test
    void seamsShareNormalsAndSharpEdgesDoNot() {
        Geometry donut = shape("donut latitude=8 longitude=12");
        assertThat(IntStream.of(8, 12 * 9, 12 * 9 + 8).mapToObj(donut::normal)).containsOnly(donut.normal(0));
        assertNear(donut.normal(0), new Vec3(-1, 0, 0));
        Geometry seamed = shape("icosphere seam=true");
        assertThat(seamed.vertexCount()).isGreaterThan(162);
        IntStream.range(0, seamed.vertexCount()).forEach(at -> assertNear(seamed.normal(at), seamed.position(at)));
        Geometry cylinder = shape("cylinder");
        assertThat(IntStream.range(0, cylinder.vertexCount())
                        .mapToObj(at -> Math.abs(cylinder.normal(at).y())))
                .containsOnly(0.0, 1.0);
    }

    @Test
    void texturesLieAsTheMappingSays() {
        assertThat(uvAt("mapCube size=2", new Vec3(1, 1, -1)))
                .containsExactlyInAnyOrder(List.of(0.5, 0.75), List.of(0.5, 0.75), List.of(0.5, 0.75));
        assertThat(uvAt("mapCube size=2", new Vec3(-1, -1, 1)))
                .containsExactlyInAnyOrder(List.of(0.25, 0.25), List.of(0.25, 0.25), List.of(0.0, 0.5));
        assertThat(uvAt("cube size=2 mapping=planar mapAxis=+y mapSize=2,4 mapOffset=0.5,0", new Vec3(1, 1, 1)))
                .containsOnly(List.of(1.0, -0.25));
        assertThat(uvAt("cube size=2 mapping=planar mapAxis=-x", new Vec3(1, 1, 1)))
                .containsOnly(List.of(-1.0, 1.0));
        assertThat(uvAt("sphere radius=1 flipV=true", new Vec3(0, 0, -1))).containsOnly(List.of(0.25, 0.5));
        assertThat(shape("sphere flipV=true").uvs().get(1)).isZero();
        UvMapping globe = UvMapping.spherical(Side.POS_Y);
        assertThat(List.of(
                        globe.u(new Vec3(0, 0, -2)),
                        globe.v(new Vec3(0, 3, 0)),
                        UvMapping.spherical(Side.NEG_Y).u(new Vec3(0, 0, -2)),
                        UvMapping.spherical(Side.POS_X).u(new Vec3(0, -1, 0)),
                        UvMapping.spherical(Side.POS_Z).u(new Vec3(0, 1, 0))))
                .containsExactly(0.25, 1.0, 0.75, 0.5, 0.25);
    }

    @Test
    void theStripAndTheTerrainHaveTheirStartingValues() {
        assertThat(Stream.of("mobius", "terrain")
                        .map(PrimitivesTest::shape)
                        .flatMap(mesh -> Stream.of(mesh.vertexCount(), mesh.triangleCount())))
                .containsExactly(1261, 2304, 2401, 4608);
        assertNear(shape("mobius").position(1260), new Vec3(2.2 - 0.45, 0, 0));
        assertThat(Noise.integers(Terrain.of(Primitives.schemaOf("terrain").defaults())
                                .seed())
                        .at(0, 0, 0))
                .isCloseTo(0.944132, within(1e-6));
        Geometry land = shape("terrain");
        assertNear(land.position(24 * 49 + 24), new Vec3(0, 0.4592, 0));
        assertNear(land.position(12 * 49 + 36), new Vec3(-2.5, 0.3930, 2.5));
        IntStream.of(0, 48, 48 * 49, 2400)
                .forEach(corner -> assertThat(land.position(corner).y()).isCloseTo(-0.288, within(1e-6)));
        assertThat(Summary.of(Scripts.document("add.terrain width=20 depth=30 height=9"))
                        .size())
                .isEqualTo(new Vec3(20, 9, 30));
    }

    @Test
    void aTubePassesThroughItsPointsAndAClosedOneMeetsItself() {
        Geometry straight = shape("tube path=0,0,0;0,0,2;0,0,4 radius=1 steps=4 segments=4");
        assertNear(straight.bounds().max(), new Vec3(1, 1, 4));
        assertThat(IntStream.rangeClosed(0, 8)
                        .mapToObj(row -> straight.position(row).z()))
                .isSorted()
                .contains(2.0);
        Geometry knot = shape("tube path=2,0,0;0,2,2;-2,0,1;0,-1,-2;1,2,-1 radius=0.2 steps=16 closed=true");
        IntStream.range(0, 80)
                .forEach(row ->
                        assertThat(knot.normal(row).dot(knot.normal(row + 1))).isGreaterThan(0.85));
    }

    @Test
    void theTestRigBendsAtItsMiddle() {
        SceneNode node = Scripts.document("add.testRig").nodes().get(0);
        Geometry bound = node.mesh().orElseThrow().geometry();
        Skeleton skeleton = node.rig().orElseThrow().skeleton();
        assertThat(List.of(bound.vertexCount(), bound.triangleCount())).containsExactly(360, 672);
        assertThat(Skinning.atRest(bound, skeleton).positions()).isEqualTo(bound.positions());
        Geometry bent = Skinning.skin(
                bound,
                skeleton.skinning(List.of(
                        new Matrix4d(), new Matrix4d().translation(0, 4, 0).rotateZ(Math.PI / 2))));
        assertNear(bent.position(7 * 24), new Vec3(0.225, 4.225, 0));
        assertNear(bent.position(14 * 24), new Vec3(-4, 4.45, 0));
    }

    @Test
    void parametersStayEditableAndEqualRecipesShareAMesh() {
        Document document = Scripts.document(
                "add.primitive shape=cube name=Crate position=0,5,0 size=20,1,20",
                "add.primitive name=Crate",
                "set \"nodes.Crate 2.shape.size\"=20,1,20");
        List<MeshPlacement> meshes = PosedScene.of(document).meshes();
        assertThat(meshes.get(0).bounds()).contains(new Bounds(new Vec3(-10, 4.5, -10), new Vec3(10, 5.5, 10)));
        assertThat(meshes.get(1).geometry()).isSameAs(meshes.get(0).geometry());
        assertThat(document.selection().objects()).containsExactly(meshes.get(1).node());
        Document baked = Scripts.on(document, "mesh.bakeScale node=Crate factor=0.5");
        assertThat(PosedScene.of(baked).meshes().get(0).bounds())
                .contains(new Bounds(new Vec3(-5, 4.75, -5), new Vec3(5, 5.25, 5)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      cubb                                     | did you mean 'cube'
      cube radius=2                            | has no 'radius'
      cube size=1,0,1                          | cannot be 0
      cube size=1,2                            | one number, or three
      sphere radius=0                          | radius: 0 is outside
      sphere latitude=1                        | latitude
      cone segments=2                          | segments
      truncated_cone radiusTop=0 radiusBottom=0 | only one
      revolution profile=1,1                   | from 2 to
      revolution profile=-1,1;1,0              | none below 0
      tube path=1,1,1;1,1,1                    | from 2 to
      """)
    void badValuesAreNamed(String shape, String message) {
        assertThatThrownBy(() -> shape(shape))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining(message);
    }

    private static Geometry shape(String arguments) {
        return Scripts.document("add.primitive shape=" + arguments)
                .nodes()
                .get(0)
                .mesh()
                .orElseThrow()
                .geometry();
    }

    private static long lines(Geometry geometry) {
        int[] edges = geometry.edges();
        return IntStream.range(0, edges.length / 2)
                .mapToObj(at -> Set.of(geometry.position(edges[2 * at]), geometry.position(edges[2 * at + 1])))
                .distinct()
                .count();
    }

    private static List<List<Double>> uvAt(String shape, Vec3 point) {
        Geometry geometry = shape(shape);
        return IntStream.range(0, geometry.vertexCount())
                .filter(at -> geometry.position(at).minus(point).length() < 1e-3)
                .mapToObj(at -> List.of((double) geometry.uvs().get(2 * at), (double)
                        geometry.uvs().get(2 * at + 1)))
                .toList();
    }

    private static void assertNear(Vec3 actual, Vec3 expected) {
        assertThat(actual.minus(expected).length())
                .as("%s against %s", actual, expected)
                .isLessThan(1e-3);
    }
}
