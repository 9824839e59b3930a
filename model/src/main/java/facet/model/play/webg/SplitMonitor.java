package facet.model.play.webg;

import facet.model.base.Monitor;
import java.util.function.Consumer;

/** Sends warnings one way and progress another. */
record SplitMonitor(Consumer<String> warnings, Monitor job) implements Monitor {
    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    @Override
    public void progress(double share) {
        job.progress(share);
    }
}
