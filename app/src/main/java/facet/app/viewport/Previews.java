package facet.app.viewport;

import facet.app.session.Threads;
import facet.app.tool.Aim;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Ink;
import facet.model.command.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.Focus;
import facet.model.edit.Mask;
import facet.model.history.Invocation;
import facet.model.param.Rgb;
import facet.render.frame.Marks;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Works out on a worker which cells a line would change, and marks them. A newer request abandons an older one. */
final class Previews {
    private final Threads threads;
    private final Consumer<Marks> show;
    private final AtomicInteger generation = new AtomicInteger();
    private Object shownFor = "";

    Previews(Threads threads, Consumer<Marks> show) {
        this.threads = threads;
        this.show = show;
    }

    void clear(boolean toolInHand) {
        generation.incrementAndGet();
        shownFor = "";
        show.accept(new Marks(Mask.EMPTY, Marks.NONE.hoverWorld(), Optional.empty(), toolInHand));
    }

    void request(Document document, Aim aim, Invocation line) {
        List<Object> wanted = List.of(document, aim.target(), line);
        if (wanted.equals(shownFor)) {
            return;
        }
        shownFor = wanted;
        int mine = generation.incrementAndGet();
        Document aimed = document.withFocus(
                aim.target().map(target -> Focus.on(target.node())).orElse(Focus.NONE));
        Optional<Rgb> fill = Optional.ofNullable(line.arguments().get(Ink.ENTRY.key()))
                .map(entry -> document.palette().get(Integer.parseInt(entry)).color());
        threads.workers().execute(() -> {
            Mask mask = reach(aimed, line, mine);
            threads.ui().execute(() -> {
                if (generation.get() == mine) {
                    show.accept(new Marks(mask, aim.world(), fill, true));
                }
            });
        });
    }

    private Mask reach(Document document, Invocation line, int mine) {
        try {
            return ShapeCommands.preview(document, line, new Monitor() {
                @Override
                public void warn(String message) {}

                @Override
                public void progress(double share) {
                    if (generation.get() != mine) {
                        throw new CancellationException();
                    }
                }
            });
        } catch (CancellationException | FacetException outdatedOrRefused) {
            // A shape past the limits shows nothing; running it will say why.
            return Mask.EMPTY;
        }
    }
}
