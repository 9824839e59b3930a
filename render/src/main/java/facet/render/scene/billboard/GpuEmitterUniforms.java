package facet.render.scene.billboard;

import facet.model.animation.billboard.GpuEmitter;
import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.BurstSchedule;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Trajectory;
import facet.model.base.Labels;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.render.gl.Program;
import java.util.List;

/** Gives {@code gpu_particle.vert} an emitter. */
public final class GpuEmitterUniforms {
    /** A float holds whole numbers below this exactly. */
    private static final int VARIANTS = 1 << 24;

    private GpuEmitterUniforms() {}

    public static void set(Program program, GpuEmitter gpuEmitter) {
        Emitter emitter = gpuEmitter.emitter();
        BurstSchedule schedule = gpuEmitter.schedule();
        long latest = schedule.burstAt(gpuEmitter.seconds());
        Trajectory trajectory = Trajectory.of(emitter.get(Emitter.DRAG));
        float[] rows = new float[12 * gpuEmitter.trail().size()];
        for (int at = 0; at < rows.length; at++) {
            rows[at] = (float) gpuEmitter.trail().get(at / 12).get(at % 4, at % 12 / 4);
        }
        program.set("uCount", emitter.get(Emitter.GPU_COUNT).intValue())
                .set("uSeed", emitter.get(Emitter.SEED).intValue())
                .set("uKinds", gpuEmitter.style().kinds())
                .set(
                        "uClock",
                        new Vec3(
                                Math.max(0, gpuEmitter.seconds() - schedule.timeOf(latest)),
                                schedule.interval(),
                                emitter.get(Emitter.STREAM) ? 1 : 0))
                .set("uBursts", variant(schedule, latest), variant(schedule, latest - 1))
                .set("uTrail", rows)
                .set(
                        "uTrailTimes",
                        new Vec3(
                                gpuEmitter.trailStart(),
                                gpuEmitter.trailStep(),
                                gpuEmitter.trail().size() - 1))
                .set("uFlight", new Vec3(trajectory.decay(), trajectory.carry(), trajectory.lead()))
                .set("uLife", emitter.get(Emitter.LIFE), emitter.get(Emitter.LIFE_SPREAD))
                .set("uSize", emitter.get(Emitter.SIZE), emitter.get(Emitter.SIZE_SPREAD))
                .set("uSpin", Math.toRadians(emitter.get(Emitter.SPIN)))
                .set("uColorSpread", emitter.get(Emitter.COLOR_SPREAD));
        List.of(Emitter.POSITION_SPREAD, Emitter.VELOCITY, Emitter.VELOCITY_SPREAD, Emitter.GRAVITY)
                .forEach(param -> program.set(nameOf(param), emitter.get(param)));
        List.of(Emitter.END_SIZE, Emitter.STREAK, Emitter.FADE_IN, Appearance.GLOW, Appearance.THICKNESS)
                .forEach(param -> program.set(nameOf(param), emitter.get(param).doubleValue()));
        List.of(Appearance.COLOR, Emitter.END_COLOR)
                .forEach(param -> program.set(
                        nameOf(param),
                        emitter.get(param).color().encoded(),
                        emitter.get(param).alpha() / 255.0));
    }

    private static double variant(BurstSchedule schedule, long burst) {
        return burst < schedule.first() || burst > schedule.last()
                ? -1
                : Math.floorMod(schedule.variant(burst), VARIANTS);
    }

    private static String nameOf(Param<?> param) {
        return "u" + Labels.capitalized(param.key());
    }
}
