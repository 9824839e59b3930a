package facet.model.voxel.meshing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.bench.PlainMesher;
import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.testing.RandomEdits;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesherTest {
    private static final BitSet NO_GLASS = new BitSet();

    private record Face(Cell cell, Side side, int entry, List<Integer> occlusion) {}

    @Test
    void aBlockIsSixQuadsOverSixHundredFaces() {
        ModelMesh mesh = mesh(Scripts.model(Scripts.BLOCK));
        assertThat(mesh.quadCount()).isEqualTo(6);
        assertThat(facesOf(mesh)).hasSize(600);
    }

    @Test
    void paintingOneFaceLeavesTheOtherFiveSidesOneQuadEach() {
        ChunkMesh mesh = mesh(Scripts.model(Scripts.BLOCK, "voxel.face at=4,9,4 side=+y color=#00ff00"))
                .chunkAt(0);
        assertThat(Side.ALL.stream().map(side -> mesh.end(side.index()) - mesh.start(side.index())))
                .containsExactly(1, 1, 5, 1, 1, 1);
    }

    @Property(seed = "4", tries = 12)
    void theMeshCoversExactlyTheExposedFacesEachOnce(@ForAll long seed, @ForAll boolean withGlass) {
        VoxelModel model = new RandomEdits(seed).volume();
        BitSet glass = withGlass ? BitSet.valueOf(new long[] {1 << 2}) : NO_GLASS;
        List<Face> meshed = facesOf(ModelMesh.EMPTY.update(model, glass));
        Set<Face> expected = exposedFaces(model, glass);
        assertThat(meshed.size()).isEqualTo(expected.size());
        assertThat(new HashSet<>(meshed).equals(expected)).isTrue();
    }

    @Property(seed = "6", tries = 12)
    void aChunkMergesJustAsThePlainGreedyMesherDoes(@ForAll long seed) {
        Random random = new Random(seed);
        double stray = new double[] {0.002, 0.05, 0.5}[random.nextInt(3)];
        VoxelBuilder cells = new VoxelBuilder(TestTerrain.of(Chunk.SIZE).activeModel());
        ChunkKey.box(ChunkKey.of(Cell.ORIGIN)).forEach(cell -> {
            if (random.nextDouble() < stray) {
                cells.set(cell, 5 * random.nextInt(3));
            }
        });
        VoxelModel model = cells.build();
        long[] plain = new PlainMesher(model, Chunk.SIZE)
                .mesh().stream()
                        .mapToLong(quad -> Quad.pack(quad[0], quad[1], quad[2], quad[3], quad[4], quad[5], quad[6]))
                        .sorted()
                        .toArray();
        assertThat(Arrays.stream(quadsOf(mesh(model))).sorted().toArray()).isEqualTo(plain);
    }

    @Property(seed = "5", tries = 8)
    void anUpdatedMeshEqualsAFreshOne(@ForAll long seed) {
        RandomEdits random = new RandomEdits(seed);
        ModelMesh mesh = mesh(random.volume());
        for (int step = 0; step < 12; step++) {
            VoxelBuilder edit = new VoxelBuilder(mesh.model());
            edit.set(random.cell(2), step % 4);
            BitSet glass = BitSet.valueOf(new long[] {step / 4 * 2});
            mesh = mesh.update(edit.build(), glass);
            assertThat(quadsOf(mesh)).isEqualTo(quadsOf(ModelMesh.EMPTY.update(mesh.model(), glass)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "at=40,40,40 mode=erase | 1",
                "at=32,40,40 mode=erase | 2",
                "at=32,32,32 mode=erase | 8",
                "at=32,32,32 mode=paint entry=2 | 1"
            })
    void anEditMeshesOnlyTheChunksThatItTouches(String edit, int chunks) {
        Document block = Scripts.document("voxel.box from=0,0,0 to=95,95,95");
        assertThat(mesh(block.activeModel())
                        .update(Scripts.on(block, "voxel.brush " + edit).activeModel(), NO_GLASS)
                        .remeshed())
                .isEqualTo(chunks);
    }

    @Test
    void packedVerticesWindOutwards() {
        int[] vertices = PackedVertices.of(mesh(Scripts.model("voxel.box from=1,1,1 to=3,2,4", "voxel.brush at=2,3,2"))
                .chunkAt(0));
        IntFunction<Vector3d> position = at ->
                Cell.ofAxes(axis -> vertices[at] >> (6 * axis) & 63).corner().toJoml();
        assertThat(vertices).isNotEmpty();
        for (int at = 0; at < vertices.length; at += PackedVertices.INTS_PER_QUAD) {
            Vector3d normal = position.apply(at + 2)
                    .sub(position.apply(at))
                    .cross(position.apply(at + 4).sub(position.apply(at)))
                    .normalize();
            assertThat(Vec3.of(normal.round()))
                    .isEqualTo(Side.ALL.get(vertices[at] >> 18 & 7).step().corner());
        }
    }

    private static ModelMesh mesh(VoxelModel model) {
        return ModelMesh.EMPTY.update(model, NO_GLASS);
    }

    private static long[] quadsOf(ModelMesh mesh) {
        return IntStream.range(0, mesh.model().chunkCount())
                .mapToObj(mesh::chunkAt)
                .flatMapToLong(chunk -> IntStream.range(0, chunk.size()).mapToLong(chunk::quad))
                .toArray();
    }

    private static List<Face> facesOf(ModelMesh mesh) {
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < mesh.model().chunkCount(); i++) {
            for (int k = 0; k < mesh.chunkAt(i).size(); k++) {
                long quad = mesh.chunkAt(i).quad(k);
                int axis = Quad.side(quad).axis();
                Cell first = ChunkKey.origin(mesh.model().keyAt(i)).plus(Cell.ofAxes(each -> Quad.cell(quad, each)));
                Cell last = first.plus(Cell.ORIGIN
                        .with(Quad.uAxis(axis), Quad.width(quad) - 1)
                        .with(Quad.vAxis(axis), Quad.height(quad) - 1));
                List<Integer> occlusion = IntStream.range(0, 4)
                        .mapToObj(corner -> Quad.occlusion(quad, corner))
                        .toList();
                new CellBox(first, last)
                        .forEach(cell -> faces.add(new Face(cell, Quad.side(quad), Quad.entry(quad), occlusion)));
            }
        }
        return faces;
    }

    /** The plain way, cell by cell. */
    private static Set<Face> exposedFaces(VoxelModel model, BitSet glass) {
        Predicate<Cell> opaque = cell -> model.get(cell) != 0 && !glass.get(model.get(cell));
        Set<Face> faces = new HashSet<>();
        model.forEach((x, y, z, entry) -> {
            Cell cell = new Cell(x, y, z);
            for (Side side : Side.ALL) {
                Cell front = cell.plus(side.step());
                if (glass.get(entry) ? model.get(front) == 0 : !opaque.test(front)) {
                    faces.add(new Face(
                            cell,
                            side,
                            model.face(cell, side),
                            IntStream.range(0, 4)
                                    .mapToObj(corner -> {
                                        Cell u = Cell.ORIGIN.with(Quad.uAxis(side.axis()), corner % 2 * 2 - 1);
                                        Cell v = Cell.ORIGIN.with(Quad.vAxis(side.axis()), corner / 2 * 2 - 1);
                                        int around = (int) Stream.of(u, v, u.plus(v))
                                                .map(front::plus)
                                                .filter(opaque)
                                                .count();
                                        return glass.get(entry)
                                                ? 0
                                                : opaque.test(front.plus(u)) && opaque.test(front.plus(v)) ? 3 : around;
                                    })
                                    .toList()));
                }
            }
        });
        return faces;
    }
}
