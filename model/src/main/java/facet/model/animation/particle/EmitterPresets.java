package facet.model.animation.particle;

import facet.model.param.ParamValues;

/** The values that each preset fills in. */
final class EmitterPresets {
    /** Every preset starts from these, so none inherits from the one that was chosen before. */
    private static final String SPARK = """
            positionSpread=0.3,0.3,0.3 velocity=0,12,0 velocitySpread=8,4,8 gravity=0,-18,0 drag=0.06
            life=0.9 lifeSpread=0.2 spin=0 shape=glow textureSize=96 noiseScale=5.8 noiseAmount=0.68
            blend=alpha glow=3.5 lit=false color=#ffd966ff colorSpread=0,0.08,0.1,0 endColor=#ff7a1400
            fadeIn=0 size=1.6 sizeSpread=0.5 endSize=0.3 streak=0.1
            """;

    private EmitterPresets() {}

    static ParamValues fill(ParamValues values, EmitterPreset preset) {
        boolean onGpu = values.schema().equals(Emitter.GPU_SCHEMA);
        return values.with(Emitter.PRESET, preset)
                .withTexts(String.join(" ", SPARK, differences(preset), onGpu ? onGpu(preset) : inBursts(preset)));
    }

    private static String differences(EmitterPreset preset) {
        return switch (preset) {
            case SPARK -> "";
            case SMOKE -> """
                    positionSpread=0.6,0.3,0.6 velocity=0,5,0 velocitySpread=2.5,1.5,2.5 gravity=0.6,2,0 drag=0.8
                    life=1.4 lifeSpread=0.3 spin=40 shape=smoke glow=1 lit=true color=#e0e0e4c0
                    colorSpread=0,0,0,0.15 endColor=#b4b4bc00 fadeIn=0.15 size=2.8 sizeSpread=1 endSize=2.2 streak=0
                    """;
            case DEBRIS -> """
                    velocity=0,11,0 velocitySpread=6,4,6 gravity=0,-24,0 drag=0.1 life=1.1 spin=420 shape=debris
                    noiseScale=2.6 noiseAmount=1 glow=1 lit=true color=#ffffffff colorSpread=0.04,0.04,0.04,0
                    endColor=#ffffffc0 size=1.3 sizeSpread=0.7 endSize=0.6 streak=0
                    """;
            case PICKUP -> """
                    positionSpread=1,0.6,1 velocity=0,9,0 velocitySpread=8,5,8 gravity=0,1,0 drag=2 life=1
                    lifeSpread=0.3 spin=90 shape=spark glow=2.5 color=#5affc8ff colorSpread=0.15,0,0.15,0
                    endColor=#3c9cff00 fadeIn=0.05 size=1.7 sizeSpread=0.8 endSize=0.4 streak=0
                    """;
            case FIRE -> """
                    positionSpread=1,0.2,1 velocity=0,2.5,0 velocitySpread=0.5,1.2,0.5 gravity=0,9,0 drag=0.6
                    life=0.8 lifeSpread=0.3 shape=smoke noiseScale=4 glow=2 color=#ffd828ff colorSpread=0,0.1,0.04,0
                    endColor=#e0180020 fadeIn=0.08 size=1.9 sizeSpread=0.6 endSize=0.15 streak=0.2
                    """;
        };
    }

    private static String inBursts(EmitterPreset preset) {
        return switch (preset) {
            case SPARK -> "count=24 shadowAlpha=0.55";
            case SMOKE -> "count=10 shadowAlpha=0.1";
            case DEBRIS -> "count=18 shadowAlpha=0.55";
            case PICKUP -> "count=16 shadowAlpha=0.25";
            case FIRE -> "count=4 shadowAlpha=0.04";
        };
    }

    /** So many particles must be far smaller or fainter. */
    private static String onGpu(EmitterPreset preset) {
        return switch (preset) {
            case SPARK -> "blend=additive glow=2 size=0.14 sizeSpread=0.06 streak=0.02";
            case SMOKE -> "shape=glow size=0.5 sizeSpread=0.2 color=#e0e0e420 colorSpread=0,0,0,0";
            case DEBRIS -> "size=0.1 sizeSpread=0.05";
            case PICKUP -> "blend=additive glow=1 size=0.14 sizeSpread=0.06";
            case FIRE -> "blend=additive shape=glow glow=0.6 size=0.3 sizeSpread=0.1 streak=0.04";
        };
    }
}
