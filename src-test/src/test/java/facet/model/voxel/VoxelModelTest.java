package facet.model.voxel;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.testing.RandomEdits;
import facet.testing.Scripts;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VoxelModelTest {
    @Property(seed = "2")
    void aModelHoldsWhatWasSet(@ForAll long seed) {
        RandomEdits random = new RandomEdits(seed);
        Map<Cell, Integer> expected = new HashMap<>();
        VoxelBuilder builder = new VoxelBuilder();
        for (int entry : new int[] {1, 255, 256, 0, 65_535}) {
            Stream.generate(() -> random.cell(34)).limit(400).forEach(cell -> {
                builder.set(cell, entry);
                expected.compute(cell, (key, old) -> entry == 0 ? null : entry);
            });
        }
        VoxelModel model = builder.build();
        Map<Cell, Integer> found = new HashMap<>();
        model.forEach((x, y, z, entry) -> found.put(new Cell(x, y, z), entry));
        assertThat(found).isEqualTo(expected);
        assertThat(model.count()).isEqualTo(expected.size());
        assertThat(model.bounds())
                .isEqualTo(expected.keySet().stream()
                        .map(cell -> new CellBox(cell, cell))
                        .reduce(CellBox::union));
    }

    @Test
    void anEditSharesEveryChunkThatItDidNotTouch() {
        Document before = Scripts.document("voxel.sphere from=0,0,0 to=63,63,63");
        VoxelModel after =
                Scripts.on(before, "voxel.brush at=20,20,20 mode=erase").activeModel();
        assertThat(IntStream.range(0, 8)
                        .filter(i -> after.chunkAt(i) != before.activeModel().chunkAt(i)))
                .containsExactly(0);
    }

    @Test
    void aFilledVolumeIsOneSharedChunk() {
        VoxelModel model = Scripts.model("voxel.box from=0,0,0 to=255,255,255");
        assertThat(IntStream.range(0, model.chunkCount())
                        .mapToObj(model::chunkAt)
                        .distinct())
                .containsExactly(Chunk.uniform(1));
    }

    @Property(seed = "3", tries = 10)
    void aRayFindsTheVoxelThatSmallStepsFind(@ForAll long seed) {
        RandomEdits random = new RandomEdits(seed);
        VoxelModel model = random.volume();
        for (int i = 0; i < 20; i++) {
            Vec3 origin = random.cell(60).center().with(i % 3, i % 2 == 0 ? 70.123 : -70.321);
            Ray ray = new Ray(
                    origin,
                    random.cell(20).center().plus(new Vec3(0.137, 0.291, 0.073)).minus(origin));
            Optional<Cell> stepped = IntStream.range(0, 60_000)
                    .mapToObj(step -> Cell.containing(ray.at(step / 20_000.0)))
                    .filter(cell -> model.get(cell) != 0)
                    .findFirst();
            Optional<VoxelRaycast.Hit> hit = VoxelRaycast.cast(model, ray);
            assertThat(hit.map(VoxelRaycast.Hit::cell)).isEqualTo(stepped);
            hit.ifPresent(found -> assertThat(Cell.containing(ray.at(found.distance() - 1e-7)))
                    .isEqualTo(found.cell().plus(found.side().step())));
        }
    }
}
