package facet.model.animation.particle;

/** The starting points for an emitter. */
public enum EmitterPreset {
    SPARK,
    SMOKE,
    DEBRIS,
    PICKUP,
    FIRE
}
