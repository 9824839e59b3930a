package facet.model.format.archive;

import facet.model.animation.particle.Particles;
import facet.model.animation.playback.RigAnimation;
import facet.model.base.Maps;
import facet.model.document.Feature;
import facet.model.document.Flipbook;
import facet.model.document.Keys;
import facet.model.play.camera.CameraRig;
import facet.model.play.hud.Screens;
import facet.model.play.physics.Bodies;
import java.util.Map;
import java.util.TreeMap;

/** The list of the features that a node may carry. */
final class Features {
    /** By the fields in which they are saved. */
    static final Map<String, Feature.Reader> READERS = readers();

    private Features() {}

    private static Map<String, Feature.Reader> readers() {
        Map<String, Feature.Reader> readers = new TreeMap<>(RigAnimation.READERS);
        readers.putAll(Particles.READERS);
        readers.putAll(Bodies.READERS);
        readers.putAll(Screens.READERS);
        readers.put(CameraRig.FIELD, (json, pictures, monitor) -> CameraRig.read(json, monitor));
        readers.put(Keys.FIELD, (json, pictures, monitor) -> Keys.read(json));
        readers.put(
                Flipbook.SCHEMA.id(),
                (json, pictures, monitor) ->
                        new Flipbook(Flipbook.SCHEMA.defaults().withJson(json, monitor)));
        return Maps.copyOf(readers);
    }
}
