package example;

import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ActiveModel;
import facet.model.document.Document;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelBuilder;

/** A command. It gets a script line, a form in the Model menu, undo and help. */
final class Checkerboard {
    private static final Param<Integer> SIZE =
            Param.integer("size", 8, 1, 256).unit("cells").help("The length of a side");

    static final Command COMMAND = Command.edit(
                    Schema.of("add.checkerboard", "New checkerboard", SIZE),
                    "Adds a floor of the first two palette entries",
                    Checkerboard::add)
            .menu("Model");

    private Checkerboard() {}

    private static Document add(Document document, Call call) {
        VoxelBuilder floor = new VoxelBuilder();
        for (int x = 0; x < call.get(SIZE); x++) {
            for (int z = 0; z < call.get(SIZE); z++) {
                floor.set(x, 0, z, Math.min(1 + (x + z) % 2, document.palette().size()));
            }
        }
        return ActiveModel.add(document, "Checkerboard", floor.build());
    }
}
