package facet.model.sound.mix;

import facet.model.game.Item;
import facet.model.sound.Bus;
import facet.model.sound.Effects;
import facet.model.sound.Sounds;

/** One playing of a sound, or of a tune's notes. Its voices share it, so they all follow an edit of the sound. */
final class Cue {
    private final double gain;
    private final double pan;
    private Item sound;

    /** The gain and the pan are those of this playing, beside the sound's own. */
    Cue(Item sound, double gain, double pan) {
        this.sound = sound;
        this.gain = Double.isFinite(gain) ? Math.max(0, Math.min(100, gain)) : 0;
        this.pan = Double.isFinite(pan) ? pan : 0;
    }

    /** For notes that belong to no sound. */
    static Cue ofMusic() {
        return new Cue(Sounds.EFFECTS.named("").with(Effects.BUS, Bus.MUSIC), 1, 0);
    }

    Item sound() {
        return sound;
    }

    boolean isMusic() {
        return sound.name().isEmpty();
    }

    boolean loops() {
        return sound.get(Effects.LOOP);
    }

    void follow(Item changed) {
        sound = changed;
    }

    /**
     * The gain of one side: -1 for the left and 1 for the right. Both are whole in the middle, and the far one falls
     * to nothing.
     */
    double gainOf(int side, double voicePan) {
        double away = -side * (pan + voicePan + sound.get(Effects.PAN));
        return gain * sound.get(Effects.GAIN) * (away >= 1 ? 0 : Math.cos(Math.max(0, away) * Math.PI / 2));
    }
}
