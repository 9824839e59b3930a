package facet.fuzz;

import facet.model.animation.Animator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Summary;
import facet.model.document.VisibleScene;
import facet.model.format.Formats;
import facet.model.play.Simulation;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.mix.Recorder;
import facet.testing.Playing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a user does with a document that has opened. A fault in a file must not wait until then to show. */
final class Uses {
    private Uses() {}

    /** @param input chooses one of the slower uses, so that a finding repeats */
    static void of(Document document, byte[] input, Path folder, Monitor monitor) {
        mustReopen(document);
        Summary.of(document).describe();
        VisibleScene.forExport(Animator.posed(Keyframes.at(document, 0.4)));
        switch (Math.floorMod(Arrays.hashCode(input), 8)) {
            case 0 -> Formats.write(document, folder.resolve("out.glb"), monitor);
            case 1 -> Formats.write(document, folder.resolve("out.json"), monitor);
            case 2 -> {
                if (Summary.of(document).triangles() == 0) {
                    Formats.write(document, folder.resolve("out.vox"), monitor);
                }
            }
            case 3, 4 -> {
                try (Simulation play = Playing.start(document, monitor)) {
                    IntStream.range(0, 3).forEach(step -> play.step());
                }
            }
            case 5 ->
                Stream.of(Sounds.EFFECTS, Sounds.TUNES)
                        .flatMap(kind -> Games.of(document).own(kind).stream())
                        .forEach(item -> Recorder.once(Games.of(document), item, 0.02, monitor));
            default -> {}
        }
    }

    private static void mustReopen(Document document) {
        try {
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            Formats.NATIVE.write(document, saved, Monitor.NONE);
            Formats.NATIVE.read(saved.toByteArray(), "saved", Monitor.NONE);
        } catch (IOException | FacetException e) {
            throw new AssertionError("it opened, but cannot be saved and opened again", e);
        }
    }
}
