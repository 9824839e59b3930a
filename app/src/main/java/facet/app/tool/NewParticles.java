package facet.app.tool;

import facet.model.command.Command;
import facet.model.command.ParticleCommands;
import facet.model.document.SceneNode;
import facet.model.geometry.Vec3;
import facet.model.history.Invocation;
import facet.model.particle.Appearance;
import facet.model.particle.Emitter;
import facet.model.particle.Figure;
import facet.model.particle.Preset;
import facet.model.particle.Sprite;

/** Gives new emitters and sprites a size and a place that suit what is in view. */
public final class NewParticles {
    /** An emitter's scale for each cell of a new shape's size. */
    private static final double EMITTER_SCALE = 0.1875;

    private NewParticles() {}

    /** It is always running, so it shows at whatever time the document is. */
    public static Invocation emitter(Sight sight, Preset preset) {
        Invocation line = placed(ParticleCommands.EMITTER, sight)
                .with(Emitter.PRESET, preset)
                .with(Emitter.RUNNING, true);
        return line.with(
                        Emitter.SHADOW_Y,
                        NewShape.footIn(sight, NewShape.sizeIn(sight)).y())
                .with(
                        Emitter.INTERVAL,
                        switch (preset) {
                            case FIRE -> 0.04;
                            case SMOKE -> 0.4;
                            case SPARK, DEBRIS, PICKUP -> 0.6;
                        });
    }

    public static Invocation gpuEmitter(Sight sight) {
        return placed(ParticleCommands.GPU_EMITTER, sight);
    }

    /** It stands on what is in the middle of the view. */
    public static Invocation sprite(Sight sight, Figure figure) {
        double size = NewShape.sizeIn(sight);
        Vec3 foot = NewShape.footIn(sight, size);
        double height = size
                * Sprite.startFor(figure).get(Sprite.SIZE)
                / Sprite.SCHEMA.defaults().get(Sprite.SIZE);
        return ParticleCommands.SPRITE
                .line()
                .with(Appearance.SHAPE, figure)
                .with(SceneNode.POSITION, foot.with(1, foot.y() + Math.max(size, height) / 2))
                .with(Sprite.SIZE, height);
    }

    private static Invocation placed(Command command, Sight sight) {
        double size = NewShape.sizeIn(sight);
        return command.line()
                .with(SceneNode.POSITION, NewShape.footIn(sight, size))
                .with(SceneNode.SCALE, Vec3.ONE.times(Math.min(1000, size * EMITTER_SCALE)));
    }
}
