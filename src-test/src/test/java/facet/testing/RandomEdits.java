package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import java.util.Random;

/** Seeded volumes and script lines, around the origin and so across chunk borders and at negative coordinates. */
public final class RandomEdits {
    private final Random random;

    public RandomEdits(long seed) {
        random = new Random(seed);
    }

    public Cell cell(int reach) {
        return Cell.ofAxes(axis -> random.nextInt(2 * reach) - reach);
    }

    /** Blocks and noise of entries 1 to 3, some faces painted with entry 4. */
    public VoxelModel volume() {
        VoxelBuilder model = new VoxelBuilder();
        for (int i = 0; i < 5; i++) {
            int entry = random.nextInt(4);
            CellBox.between(cell(36), cell(10)).forEach(each -> model.set(each, entry));
        }
        for (int i = 0; i < 1500; i++) {
            model.set(cell(7), random.nextInt(4));
            model.setFace(cell(7), Side.ALL.get(random.nextInt(6)), 4);
        }
        return model.build();
    }

    /** It may be refused, as when nothing is selected. */
    public String line() {
        String mode = " mode=" + pick("add", "add", "add", "erase", "paint", "face", "select") + " entry="
                + (1 + random.nextInt(4));
        String span = " from=" + cell(8) + " to=" + cell(8);
        return pick(
                "voxel.box" + span + mode,
                "voxel.box" + span + mode,
                "voxel.sphere" + span + mode,
                "voxel.cylinder" + span + mode,
                "voxel.line radius=1" + span + mode,
                "voxel.brush radius=2 at=" + cell(8) + mode,
                "voxel.flood at=" + cell(3) + mode,
                "voxel.surface side=+y at=" + cell(3) + mode,
                "voxel.mirror axes=" + pick("none", "x", "y,z"),
                "set slice.enabled=" + random.nextBoolean(),
                "set post.bloom.strength=" + random.nextInt(4),
                "select.all",
                "select.all faces=true",
                "select.invert",
                "select.none",
                "select.connected",
                "select.color entry=2",
                "selection.move by=" + cell(3),
                "selection.turn axis=x",
                "selection.flip axis=z",
                "selection.scale shrink=true",
                "selection.delete",
                "selection.recolor color=#123456",
                "selection.split",
                "selection.cut",
                "selection.copy",
                "selection.paste",
                "voxel.hollow",
                "voxel.fill",
                "voxel.crop",
                "voxel.merge node=Model",
                "add.model",
                "add.block size=3,4,5",
                "node.duplicate linked=" + random.nextBoolean(),
                "node.activate node=Model",
                "node.delete",
                "node.turn",
                "node.selectAll",
                "node.select nodes=Model",
                "node.select",
                "node.group",
                "node.ungroup",
                "node.drop",
                "node.move by=" + cell(4),
                "undo",
                "undo",
                "redo",
                "palette.clean",
                "palette.reduce colors=3",
                "palette.ramp from=1 to=2",
                "palette.sort by=uses",
                "add.light kind=" + pick("point", "spot", "directional"),
                "node.aim target=" + cell(8),
                "look.use name=" + pick("studio", "night"));
    }

    /** Runs that many lines, passing over those that are refused. */
    public History walk(int steps) {
        History history = History.startingAt(Document.EMPTY);
        for (int i = 0; i < steps; i++) {
            try {
                history = Commands.run(history, Invocation.parse(line()).orElseThrow(), new Gesture(), Monitor.NONE);
            } catch (FacetException refused) {
                assertThat(refused)
                        .hasMessageNotContaining("unknown command")
                        .hasMessageNotContaining("unknown parameter");
            }
        }
        return history;
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
