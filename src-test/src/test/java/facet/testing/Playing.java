package facet.testing;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.logic.Progress;
import facet.model.play.Simulation;
import facet.model.report.Diagnostics;
import facet.model.sound.Speaker;

/** Plays scenes with no sound and no saved progress. */
public final class Playing {
    private Playing() {}

    public static Simulation start(Document document, Monitor monitor) {
        Diagnostics diagnostics = new Diagnostics("Play");
        diagnostics.onIssue(issue -> monitor.warn(issue.text()));
        return Simulation.start(document, Speaker.NONE, Progress.inMemory(), diagnostics, monitor);
    }
}
