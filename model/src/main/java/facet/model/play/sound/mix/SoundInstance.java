package facet.model.play.sound.mix;

import facet.model.play.game.GameItem;
import facet.model.play.sound.Bus;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;

/** One playing of a sound, or of a tune's notes. Its voices share it, so they all follow an edit of the sound. */
final class SoundInstance {
    private final double gain;
    private final double pan;
    private GameItem sound;

    /** The gain and the pan are those of this playing, beside the sound's own. */
    SoundInstance(GameItem sound, double gain, double pan) {
        this.sound = sound;
        this.gain = Double.isFinite(gain) ? Math.max(0, Math.min(100, gain)) : 0;
        this.pan = Double.isFinite(pan) ? pan : 0;
    }

    /** For notes that belong to no sound. */
    static SoundInstance ofMusic() {
        return new SoundInstance(Sounds.EFFECTS.named("").with(SoundEffects.BUS, Bus.MUSIC), 1, 0);
    }

    GameItem sound() {
        return sound;
    }

    boolean isMusic() {
        return sound.name().isEmpty();
    }

    boolean loops() {
        return sound.get(SoundEffects.LOOP);
    }

    void follow(GameItem changed) {
        sound = changed;
    }

    /**
     * The gain of one side: -1 for the left and 1 for the right. Both are whole in the middle, and the far one falls
     * to nothing.
     */
    double gainOf(int side, double voicePan) {
        double away = -side * (pan + voicePan + sound.get(SoundEffects.PAN));
        return gain * sound.get(SoundEffects.GAIN) * (away >= 1 ? 0 : Math.cos(Math.max(0, away) * Math.PI / 2));
    }
}
