package facet.model.particle;

/** The starting points for an emitter. */
public enum Preset {
    SPARK,
    SMOKE,
    DEBRIS,
    PICKUP,
    FIRE
}
