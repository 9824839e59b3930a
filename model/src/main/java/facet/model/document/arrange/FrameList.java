package facet.model.document.arrange;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The frames of a voxel object, each with how long it stays. */
public record FrameList(Document document, SceneNode node, VoxelInstance voxels) {
    /** @param ticks in the object's frame times */
    public record Entry(int model, int ticks) {}

    public static FrameList of(Document document, SceneNode node) {
        return new FrameList(
                document,
                node,
                node.voxels().orElseThrow(() -> new FacetException("'" + node.name() + "' has no voxels")));
    }

    /** A model that several frames in a row show is one still. */
    public List<Entry> stills() {
        List<VoxelInstance.Frame> frames = voxels.frames();
        List<Entry> stills = new ArrayList<>();
        for (int at = 0; at < frames.size(); at++) {
            int ticks = at + 1 < frames.size()
                    ? Math.max(1, frames.get(at + 1).number() - frames.get(at).number())
                    : 1;
            if (continues(at)) {
                ticks += stills.remove(stills.size() - 1).ticks();
            }
            stills.add(new Entry(frames.get(at).model(), ticks));
        }
        return stills;
    }

    /** The place among the {@link #stills} of the one that shows. */
    public int shown() {
        return (int) IntStream.rangeClosed(1, voxels.shown())
                .filter(at -> !continues(at))
                .count();
    }

    /** When a still first shows, in seconds. */
    public double startOf(int place) {
        return Flipbook.of(node)
                .startOf(
                        voxels,
                        IntStream.range(0, voxels.frames().size())
                                .filter(at -> !continues(at))
                                .toArray()[place]);
    }

    /** The place of the still that a user counts to. */
    public int place(int number) {
        if (number > stills().size()) {
            throw new FacetException("'" + node.name() + "' has only " + Labels.count(stills().size(), "frame"));
        }
        return number - 1;
    }

    public FrameList withModel(int id, VoxelModel model) {
        return new FrameList(document.withModel(id, model), node, voxels);
    }

    /** The document with other stills, at the time of one of them. */
    public Document showing(List<Entry> stills, int place) {
        List<VoxelInstance.Frame> frames = new ArrayList<>();
        int number = 0;
        for (Entry still : stills) {
            frames.add(new VoxelInstance.Frame(number, still.model()));
            number += still.ticks();
        }
        // A frame lasts until the next, so the last is held by naming it again.
        Entry last = stills.get(stills.size() - 1);
        if (last.ticks() > 1 && stills.size() > 1) {
            frames.add(new VoxelInstance.Frame(number - 1, last.model()));
        }
        VoxelInstance changed = new VoxelInstance(frames, place);
        Selection selection = document.selection();
        return document.withNode(node.withComponent(changed))
                .withTime(Flipbook.of(node).startOf(changed, place))
                .withSelection(Selection.on(selection.node()).withObjects(selection.objects()));
    }

    private boolean continues(int at) {
        return at > 0
                && voxels.frames().get(at).model()
                        == voxels.frames().get(at - 1).model();
    }
}
