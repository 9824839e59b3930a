package facet.app.viewport.tool;

import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.EmitterPreset;
import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.command.Command;
import facet.model.command.animation.ParticleCommands;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.math.Vec3;

/** Gives new emitters and sprites a size and a place that suit what is in view. */
public final class NewParticles {
    /** An emitter's scale for each cell of a new shape's size. */
    private static final double EMITTER_SCALE = 0.1875;

    private NewParticles() {}

    /** It is always running, so it shows at whatever time the document is. */
    public static Invocation emitter(ViewportSnapshot snapshot, EmitterPreset preset) {
        Invocation line = placed(ParticleCommands.EMITTER, snapshot)
                .with(Emitter.PRESET, preset)
                .with(Emitter.RUNNING, true);
        return line.with(
                        Emitter.SHADOW_Y,
                        NewShape.footIn(snapshot, NewShape.sizeIn(snapshot)).y())
                .with(
                        Emitter.INTERVAL,
                        switch (preset) {
                            case FIRE -> 0.04;
                            case SMOKE -> 0.4;
                            case SPARK, DEBRIS, PICKUP -> 0.6;
                        });
    }

    public static Invocation gpuEmitter(ViewportSnapshot snapshot) {
        return placed(ParticleCommands.GPU_EMITTER, snapshot);
    }

    /** It stands on what is in the middle of the view. */
    public static Invocation sprite(ViewportSnapshot snapshot, ParticleShape shape) {
        double size = NewShape.sizeIn(snapshot);
        Vec3 foot = NewShape.footIn(snapshot, size);
        double height = size
                * Sprite.startFor(shape).get(Sprite.SIZE)
                / Sprite.SCHEMA.defaults().get(Sprite.SIZE);
        return ParticleCommands.SPRITE
                .line()
                .with(Appearance.SHAPE, shape)
                .with(SceneNode.POSITION, foot.with(1, foot.y() + Math.max(size, height) / 2))
                .with(Sprite.SIZE, height);
    }

    private static Invocation placed(Command command, ViewportSnapshot snapshot) {
        double size = NewShape.sizeIn(snapshot);
        return command.line()
                .with(SceneNode.POSITION, NewShape.footIn(snapshot, size))
                .with(SceneNode.SCALE, Vec3.ONE.times(Math.min(1000, size * EMITTER_SCALE)));
    }
}
