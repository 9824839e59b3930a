package facet.model.particle;

import facet.model.param.ParamValues;

/** The values that each preset fills in. */
final class Presets {
    /** Every preset starts from these, so none inherits from the one that was chosen before. */
    private static final String SPARK =
            "count=24 positionSpread=0.3,0.3,0.3 velocity=0,12,0 velocitySpread=8,4,8 gravity=0,-18,0 drag=0.06 life=0.9"
                    + " lifeSpread=0.2 spin=0 shape=glow textureSize=96 noiseScale=5.8 noiseAmount=0.68 blend=additive glow=4 lit=false"
                    + " color=#ffd966ff colorSpread=0,0.08,0.1,0 endColor=#ff5a1400 fadeIn=0 size=1.6 sizeSpread=0.5 endSize=0.3 streak=0.1";

    /** So many particles must be far smaller and fainter. */
    private static final double GPU_SIZE = 0.1;

    private Presets() {}

    static ParamValues fill(ParamValues values, Preset preset) {
        boolean onGpu = values.schema().equals(Emitter.GPU_SCHEMA);
        ParamValues filled = values.with(Emitter.PRESET, preset);
        for (String setting : (SPARK + " " + differences(preset)).split(" +")) {
            String[] sides = setting.split("=", 2);
            if (!onGpu || !sides[0].equals(Emitter.COUNT.key())) {
                filled = filled.withText(values.schema().param(sides[0]), sides[1]);
            }
        }
        return !onGpu
                ? filled
                : filled.with(Emitter.SIZE, shrunk(filled.get(Emitter.SIZE)))
                        .with(Emitter.SIZE_SPREAD, shrunk(filled.get(Emitter.SIZE_SPREAD)))
                        .with(Emitter.STREAK, shrunk(filled.get(Emitter.STREAK)));
    }

    private static double shrunk(double length) {
        return Math.rint(1000 * length * GPU_SIZE) / 1000;
    }

    private static String differences(Preset preset) {
        return switch (preset) {
            case SPARK -> "count=24";
            case SMOKE ->
                "count=12 positionSpread=0.6,0.3,0.6 velocity=0,5,0 velocitySpread=2,1.5,2 gravity=0.6,2,0 drag=0.8 life=1.4 lifeSpread=0.3"
                        + " spin=40 shape=smoke blend=alpha glow=1 lit=true color=#c4c4c8c0 colorSpread=0,0,0,0.15 endColor=#9a9aa200 fadeIn=0.15 size=2.8 sizeSpread=1 endSize=2.2 streak=0";
            case DEBRIS ->
                "count=18 velocity=0,11,0 velocitySpread=6,4,6 gravity=0,-24,0 drag=0.1 life=1.1 spin=420 shape=debris noiseScale=3.2 noiseAmount=0.9"
                        + " blend=alpha glow=1 lit=true color=#ffffffff colorSpread=0.04,0.04,0.04,0 endColor=#ffffffc0 size=1.1 endSize=0.6 streak=0";
            case PICKUP ->
                "count=16 positionSpread=1,0.6,1 velocity=0,7,0 velocitySpread=5,3,5 gravity=0,1,0 drag=2 life=1 lifeSpread=0.3 spin=90 shape=spark glow=3"
                        + " color=#8affd8ff colorSpread=0.15,0,0.15,0 endColor=#3c9cff00 fadeIn=0.05 size=2 sizeSpread=0.8 endSize=0.4 streak=0";
            case FIRE ->
                "count=3 positionSpread=0.9,0.2,0.9 velocity=0,3,0 velocitySpread=0.7,1,0.7 gravity=0,7,0 drag=0.6 life=0.9 lifeSpread=0.25 spin=120 shape=smoke"
                        + " noiseScale=4 glow=1.6 color=#ffa030ff colorSpread=0,0.08,0.04,0 endColor=#f0200400 fadeIn=0.12 size=3 sizeSpread=0.7 endSize=0.3 streak=0";
        };
    }
}
