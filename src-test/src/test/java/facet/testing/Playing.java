package facet.testing;

import facet.model.base.Monitor;
import facet.model.base.report.Diagnostics;
import facet.model.document.Document;
import facet.model.play.Simulation;
import facet.model.play.rule.engine.SavedProgress;
import facet.model.play.sound.Speaker;

/** Plays scenes with no sound and no saved progress. */
public final class Playing {
    private Playing() {}

    public static Simulation start(Document document, Monitor monitor) {
        Diagnostics diagnostics = new Diagnostics("Play");
        diagnostics.onIssue(issue -> monitor.warn(issue.text()));
        return Simulation.start(document, Speaker.NONE, SavedProgress.inMemory(), diagnostics, monitor);
    }
}
