package facet.app.viewport;

import facet.app.session.Jobs;
import facet.app.session.Threads;
import facet.app.viewport.tool.FaceTarget;
import facet.model.base.FacetException;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.SculptCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.Selection;
import facet.model.document.VoxelPlacement;
import facet.model.history.Invocation;
import facet.model.param.Rgb;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Works out on a worker which cells a line would change, and marks them. A newer request abandons an older one. */
final class Previews {
    private final Threads threads;
    private final Consumer<EditorOverlays> show;
    private final AtomicInteger generation = new AtomicInteger();
    private Object shownFor = "";

    Previews(Threads threads, Consumer<EditorOverlays> show) {
        this.threads = threads;
        this.show = show;
    }

    void clear(boolean toolInHand) {
        generation.incrementAndGet();
        shownFor = "";
        show.accept(new EditorOverlays(Mask.EMPTY, EditorOverlays.NONE.hoverWorld(), Optional.empty(), toolInHand));
    }

    void request(Document document, FaceTarget aim, Invocation line) {
        List<Object> wanted = List.of(document, aim.target(), line);
        if (wanted.equals(shownFor)) {
            return;
        }
        shownFor = wanted;
        int mine = generation.incrementAndGet();
        int node = aim.target().map(VoxelPlacement::node).orElse(0);
        Document aimed = node == document.selection().node() ? document : document.withSelection(Selection.on(node));
        Optional<Rgb> fill = Optional.ofNullable(line.arguments().get(EntryArgument.ENTRY.key()))
                .filter(any -> !line.id().equals(SculptCommands.SCULPT.id()))
                .map(entry -> document.palette().get(Integer.parseInt(entry)).color());
        threads.compute(() -> reach(aimed, line, mine), mask -> {
            if (generation.get() == mine) {
                show.accept(new EditorOverlays(mask, aim.world(), fill, true));
            }
        });
    }

    private Mask reach(Document document, Invocation line, int mine) {
        try {
            return ShapeCommands.preview(document, line, Jobs.cancellingWhen(() -> generation.get() != mine));
        } catch (CancellationException | FacetException outdatedOrRefused) {
            // A shape past the limits shows nothing; running it will say why.
            return Mask.EMPTY;
        }
    }
}
