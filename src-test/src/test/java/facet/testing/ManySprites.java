package facet.testing;

import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes scenes with more sprites than a script could add in good time. */
public final class ManySprites {
    private ManySprites() {}

    /** In place of its nodes: small sprites of all nine shapes and both blends, in rows of 400 in the XY plane. */
    public static Document on(Document document, int count) {
        List<SceneNode> kinds = Stream.of(ParticleShape.values())
                .filter(shape -> !shape.isTexture())
                .map(shape -> SceneNode.named(
                        1,
                        "Sprite",
                        new Sprite(Appearance.of(Sprite.SCHEMA
                                .defaults()
                                .with(Appearance.SHAPE, shape)
                                .with(Sprite.SIZE, 0.05)
                                .with(
                                        Appearance.BLEND,
                                        shape == ParticleShape.STAR
                                                ? Appearance.Blend.ALPHA
                                                : Appearance.Blend.ADDITIVE)))))
                .toList();
        return document.withNodes(IntStream.range(0, count)
                .mapToObj(at -> {
                    SceneNode kind = kinds.get(at % kinds.size());
                    return new SceneNode(
                            at + 1,
                            kind.values()
                                    .with(
                                            SceneNode.POSITION,
                                            new Vec3(at % 400 - 200, Math.floorDiv(at, 400) - 125, 0).times(0.05)),
                            kind.components(),
                            List.of());
                })
                .toList());
    }
}
