package facet.model.play.rule.engine;

import facet.model.base.Monitor;
import facet.model.base.report.Diagnostics;
import facet.model.document.Document;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.play.Simulation;
import facet.model.play.game.Game;
import facet.model.play.sound.Speaker;
import facet.testing.Scripts;
import java.util.ArrayList;
import java.util.List;

/** A scene that a script makes, being played. It notes what is heard. */
final class Played implements Speaker, AutoCloseable {
    /** A floor whose top is at 0, a ball above it, and a camera that keeps out of the way. */
    static final String PEN = """
            add.primitive shape=cube name=Floor size=40 position=0,-20,0
            add.body kind=static
            add.primitive shape=sphere name=Ball size=1 position=0,3,0
            add.body
            set play.visit=orbit
            add.variable name=n
            """;

    /** A model called Arm, whose clip Slide takes it from x = 0 to 10 in two seconds. */
    static final Document SLIDER = Document.EMPTY
            .withNodes(List.of(SceneNode.named(
                    1,
                    "Arm",
                    new Rig(
                            Skeleton.NONE,
                            List.of(new Clip(
                                    "Slide",
                                    List.of(new Channel(
                                            "",
                                            Channel.Part.TRANSLATION,
                                            Channel.Blend.LINEAR,
                                            new double[] {0, 2},
                                            new double[] {0, 0, 0, 10, 0, 0}))))))))
            .withSelection(Selection.on(1));

    final List<String> heard = new ArrayList<>();
    final Diagnostics diagnostics = new Diagnostics("Test");
    final Simulation simulation;

    Played(String... script) {
        this(SavedProgress.inMemory(), script);
    }

    Played(SavedProgress progress, String... script) {
        this(progress, Scripts.document(script));
    }

    Played(SavedProgress progress, Document document) {
        simulation = Simulation.start(document, this, progress, diagnostics, Monitor.NONE);
    }

    Played after(double seconds) {
        simulation.runFor(seconds, Simulation.LONGEST_FRAME);
        return this;
    }

    void tap(String key) {
        simulation.services().input().key(key, true);
        simulation.step();
        simulation.services().input().key(key, false);
        simulation.step();
    }

    String text(String name) {
        return simulation.rules().textOf(name).orElseThrow();
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    /** The objects whose names start so, as they are drawn. */
    List<SceneNode> shown(String start) {
        return simulation
                .shown()
                .allNodes()
                .filter(node -> node.name().startsWith(start))
                .toList();
    }

    @Override
    public void follow(Game game) {}

    @Override
    public void play(String sound, double gain, double pan) {
        heard.add(sound + " " + gain);
    }

    @Override
    public void stop(String sound, double fadeSeconds) {
        heard.add("stop " + sound);
    }

    @Override
    public void startTune(String tune) {
        heard.add("tune " + tune);
    }

    @Override
    public void stopTune() {
        heard.add("no tune");
    }

    @Override
    public void close() {
        simulation.close();
    }
}
