package facet.model.command.animation;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.arrange.FrameList;
import facet.model.document.arrange.FrameList.Entry;
import facet.model.document.arrange.Hierarchy;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Commands on the frames of a voxel object. Each works on the frame that shows, and goes to the time of its result. */
public final class FrameCommands {
    public static final Param<Boolean> EMPTY =
            Param.bool("empty", false).help("Start with no voxels, rather than with a copy");
    public static final Param<Integer> NUMBER =
            Param.required("number", new IntType(1, 100_000)).help("Its place among the frames, from 1");
    public static final Param<Integer> TICKS =
            Param.integer("ticks", 2, 1, 1000).help("How many of the object's frame times it lasts");

    public static final Command ADD = onFrames(
            Schema.of("frame.add", "Add frame", NodeCommands.NODE, EMPTY),
            "Adds a frame after the one that shows, and shows it",
            (frameList, call) -> {
                int model = frameList.document().nextModelId();
                List<Entry> stills = new ArrayList<>(frameList.stills());
                stills.add(frameList.shown() + 1, new Entry(model, 1));
                return frameList
                        .withModel(
                                model,
                                call.get(EMPTY)
                                        ? VoxelModel.EMPTY
                                        : frameList
                                                .document()
                                                .model(frameList.voxels().model()))
                        .showing(stills, frameList.shown() + 1);
            });
    public static final Command DELETE = onFrames(
            Schema.of("frame.delete", "Delete frame", NodeCommands.NODE),
            "Removes the frame that shows",
            FrameCommands::delete);
    public static final Command MOVE = onFrames(
            Schema.of("frame.move", "Move frame", NUMBER, NodeCommands.NODE),
            "Gives the frame that shows another place",
            (frameList, call) -> {
                List<Entry> stills = new ArrayList<>(frameList.stills());
                int place = frameList.place(call.get(NUMBER));
                stills.add(place, stills.remove(frameList.shown()));
                return frameList.showing(stills, place);
            });
    public static final Command HOLD = onFrames(
            Schema.of("frame.hold", "Hold frame", TICKS, NodeCommands.NODE),
            "Sets how long the frame that shows stays",
            (frameList, call) -> frameList.showing(
                    Lists.replace(
                            frameList.stills(),
                            frameList.shown(),
                            new Entry(frameList.voxels().model(), call.get(TICKS))),
                    frameList.shown()));
    public static final Command SHOW = new Command(
            Schema.of("frame.show", "Go to frame", NUMBER, NodeCommands.NODE),
            "Goes to the time of a frame, so that voxel commands work on it",
            (history, call) -> {
                FrameList frameList = FrameList.of(history.document(), NodeCommands.target(history.document(), call));
                return history.at(frameList.startOf(frameList.place(call.get(NUMBER))));
            });

    public static final List<Command> ALL = List.of(ADD, DELETE, MOVE, HOLD, SHOW);

    private FrameCommands() {}

    private static Command onFrames(Schema schema, String help, BiFunction<FrameList, Call, Document> edit) {
        return Command.edit(schema, help, (document, call) -> {
            SceneNode node = NodeCommands.target(document, call);
            if (document.isLocked(node.id()) || node.isReference()) {
                throw new FacetException("'" + node.name() + "' is locked");
            }
            return edit.apply(FrameList.of(document, node), call);
        });
    }

    private static Document delete(FrameList frameList, Call call) {
        List<Entry> stills = new ArrayList<>(frameList.stills());
        int model = stills.remove(frameList.shown()).model();
        if (stills.isEmpty()) {
            throw new FacetException("'" + frameList.node().name() + "' has only one frame");
        }
        Document rest = frameList.showing(stills, Math.min(frameList.shown(), stills.size() - 1));
        boolean used = Hierarchy.modelsOf(rest.allNodes()).contains(model);
        return used ? rest : rest.withModels(Maps.without(rest.models(), model));
    }
}
